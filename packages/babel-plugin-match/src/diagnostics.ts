import type { SourceLocation } from "@babel/types";
import type { Edit } from "./text/edits";

/** Every diagnostic, by its code. Each message gives the cause and then the fix. */
export const messages = {
  // The form of a match
  "invalid-subject": () =>
    "A match takes one or more plain subjects. Write `match (value)`, or `match ([...values])` for a list.",
  "subject-without-parentheses": (subject: string) =>
    `The subject of a match needs parentheses. Write \`match (${subject})\`.`,
  "no-arms": () => "This match has no arms. Add one, such as `when _ -> null`.",
  "missing-when": () => "An arm starts with `when`. Write `when pattern -> result`.",
  "case-keyword": (keyword: string) =>
    `An arm starts with \`when\`, not \`${keyword}\`. Write \`when pattern -> result\`, or \`default -> result\`.`,
  "missing-arrow": (found: string) =>
    `Expected \`->\` but found ${found}. Write \`when pattern -> result\`.`,
  "missing-body": () => "This arm has no result. Write an expression or a block after `->`.",
  "statement-body": (keyword: string) =>
    `\`${keyword}\` starts a statement. Put it in a block: \`-> { ${keyword} … }\`.`,
  "several-statements": () =>
    "An arm has one result. Put braces around several statements: `-> { a(); b(); }`.",
  "shared-arm": (patterns: string) =>
    `Arms do not fall through. To give several patterns one result, write \`when ${patterns}\`.`,
  "missing-closer": (closer: string, line: number) =>
    `The match on line ${line} is not closed. Add \`${closer}\`, or \`when\` to start another arm.` +
    (closer === ">"
      ? " A `>` with an operand after it on the same line compares: to put one after the match, wrap the match in parentheses."
      : ""),
  "pattern-count": (patterns: number, subjects: number) =>
    `This arm has ${count(patterns, "pattern")} for ${count(subjects, "subject")}. Give each subject one pattern, or write \`|\` between alternatives.`,
  "broken-comparison": () =>
    "This `>` closes the match, but the next line looks like the rest of a comparison. Wrap the comparison in parentheses, or indent the next line no deeper than the match.",
  "operator-after-match": (operator: string) =>
    `\`${operator}\` cannot follow this match. Wrap the match in parentheses: \`(match (…) …) ${operator} …\`.`,
  "needs-parentheses": (keyword: string) =>
    `After \`${keyword}\`, wrap the match in parentheses: \`${keyword} (match (…) …)\`.`,
  "too-deep": (limit: number) =>
    `Matches and patterns nest at most ${limit} deep, and less with much code between them. Move the inner part to a function.`,
  "estree-parser": () =>
    "This tool asks Babel for an ESTree, which a match cannot be compiled to. In ESLint, use @match-syntax/eslint in place of @babel/eslint-parser.",

  // The form of a pattern
  "invalid-pattern": (expected: string, found: string) =>
    `Expected ${expected} but found ${found}. To match the value of an expression, write \`^(expression)\`.`,
  "pattern-operator": (operator: string, replacement: string) =>
    `\`${operator}\` is not an operator of patterns. Write \`${replacement}\`.`,
  "expression-as-pattern": (written: string, fix: string) =>
    `\`${written}\` is not a pattern. Write ${fix}.`,
  "misplaced-as": (fix: string) =>
    `\`as\` names all the alternatives before it, so none can follow. Write \`${fix}\`.`,
  "pattern-arithmetic": (operator: string) =>
    `A pattern cannot compute with \`${operator}\`. Pin the expression, as in \`^(a ${operator} b)\`, or use a guard.`,
  "missing-pin": (operator: string, name: string) =>
    `A comparison takes a literal or a pin. Write \`${operator} ^${name}\`.`,
  "invalid-range": () =>
    "Only numbers, bigints and strings are ordered, and `NaN` is not. Compare with one of them, or use a guard.",
  "invalid-regexp": (reason: string) => `${reason}. Correct it, so that its groups can be bound.`,
  "invalid-rest": (fix: string) => `This rest is not allowed. ${fix}`,
  "two-rests": () => "A pattern can have one rest. Remove this one.",
  "invalid-key": (fix: string) => `This key is not allowed. ${fix}`,
  "invalid-default": () =>
    "Only a binding can have a default. Write `key = value` or `key: name = value`, or make the test optional with `key?: pattern`.",
  "invalid-binding": (name: string) =>
    `\`${name}\` cannot be bound here. Choose another name, as in \`{ ${name}: other }\` or \`${name} as other\`.`,
  "adjacent-holes": () =>
    "Nothing tells where one of these holes ends and the next begins. Put text between them, or use a regular expression.",
  "non-string-hole": () =>
    "A hole holds a string, and no string matches this pattern. Use a string, a regular expression or a name.",

  // Bindings
  "duplicate-binding": (name: string, implicit: boolean) =>
    `\`${name}\` is bound twice in this arm. ` +
    (implicit
      ? `Write \`${name}: (Type)\` to bind nothing, or \`${name}: Type as other\`.`
      : `Rename one, or write \`^${name}\` to compare with the first.`),
  "uneven-alternatives": (name: string) =>
    `This alternative does not bind \`${name}\`, and another does. Bind the same names in each, or split the arm.`,
  "binding-in-not": (name: string) =>
    `\`not\` matches when its pattern does not, so \`${name}\` would have no value. Write \`_\`, or \`^${name}\` to compare.`,
  "binding-in-collection": (name: string) =>
    `This pattern is tried on many values, so \`${name}\` would have no single one. Write \`_\`, or \`^${name}\` to compare, or name the whole with \`as\`.`,
  "irrefutable-is": (name: string, test: string) =>
    `\`is ${name}\` cannot fail: a bare name binds. Write \`is ${test}\`.`,
  "binding-out-of-scope": (name: string, line: number) =>
    `The \`${name}\` of the \`is\` on line ${line} is in scope only where that test is known to have passed: to its right after \`&&\`, and in the branch of an \`if\`, \`while\`, \`?:\` or guard that it is the test of. Move this code there, or read the value from the subject.`,
  "assigned-binding": (name: string) =>
    `\`${name}\` is bound by a pattern, so it is a constant. Copy it: \`let copy = ${name}\`.`,
  "hiding-binding": (name: string) =>
    `\`${name}\` matches anything: it is a new, unused binding that hides the outer \`${name}\`. Write \`^${name}\` to compare, or \`_${name}\` to ignore the value.`,
  "type-as-binding": (name: string, pattern: string) =>
    `\`${name}\` matches anything: it is an unused binding, not a test. Write \`${pattern}\`, or \`_${name}\` to ignore the value.`,
  "ambiguous-key": (name: string, type: string) =>
    `\`${name}\` in this arm could be the property or the outer variable. Write \`${name}: ${type} as ${name}\` for the property, or \`${name}: (${type})\` for the variable.`,

  // Blocks
  "block-without-value": () =>
    "The value of this match is used, so its block must end in an expression, a match, a `throw`, or an `if` and `else` or a `try` and `catch` that both do. Add one.",
  "object-as-block": (isEmpty?: boolean) =>
    isEmpty
      ? "The value of this match is used, and an empty block has none. Write `-> undefined` to do nothing, or `-> ({})` for an object."
      : "These braces are a block, not an object. Add parentheses: `-> ({ … })`.",
  "jump-from-value": (keyword: string) =>
    `\`${keyword}\` cannot leave a block whose value is used. ` +
    (keyword === "return"
      ? "End the block with its value, or write `return match …`."
      : "Make the match a statement."),
  "suspending-block": () =>
    "A block cannot use `await` or `yield` in this position. Move the match into a variable above.",
  "suspending-collection": () =>
    "A pattern that is tried on many values cannot use `await` or `yield`. Move that code into a variable above.",
  "too-many-arms": (limit: number) =>
    `In this position, a match that uses \`await\` or \`yield\` can have at most ${limit} arms. Move it into a variable above.`,

  // Coverage
  "unreachable-arm": (what: "arm" | "alternative", coveredBy: string[]) =>
    coveredBy.length === 0
      ? `No value can match this ${what}. Correct its pattern, or remove it.`
      : `This ${what} is never reached: what it matches is taken by ${coveredBy.join(" and ")}. Remove it, or move it up.`,

  // Pitfalls: valid programs that seldom do what was meant
  "unused-result": () =>
    "The result of every arm is thrown away, and none has an effect. Write `return match …`, or store the result.",
  "unbound-key": (name: string) =>
    `The pattern tests the key \`${name}\` but does not bind it, so this reads a global. Add \`as ${name}\` to that key's pattern.`,
  "undeclared-capital": (name: string) =>
    `A name with a capital compares, and this file declares no \`${name}\`. Write \`const ${name}\` to bind it.`,
  "type-as-key": (name: string, fix: string) =>
    `This asks for a key named \`${name}\`, and is no type argument. Write \`${fix}\`.`,
  "unchecked-key": (key: string) =>
    `\`${key}: _\` matches even if there is no such key. Write \`${key}: _value\` to require it, or remove it.`,
  "ambiguous-not": (fix: string) =>
    `\`not\` applies only to the first alternative. Write \`${fix}\`.`,
  "loop-break": () =>
    "Unlike in a `switch`, these `break`s leave the loop. Remove them: arms do not fall through.",
  "class-as-extractor": (name: string, fix: string) =>
    `\`${name}(…)\` calls an extractor, and \`${name}\` has no hook. To read its fields, write \`${fix}\`.`,
} satisfies Record<string, (...details: never[]) => string>;

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export type DiagnosticName = keyof typeof messages;
export type Details<Name extends DiagnosticName> = Parameters<(typeof messages)[Name]>;

