/** Reads a `switch` as a list of clauses, each of which can become an arm. */
import type * as t from "@babel/types";
import { canComplete, located, nodeTest, rangeOf, unwrap } from "babel-plugin-match/internal";
import type { Range } from "babel-plugin-match/internal";
import type { Draft } from "../code/draft";
import { breaksIn } from "../code/flow";
import { readLiteral, writeValue } from "../code/literals";
import { refuse } from "../code/refusal";
import { contains } from "../code/source";
import type { Source } from "../code/source";
import type { MigrationContext } from "../site";

/** Adjacent cases that share one body. */
export interface Clause {
  tests: t.Expression[];
  isDefault: boolean;
  range: Range;
  /** What it runs, without the braces around it all, and without a last `break`. */
  statements: t.Statement[];
  /** The text of its body, which may start or end with a comment. */
  bodyRange: Range;
  endsInBreak: boolean;
}

const isPlainBreak = (node: t.Node | undefined): boolean =>
  node?.type === "BreakStatement" && !node.label;

/** The end of the comments after `offset` that belong to the body of a case. */
function endOfComments(offset: number, { text, comments }: Source, caseIndent: number): number {
  let end = offset;
  for (const comment of comments.filter(({ start }) => start >= offset)) {
    const gap = text.slice(end, comment.start);
    if (gap.trim() || (gap.includes("\n") && located(comment).loc.start.column <= caseIndent))
      break;
    end = comment.end;
  }
  return end;
}

function toClause(cases: t.SwitchCase[], last: t.SwitchCase, source: Source): Clause {
  const range = rangeOf(cases[0] ?? last, last);
  range.end = endOfComments(range.end, source, source.indentAt(located(last).start).length);
  let statements = last.consequent.filter(({ type }) => type !== "EmptyStatement");
  let bodyRange = { start: last.test?.end ?? located(last).start, end: range.end };
  let endsInBreak = false;
  for (;;) {
    const final = statements.at(-1);
    if (final && isPlainBreak(final)) {
      statements = statements.slice(0, -1);
      bodyRange.end = located(final).start;
      endsInBreak = true;
    } else if (final?.type === "BlockStatement" && statements.length === 1) {
      statements = final.body;
      bodyRange = rangeOf(final);
    } else break;
  }
  const tests = cases.flatMap(({ test }) => test ?? []);
  return {
    tests,
    isDefault: tests.length < cases.length,
    range,
    statements,
    bodyRange,
    endsInBreak,
  };
}

function checkFallThrough(clauses: Clause[]): void {
  for (const [index, { statements, endsInBreak }] of clauses.entries()) {
    const next = clauses[index + 1];
    if (endsInBreak || !next || !canComplete(statements)) continue;
    // Falling into a clause that does nothing is harmless. That clause is checked in its turn.
    if (next.statements.length > 0) refuse("a case falls through into the next");
  }
}

const isLexical = nodeTest(
  "ClassDeclaration",
  "FunctionDeclaration",
  "TSEnumDeclaration",
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
);

/** The cases of a `switch` share one scope, and the arms of a match do not. */
function checkDeclarations(node: t.SwitchStatement, source: Source): void {
  const names = node.cases.flatMap((each) => source.namesIn(each));
  for (const { consequent } of node.cases) {
    for (const statement of consequent) {
      if (statement.type === "FunctionDeclaration" && source.program.sourceType === "script") {
        refuse("a case declares a function, which the code around it can see");
      }
      const isBlockScoped = statement.type === "VariableDeclaration" && statement.kind !== "var";
      const targets = isBlockScoped
        ? statement.declarations
        : isLexical(statement)
          ? [statement]
          : [];
      const home = rangeOf(consequent[0] ?? statement, consequent.at(-1));
      for (const { name } of targets.flatMap(({ id }) => (id ? source.namesIn(id) : []))) {
        const isShared = names.some((id) => {
          if (id.name !== name || contains(home, rangeOf(id))) return false;
          const declaredBy = source.variableOf(id)?.declaredBy;
          // The name of a type has no variable.
          return declaredBy
            ? contains(home, rangeOf(declaredBy))
            : statement.type.startsWith("TS") || statement.type === "ClassDeclaration";
        });
        if (isShared) refuse(`\`${name}\` is declared in one case and used in another`);
      }
    }
  }
}

/** The clauses in the order of their arms, which puts the default last. */
export function readClauses(node: t.SwitchStatement, { source }: MigrationContext): Clause[] {
  const clauses: Clause[] = [];
  let cases: t.SwitchCase[] = [];
  for (const each of node.cases) {
    cases.push(each);
    if (each.consequent.length === 0 && each !== node.cases.at(-1)) continue;
    clauses.push(toClause(cases, each, source));
    cases = [];
  }
  if (node.cases.every(({ test }) => !test)) refuse("it has no case");
  checkFallThrough(clauses);
  checkDeclarations(node, source);

  const index = clauses.findIndex(({ isDefault }) => isDefault);
  const fallback = clauses[index];
  if (!fallback || fallback === clauses.at(-1)) return clauses;
  if (fallback.tests.length > 0) {
    const literals = clauses
      .slice(index)
      .flatMap(({ tests }) => tests.map((test) => readLiteral(test, source)));
    const values = new Set(literals.map((literal) => literal?.value));
    if (literals.includes(undefined) || values.size < literals.length) {
      refuse(
        "a case shares the body of a `default` that is not last, so the order of tests would change",
      );
    }
  }
  return [...clauses.toSpliced(index, 1), fallback];
}

function writeTest(
  test: t.Expression,
  draft: Draft,
  { source, definitions }: MigrationContext,
): string {
  const literal = readLiteral(test, source);
  if (Number.isNaN(literal?.value)) refuse("`case NaN` never matches, and `when NaN` would");
  if (literal)
    return literal.value === 0 && literal.pattern.startsWith("-") ? "0" : literal.pattern;
  const value = writeValue(test, draft.copy(test));
  // Without `===`, a function would be called and a regular expression would be run.
  return definitions.isPrimitiveConstant(unwrap(test), source) ? value : `=== ${value}`;
}

export function writeHead(
  { tests, isDefault }: Clause,
  draft: Draft,
  context: MigrationContext,
): string {
  const patterns = tests.map((test) => writeTest(test, draft, context));
  if (patterns.length === 0) return "default";
  return `when ${[...patterns, ...(isDefault ? ["_"] : [])].join(" | ")}`;
}

/** The `break` statements that can go, since the clause ends there anyway. */
export function findLastBreaks(statements: t.Statement[]): t.Statement[] {
  const last = statements.at(-1);
  if (!last || breaksIn([last]).length === 0) return [];
  // A `break` that stands alone stays, since an empty branch would read worse.
  if (isPlainBreak(last)) {
    return statements.length > 1 ? [last, ...findLastBreaks(statements.slice(0, -1))] : [];
  }
  if (last.type === "BlockStatement") return findLastBreaks(last.body);
  const branches =
    last.type === "IfStatement"
      ? [last.consequent, last.alternate]
      : last.type === "TryStatement"
        ? [last.block, last.handler?.body]
        : [];
  return branches.flatMap((branch) => (branch ? findLastBreaks([branch]) : []));
}
