import type ts from "typescript";
import { located } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { project } from "../projection/project";
import type { Projection } from "../projection/project";
import type { Bias } from "../projection/span-map";
import { classicChecker } from "../types/classic-checker";
import { TypedFile } from "../types/typed-file";

interface Document {
  version: string;
  projected?: { projection: Projection; snapshot: ts.IScriptSnapshot };
}

/** Hands a language service the projection of each file that holds a match. */
export class Documents {
  readonly #documents = new Map<string, Document>();
  readonly #typed = new WeakMap<ts.Program, Map<string, TypedFile>>();
  readonly #snapshotOf: ts.LanguageServiceHost["getScriptSnapshot"];
  readonly #versionOf: ts.LanguageServiceHost["getScriptVersion"];

  constructor(
    readonly typescript: typeof ts,
    readonly host: ts.LanguageServiceHost,
    readonly service: ts.LanguageService,
  ) {
    this.#snapshotOf = host.getScriptSnapshot.bind(host);
    this.#versionOf = host.getScriptVersion.bind(host);
    // The server may hold the file as it was parsed without this plugin, or for another project.
    host.getScriptVersion = (fileName) => {
      const { version, projected } = this.#document(fileName);
      return projected ? `${version} projected` : version;
    };
    host.getScriptSnapshot = (fileName) => {
      // This also tells the server that the project uses the file.
      const source = this.#snapshotOf(fileName);
      return source && (this.#document(fileName).projected?.snapshot ?? source);
    };
  }

  #document(fileName: string): Document {
    const version = this.#versionOf(fileName);
    const known = this.#documents.get(fileName);
    if (known && known.version === version) return known;
    const projection = project(fileName, this.sourceOf(fileName), { isForEditor: true });
    const projected = projection && {
      projection,
      snapshot: this.typescript.ScriptSnapshot.fromString(projection.text),
    };
    // Reading a file for the first time is what gives it a version.
    const document = { version: this.#versionOf(fileName), projected };
    this.#documents.set(fileName, document);
    return document;
  }

  /** A file that the service has not asked for is no part of this project. */
  readonly projectionOf = (fileName: string): Projection | undefined =>
    this.#documents.has(fileName) ? this.#document(fileName).projected?.projection : undefined;

  /** The user's text of a file. */
  sourceOf(fileName: string): string {
    const snapshot = this.#snapshotOf(fileName);
    return snapshot?.getText(0, snapshot.getLength()) ?? "";
  }

  /** Where TypeScript has a position of a file, unless the projection leaves that text out. */
  toGenerated(fileName: string, position: number, bias?: Bias): number | undefined {
    const projection = this.projectionOf(fileName);
    return projection ? projection.map.toGenerated(position, bias) : position;
  }

  /** A position in ordinary code that has the same names in scope as the patterns of `match`. */
  subjectStart(fileName: string, match: m.MatchOrIs): number {
    const { start } = located(match.type === "IsExpression" ? match : (match.subjects[0] ?? match));
    return this.projectionOf(fileName)?.tree?.toSource(start) ?? start;
  }

  hasProjections(): boolean {
    for (const { projected } of this.#documents.values()) if (projected) return true;
    return false;
  }

  typedFile(fileName: string): TypedFile | undefined {
    const program = this.service.getProgram();
    const tree = this.projectionOf(fileName)?.tree;
    if (!program || !tree) return undefined;
    const files = this.#typed.get(program) ?? new Map<string, TypedFile>();
    const file =
      files.get(fileName) ??
      new TypedFile(fileName, tree, classicChecker(this.typescript, program));
    this.#typed.set(program, files.set(fileName, file));
    return file;
  }
}
