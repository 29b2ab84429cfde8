import { decode, encode } from "@jridgewell/sourcemap-codec";
import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { transform } from "@match-syntax/transform";
import type { Options, TransformResult, Warning } from "@match-syntax/transform";
import { SourceError } from "@match-syntax/transform/internal";
import { languageOf, LineTable } from "babel-plugin-match/internal/detect";

/** The code of one script in a component. */
export interface Script {
  start: number;
  end: number;
  /** As in `lang="ts"`. */
  lang: string;
}

/** Builds a component's new text from pieces, with its source map. */
class Output {
  code = "";
  readonly mappings: SourceMapSegment[][] = [[]];
  #column = 0;

  constructor(readonly lines: LineTable) {}

  /** Appends `code`, whose `mappings` count from the offset `start` in the component. */
  append(code: string, mappings: SourceMapSegment[][], start: number): void {
    const origin = this.lines.positionAt(start);
    code.split("\n").forEach((text, index) => {
      if (index > 0) {
        this.mappings.push([]);
        this.#column = 0;
      }
      for (const [column, , line, from = 0] of mappings[index] ?? []) {
        if (line === undefined) continue;
        const fromColumn = line === 0 ? origin.column + from : from;
        this.mappings.at(-1)?.push([this.#column + column, 0, origin.line - 1 + line, fromColumn]);
      }
      this.#column += text.length;
    });
    this.code += code;
  }

  /** Appends text as it stands at `start`, with a mapping for each word and sign. */
  copy(text: string, start: number): void {
    const mappings = text
      .split("\n")
      .map((content, line) =>
        [...content.matchAll(/^|\w+|\S/g)].map(({ index }): SourceMapSegment => [
          index,
          0,
          line,
          index,
        ]),
      );
    this.append(text, mappings, start);
  }
}

const countLines = (text: string): number => text.split("\n").length;

/** Compiles the matches in a component's scripts. What follows a script stays on its line. */
export function transformScripts(
  source: string,
  filename: string,
  scripts: Script[],
  options: Required<Options>,
): TransformResult | null {
  const lines = new LineTable(source);
  const output = new Output(lines);
  const warnings: Warning[] = [];
  const takenNames = new Set<string>();
  let copiedTo = 0;

  for (const { start, end, lang } of [...scripts].sort((a, b) => a.start - b.start)) {
    const language = languageOf(`.${lang}`);
    if (!language) continue;
    const relocate = ({ message, pos }: Warning): Warning => {
      const offset = Math.min(start + pos, end);
      return { message, pos: offset, loc: lines.positionAt(offset) };
    };
    const content = source.slice(start, end);
    // Two scripts can share a scope, and the compiler avoids each name that is in the text.
    const reserved = takenNames.size > 0 ? `/* ${[...takenNames].join(" ")} */` : "";
    let result;
    try {
      result = transform(content + reserved, {
        ...options,
        filename,
        language,
        moduleType: "module",
        retainLines: true,
      });
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      throw new SourceError(relocate(error.sourceMessage), source, filename);
    }
    if (!result) continue;

    warnings.push(...result.warnings.map(relocate));
    for (const [name] of result.code.matchAll(/\b_[\w$]+/g)) takenNames.add(name);
    const lostLines = countLines(content) - countLines(result.code);
    // The code may end in a line comment, or stand before a fence that needs a line of its own.
    const padding = "\n".repeat(Math.max(lostLines, /\n\s*$/.test(content) ? 1 : 0));
    output.copy(source.slice(copiedTo, start), copiedTo);
    output.append(result.code.replace(reserved, "") + padding, decode(result.map.mappings), start);
    copiedTo = end;
  }
  if (copiedTo === 0) return null;

  output.copy(source.slice(copiedTo), copiedTo);
  const mappings = encode(output.mappings);
  return {
    code: output.code,
    map: { version: 3, sources: [filename], sourcesContent: [source], names: [], mappings },
    warnings,
  };
}
