import type { Diagnostic as CompilerDiagnostic } from "babel-plugin-match/parser";
import type { Range } from "./range";

/** An error or warning, in a form that converts to and from those of every TypeScript version. */
export interface Diagnostic {
  fileName?: string;
  pos: number;
  end: number;
  code: number;
  /** As `ts.DiagnosticCategory`. */
  category: number;
  text: string;
  messageChain?: Diagnostic[];
  relatedInformation?: Diagnostic[];
  reportsUnnecessary?: unknown;
  reportsDeprecated?: unknown;
}

export const WARNING = 0;
export const ERROR = 1;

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
  setup: { number: 990100, write: (fault: string) => fault },
} satisfies Record<string, { number: number; write(...details: never[]): string }>;

type Name = keyof typeof messages;
type Details<Named extends Name> = Parameters<(typeof messages)[Named]["write"]>;

export function createDiagnostic<Named extends Name>(
  name: Named,
  { start, end }: Range,
  ...details: Details<Named>
): Diagnostic {
  const write = messages[name].write as (...details: Details<Named>) => string;
  const text = `${write(...details)} [match/${name}]`;
  return { pos: start, end, code: messages[name].number, category: ERROR, text };
}

export function fromCompiler({ code, message, start, end }: CompilerDiagnostic): Diagnostic {
  return { pos: start, end, code: COMPILER_NUMBER, category: ERROR, text: `${message} [${code}]` };
}

export function createSyntaxError(offset: number, cause: string): Diagnostic {
  return createDiagnostic("syntax", { start: offset, end: offset + 1 }, cause);
}

/** The `match` keyword, which is all that a diagnostic about a whole match underlines. */
export function keywordOf({ start }: Range): Range {
  return { start, end: start + "match".length };
}
