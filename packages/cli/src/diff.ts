import { styleText } from "node:util";
import { structuredPatch } from "diff";

export interface FileChange {
  /** The path to show, relative to the working folder. */
  path: string;
  /** The text on disk, or `undefined` for a new file. */
  before: string | undefined;
  after: string;
}

const colors = { "+": "green", "-": "red", "@": "cyan" } as const;

function paint(line: string): string {
  const color = colors[line[0] as keyof typeof colors];
  return color && process.stdout.isTTY ? styleText(color, line) : line;
}

/** Prints a change as a unified diff, in colour on a terminal. */
export function printDiff({ path, before, after }: FileChange): void {
  const { hunks } = structuredPatch(path, path, before ?? "", after, "", "", { context: 3 });
  const lines = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
    `@@ -${oldLines === 0 ? oldStart - 1 : oldStart},${oldLines} +${newStart},${newLines} @@`,
    ...lines,
  ]);
  const header = [`--- ${before === undefined ? "/dev/null" : path}`, `+++ ${path}`];
  console.log([...header, ...lines.map(paint), ""].join("\n"));
}
