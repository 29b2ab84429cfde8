/**
 * TypeScript takes the code after a match to run only if an arm was taken. So when an arm is
 * missing, it finds faults there that go away once the arm is added.
 */
import { asMatch, forEachChild, isJump, lastStatement, located } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { messages } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import type { Tree } from "../projection/project";

/** Of a subject that was narrowed too far: a comparison, a `case` or a pattern that cannot hold. */
const fromNarrowedSubject = new Set([
  2367,
  2678,
  messages["impossible-pattern"].number,
  messages["unknown-key"].number,
]);
/** Of unreachable code, in which each variable has its declared type again. */
const fromLostNarrowing = new Set([
  2322, 2339, 2345, 2349, 2365, 2488, 2531, 2532, 2533, 2538, 2551, 2571, 2721, 2722, 2723, 2769,
  7027, 18046, 18047, 18048, 18049,
]);

function alwaysJumps(node: m.Node | null | undefined): boolean {
  if (node?.type === "BlockStatement") return alwaysJumps(lastStatement(node));
  if (node?.type === "IfStatement")
    return alwaysJumps(node.consequent) && alwaysJumps(node.alternate);
  return asMatch(node)?.arms.every(({ body }) => alwaysJumps(body)) ?? isJump(node);
}

/** Leaves out the diagnostics that a match which is reported as not exhaustive may have caused. */
export function dropCascades(
  diagnostics: Diagnostic[],
  source: string,
  { program, toSource }: Tree,
): Diagnostic[] {
  const starts = new Set(
    diagnostics
      .filter(({ code }) => code === messages["not-exhaustive"].number)
      .map(({ pos }) => pos),
  );
  if (starts.size === 0) return diagnostics;
  const textOf = (node: m.Node): string =>
    source.slice(toSource(located(node).start), toSource(located(node).end));
  let kept = diagnostics;

  function dropAfter(match: m.MatchExpression, following: m.Node[]): void {
    const isUnreachable = alwaysJumps(match);
    const subjects = match.subjects.map(textOf);
    const codes = isUnreachable ? fromLostNarrowing : fromNarrowedSubject;
    const affected = following
      .filter(
        (statement) =>
          isUnreachable || subjects.some((subject) => textOf(statement).includes(subject)),
      )
      .map(located);
    kept = kept.filter(
      ({ code, pos }) =>
        !codes.has(code) ||
        !affected.some(({ start, end }) => toSource(start) <= pos && pos < toSource(end)),
    );
  }

  function visit(node: m.Node): void {
    const isBlock = node.type === "BlockStatement" || node.type === "Program";
    const statements = isBlock ? node.body : node.type === "SwitchCase" ? node.consequent : [];
    statements.forEach((statement, index) => {
      const match =
        statement.type === "ExpressionStatement" ? asMatch(statement.expression) : undefined;
      if (match && starts.has(toSource(match.start))) dropAfter(match, statements.slice(index + 1));
    });
    forEachChild(node, visit);
  }

  visit(program);
  return kept;
}
