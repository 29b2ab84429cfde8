import { relative } from "node:path";
import { LineTable } from "babel-plugin-match/internal/detect";
import { ERROR } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { Engine, Project } from "./engine";
import { readText } from "./read-text";

export function print(text: string): void {
  if (text) process.stdout.write(text);
}

export function isPretty(projects: Project[]): boolean {
  const configured = projects.at(-1)?.options.pretty;
  if (configured !== undefined) return configured;
  if (process.env.NO_COLOR) return false;
  return Boolean(process.env.FORCE_COLOR) || process.stdout.isTTY;
}

function createTextCache(): (fileName: string) => string {
  const texts = new Map<string, string>();
  return (fileName) => {
    const text = texts.get(fileName) ?? readText(fileName) ?? "";
    texts.set(fileName, text);
    return text;
  };
}

export function formatDiagnostics(
  diagnostics: Diagnostic[],
  engine: Engine,
  pretty: boolean,
): string {
  const textOf = createTextCache();
  return diagnostics.map((diagnostic) => engine.format(diagnostic, textOf, pretty)).join("");
}

function errorsIn(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ category }) => category === ERROR);
}

export function countErrors(diagnostics: Diagnostic[]): string {
  const { length } = errorsIn(diagnostics);
  return `${length} error${length === 1 ? "" : "s"}`;
}

const grey = (text: string): string => `\x1b[90m${text}\x1b[0m`;

/** The lines with which `tsc --pretty` ends. No version of TypeScript exports them. */
export function formatSummary(diagnostics: Diagnostic[], engine: Engine, isBuild: boolean): string {
  const errors = errorsIn(diagnostics);
  const files = new Map<string, { location: string; count: number }>();
  const namesFiles = !isBuild || engine.generation === "native";
  for (const { fileName, pos } of namesFiles ? errors : []) {
    if (fileName === undefined) continue;
    const known = files.get(fileName);
    if (known) known.count++;
    else {
      const { line } = new LineTable(readText(fileName) ?? "").positionAt(pos);
      files.set(fileName, {
        location: relative(".", fileName).replaceAll("\\", "/") + grey(`:${line}`),
        count: 1,
      });
    }
  }
  const [first] = files.values();
  const found = `\nFound ${countErrors(errors)}`;
  if (!first) return errors.length === 0 ? "" : `${found}.\n\n`;
  if (errors.length === 1) return `${found} in ${first.location}\n\n`;
  if (files.size === 1) return `${found} in the same file, starting at: ${first.location}\n\n`;
  const rows = [...files.values()].map(
    ({ location, count }) => `${String(count).padStart("Errors".length)}  ${location}\n`,
  );
  const afterTable = engine.generation === "native" ? "\n" : "";
  return `${found} in ${files.size} files.\n\nErrors  Files\n${rows.join("")}${afterTable}`;
}

export function formatStatus(message: string, pretty: boolean): string {
  const time = new Date().toLocaleTimeString("en-US").replace("\u202F", " ");
  return pretty ? `[${grey(time)}] ${message}\n\n` : `${time} - ${message}\n\n`;
}
