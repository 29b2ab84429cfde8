import type { Diagnostic as CompilerDiagnostic, MatchOrIs } from "babel-plugin-match/parser";
import type { Range } from "babel-plugin-match/internal";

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

export function hasErrors(diagnostics: Diagnostic[]): boolean {
  return diagnostics.some(({ category }) => category === ERROR);
}

/** The number that all of the compiler's own diagnostics share. */
export const COMPILER_NUMBER = 990000;

/** The number that all of the compiler's pitfalls share. */
export const PITFALL_NUMBER = 990013;

interface Message {
  number: number;
  /** By default, `ERROR`. */
  category?: number;
  write(...details: never[]): string;
}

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
  "unreachable-arm": {
    number: 990009,
    category: WARNING,
    write: (what: "arm" | "alternative", lines: number[]) =>
      `This ${what} is never reached: what it matches is taken on ${lines.length === 1 ? "line" : "lines"} ${lines.join(", ")}. Remove it, or move it up.`,
  },
  "never-true": {
    number: 990010,
    write: (type: string) =>
      `This predicate returns '${type}', but only \`true\` is a match. Make it return a boolean, or call it in a guard.`,
  },
  "possibly-undefined": {
    number: 990011,
    write: (name: string) =>
      `\`${name}\` may be \`undefined\`, and would then throw a TypeError. Write \`^${name}\` to allow that.`,
  },
  "not-a-bound": {
    number: 990012,
    write: (type: string) =>
      `A range cannot compare with a value of type '${type}'. Use a number, a bigint, a string or a Date.`,
  },
} satisfies Record<string, Message>;

type Name = keyof typeof messages;
type Details<Named extends Name> = Parameters<(typeof messages)[Named]["write"]>;

export function createDiagnostic<Named extends Name>(
  name: Named,
  { start, end }: Range,
  ...details: Details<Named>
): Diagnostic {
  const { number, category = ERROR, write }: Message = messages[name];
  const text = `${write(...(details as never[]))} [match/${name}]`;
  return { pos: start, end, code: number, category, text };
}

export function fromCompiler({ code, message, start, end }: CompilerDiagnostic): Diagnostic {
  return { pos: start, end, code: COMPILER_NUMBER, category: ERROR, text: `${message} [${code}]` };
}

export function createSyntaxError(offset: number, cause: string): Diagnostic {
  return createDiagnostic("syntax", { start: offset, end: offset + 1 }, cause);
}

/** The `match` or `is`, which is all that a diagnostic about the whole expression underlines. */
export function keywordOf(node: MatchOrIs): Range {
  const [start, word] =
    node.type === "IsExpression" ? [node.operatorStart, "is"] : [node.start, "match"];
  return { start, end: start + word.length };
}
