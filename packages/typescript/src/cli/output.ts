import { relative } from "node:path";
import { ERROR } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { Engine } from "./engine";
import { linesOf, positionAt } from "./lines";
import { readText } from "./sources";

export function isPrettyByDefault(): boolean {
  if (process.env.NO_COLOR) return false;
  return Boolean(process.env.FORCE_COLOR) || process.stdout.isTTY;
}

function textReader(): (fileName: string) => string {
  const texts = new Map<string, string>();
  return (fileName) => {
    const text = texts.get(fileName) ?? readText(fileName) ?? "";
    texts.set(fileName, text);
    return text;
  };
}

export function formatProblems(problems: Diagnostic[], engine: Engine, isPretty: boolean): string {
  const textOf = textReader();
  return problems.map((problem) => engine.format(problem, textOf, isPretty)).join("");
}

export function errorsIn(problems: Diagnostic[]): Diagnostic[] {
  return problems.filter(({ category }) => category === ERROR);
}

export function countOf(errors: Diagnostic[]): string {
  return `${errors.length} error${errors.length === 1 ? "" : "s"}`;
}

const grey = (text: string): string => `\x1b[90m${text}\x1b[0m`;

/** The lines with which `tsc --pretty` ends. No version of TypeScript exports them. */
export function formatSummary(problems: Diagnostic[], engine: Engine): string {
  const errors = errorsIn(problems);
  const files = new Map<string, { place: string; count: number }>();
  for (const { fileName, pos } of errors) {
    if (fileName === undefined) continue;
    const known = files.get(fileName);
    if (known) known.count++;
    else {
      const { line } = positionAt(linesOf(readText(fileName) ?? ""), pos);
      files.set(fileName, {
        place: relative(".", fileName).replaceAll("\\", "/") + grey(`:${line + 1}`),
        count: 1,
      });
    }
  }
  const [first] = files.values();
  const found = `\nFound ${countOf(errors)}`;
  if (!first) return errors.length === 0 ? "" : `${found}.\n\n`;
  if (errors.length === 1) return `${found} in ${first.place}\n\n`;
  if (files.size === 1) return `${found} in the same file, starting at: ${first.place}\n\n`;
  const rows = [...files.values()].map(
    ({ place, count }) => `${String(count).padStart("Errors".length)}  ${place}\n`,
  );
  return `${found} in ${files.size} files.\n\nErrors  Files\n${rows.join("")}${engine.afterTable}`;
}

export function formatStatus(message: string, isPretty: boolean): string {
  const time = new Date().toLocaleTimeString("en-US").replace("\u202F", " ");
  return isPretty ? `[${grey(time)}] ${message}\n\n` : `${time} - ${message}\n\n`;
}