export interface Diagnostic {
  code: `match/${DiagnosticName}`;
  /** The cause and the fix, without the code or the position. */
  message: string;
  start: number;
  end: number;
  loc: Pick<SourceLocation, "start" | "end">;
  /** A change to the source that is sure to be the fix. */
  suggestion?: { description: string; edits: Edit[] };
}

/** A node or a token. Babel's types make the position optional, but parsed code has one. */
export interface Locatable {
  start?: number | null;
  end?: number | null;
  loc?: Diagnostic["loc"] | null;
}

export function diagnostic<Name extends DiagnosticName>(
  name: Name,
  at: Locatable,
  ...details: Details<Name>
): Diagnostic {
  const write = messages[name] as (...details: Details<Name>) => string;
  const { start, end, loc } = at as Diagnostic;
  return { code: `match/${name}`, message: write(...details), start, end, loc };
}

/** A diagnostic in the shape of Babel's own parse errors, so that Babel adds the code frame. */
export class MatchSyntaxError extends SyntaxError {
  readonly loc: { line: number; column: number; index: number };
  readonly pos: number;

  constructor(readonly diagnostic: Diagnostic) {
    const { line, column } = diagnostic.loc.start;
    super(`${diagnostic.message} [${diagnostic.code}] (${line}:${column})`);
    this.pos = diagnostic.start;
    this.loc = { line, column, index: diagnostic.start };
    // The cause is in the user's file: frames from inside the compiler would only mislead.
    Object.defineProperty(this, "stack", {
      configurable: true,
      get: () => `${this.name}: ${this.message}`,
      set: (value: string) => Object.defineProperty(this, "stack", { value, writable: true }),
    });
    Object.defineProperty(this, "diagnostic", { enumerable: false });
  }
}

/** The message of a parse error, without the `(line:column)` that Babel ends it with. */
export function withoutPosition(message: string): string {
  return message.replace(/ \(\d+:\d+\)$/, "");
}
