import { LineTable } from "babel-plugin-match/internal";
import { diffLines } from "diff";
import type { Migration } from "./migrate";
import type { SiteKind } from "./site";

const nouns: Record<SiteKind, string> = {
  switch: "switch statements",
  "ts-pattern": "uses of ts-pattern",
};

/** For each line of `from`, the number of the line in `to` that is the same or takes its place. */
function mapLines(from: string, to: string): number[] {
  const lines: number[] = [];
  let line = 1;
  for (const { added, removed, count } of diffLines(from, to, { ignoreWhitespace: true })) {
    for (let index = 0; index < count; index++) {
      if (!added) lines.push(line);
      if (!removed) line++;
    }
  }
  return lines;
}

/** What a run converted, and what it left and why. */
export class Report {
  readonly #converted: SiteKind[] = [];
  readonly #left: { kind: SiteKind; line: string }[] = [];
  readonly #unformatted: string[] = [];
  readonly #skipped: string[] = [];
  #changedFiles = 0;

  /** @param onDisk The text that the reported lines refer to. */
  addFile(
    path: string,
    { text, converted, left }: Migration,
    onDisk: string,
    note: string | undefined,
  ): void {
    this.#converted.push(...converted);
    if (converted.length > 0) this.#changedFiles++;
    if (note) this.#unformatted.push(`${path}: ${note}`);
    if (left.length === 0) return;
    const table = new LineTable(text);
    const lines = mapLines(text, onDisk);
    for (const { kind, start, reason } of left) {
      const { line } = table.positionAt(start);
      this.#left.push({ kind, line: `${path}:${lines[line - 1] ?? line}: ${reason}` });
    }
  }

  skipFile(path: string, reason: string): void {
    this.#skipped.push(`${path}: ${reason}`);
  }

  print(isWritten: boolean): void {
    const sections = {
      "Left as they are": this.#left.map(({ line }) => line),
      "Not formatted": this.#unformatted,
      "Skipped files": this.#skipped,
    };
    for (const [title, lines] of Object.entries(sections)) {
      if (lines.length > 0)
        console.log(`\n${title}:\n${lines.map((line) => `  ${line}\n`).join("")}`);
    }
    const counts = Object.entries(nouns).flatMap(([kind, noun]) => {
      const converted = this.#converted.filter((each) => each === kind).length;
      const total = converted + this.#left.filter((each) => each.kind === kind).length;
      return total > 0 ? [`${converted} of ${total} ${noun}`] : [];
    });
    if (counts.length === 0) return console.log("Found nothing to convert.");
    const files = `${this.#changedFiles} ${this.#changedFiles === 1 ? "file" : "files"}`;
    console.log(
      `${isWritten ? "Converted" : "Would convert"} ${counts.join(" and ")}, in ${files}.`,
    );
    if (!isWritten && this.#changedFiles > 0) console.log("Add --write to apply the changes.");
  }
}
