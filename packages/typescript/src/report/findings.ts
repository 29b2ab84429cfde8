import type { Diagnostic } from "babel-plugin-match/parser";
import type { Range } from "../projection/span-map";

/** A diagnostic of this package or of the compiler, placed in the user's source. */
export interface Finding extends Range {
  code: `match/${string}`;
  /** The code in TypeScript's format, which takes only numbers. */
  number: number;
  message: string;
}

/** The number that all of the compiler's own diagnostics share. */
export const COMPILER_NUMBER = 990000;

/** The diagnostics that this package adds. Each message gives the cause and then the fix. */
export const messages = {
  "not-exhaustive": {
    number: 990001,
    write: (cases: string[], more: string) =>
      `This match is not exhaustive. Add ${cases.map((text) => `\`when ${text}\``).join(", ")}${more}.`,
  },
  "impossible-pattern": {
    number: 990002,
    write: (type: string, suggestion?: string) =>
      `No value of type '${type}' can match this pattern. ` +
      (suggestion ? `Did you mean \`${suggestion}\`?` : "Correct it, or remove it."),
  },
  "unknown-key": {
    number: 990003,
    write: (key: string, type: string, suggestion?: string) =>
      `Property '${key}' does not exist on type '${type}'. ` +
      (suggestion ? `Did you mean \`${suggestion}\`?` : "Correct the key, or add it to the type."),
  },
  "not-an-extractor": {
    number: 990004,
    write: (name: string) =>
      `\`${name}\` has no \`matchesSymbol\` method, so it cannot extract. Give it one, or write \`${name} { … }\` to match its properties.`,
  },
  "not-a-class": {
    number: 990005,
    write: (name: string) =>
      `\`${name}\` is a predicate, but a capitalised name is tested with \`instanceof\`. Write \`^${name}\` to call it.`,
  },
  "too-complex": {
    number: 990006,
    write: () =>
      "This match has too many combinations to prove it exhaustive. Split it, or end it with `when _`.",
  },
  "circular-type": {
    number: 990007,
    write: () =>
      "The type of this match depends on itself. Annotate the variable or function that takes its result.",
  },
  syntax: { number: 990008, write: (cause: string) => `${cause}.` },
} satisfies Record<string, { number: number; write(...details: never[]): string }>;

type Name = keyof typeof messages;
type Details<Named extends Name> = Parameters<(typeof messages)[Named]["write"]>;

export function finding<Named extends Name>(
  name: Named,
  { start, end }: Range,
  ...details: Details<Named>
): Finding {
  const write = messages[name].write as (...details: Details<Named>) => string;
  return {
    code: `match/${name}`,
    number: messages[name].number,
    message: write(...details),
    start,
    end,
  };
}

export function findingOf({ code, message, start, end }: Diagnostic): Finding {
  return { code, number: COMPILER_NUMBER, message, start, end };
}

export function syntaxFinding(offset: number, cause: string): Finding {
  return finding("syntax", { start: offset, end: offset + 1 }, cause);
}

/** What is said of a whole match underlines only its first word. */
export function keywordOf({ start }: Range): Range {
  return { start, end: start + "match".length };
}
