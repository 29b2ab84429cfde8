import type * as t from "@babel/types";
import { asMatch, canComplete, lastStatement, located } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { standIn } from "./code";
import type { Code } from "./code";
import { declaresNames, projectIf, writeBranch } from "./conditions";
import { textOf, verbatim } from "./context";
import type { ProjectionContext } from "./context";
import { planHolder } from "./holders";
import { createMatchState } from "./plan";
import type { MatchState } from "./plan";
import { writeArms } from "./long-matches";
import { subtractArms } from "./subtraction";
import type { Candidate } from "./clauses";
import { projectSubject } from "./subjects";
import type { Subject } from "./subjects";

/** A block that runs `match`, and returns its result or else leaves at its end. */
export function projectMatch(
  match: m.MatchExpression,
  returns: boolean,
  context: ProjectionContext,
): Code {
  const label = returns ? undefined : context.freshName();
  const subjects = match.subjects.map((subject) => projectSubject(subject, match.arms, context));
  const state = createMatchState(context, returns);
  const candidates = match.arms.map((arm) => {
    const body = label
      ? [asStatement(arm.body, context), `break ${label};`]
      : asResult(arm.body, arm.body.type === "ThrowStatement", context);
    return projectArm(arm, body, subjects, state);
  });

  const canSwitch = returns || !/\bbreak\b/.test(textOf(context, match));
  const declarations = subjects.map(({ declaration }) => declaration);
  return [
    "{",
    label ? `${label}:{` : "{",
    declarations,
    writeArms(candidates, canSwitch, context),
    "}}",
  ];
}

function projectArm(
  arm: m.MatchArm,
  body: Code,
  subjects: Subject[],
  state: MatchState,
): Candidate {
  const { context } = state;
  const { plan, usedInPattern, declareBindings } = planHolder(arm, subjects, state);

  const words = new Set(textOf(context, arm).match(/[\p{ID_Continue}$]+/gu));
  const subjectNames = subjects.flatMap(({ names }) => names);
  const mentionsSubject = ["this", ...subjectNames].some((name) => words.has(name));
  // A binding that the pattern uses could hide a name in the pattern of an earlier arm.
  const canSubtract = (mentionsSubject || plan.bindings.length > 0) && usedInPattern.size === 0;
  const subtraction = subtractArms(plan.clauses, canSubtract ? state.unguarded : [], context);
  for (const part of subtraction.scrutinees) plan.refinements.addSubtracted(part);
  if (!arm.guard) state.unguarded.push(plan.clauses);

  const { open, close } = declareBindings();
  // Unless the match is returned, the code after it can read the subject too.
  const isSubjectRead =
    context.isForEditor || context.wrapper !== undefined || !state.returns || mentionsSubject;
  const guarded = arm.guard ? writeBranch(arm.guard, body, context) : body;
  return {
    clauses: plan.clauses,
    body: [subtraction.code, plan.narrowOwners(isSubjectRead), open, guarded, close],
    isFinal: !arm.guard,
    mentionsSubject,
  };
}

function asStatement(body: m.MatchArm["body"], context: ProjectionContext): Code {
  const match = asMatch(body);
  if (match) return projectMatch(match, false, context);
  const code = context.copy(body, context);
  // Parentheses would stop a call from being an assertion, so only what would otherwise parse as a
  // declaration gets them.
  const isAmbiguous = /^(?:function|class|async|let)\b/.test(textOf(context, body));
  return isAmbiguous ? ["(", code, ");"] : [code, ";"];
}

/** Statements that return the value of an arm's body, or of a statement that ends a value block. */
function asResult(
  node: t.Expression | t.Statement,
  isStatement: boolean,
  context: ProjectionContext,
): Code {
  const match = asMatch(node);
  if (match) return projectMatch(match, true, context);
  if (node.type === "ExpressionStatement") return asResult(node.expression, false, context);
  if (node.type === "BlockStatement") {
    const last = lastStatement(node);
    return withResults(node, last ? [last] : [], context);
  }
  if (node.type === "TryStatement" && canComplete([node]))
    return withResults(node, [node.block, node.handler?.body ?? []].flat(), context);
  if (node.type === "IfStatement" && canComplete([node])) {
    if (declaresNames(node.test, context))
      return projectIf(node, (branch) => asResult(branch, true, context), context);
    return withResults(node, node.alternate ? [node.consequent, node.alternate] : [], context);
  }
  return isStatement
    ? [context.copy(node, context), ";"]
    : [standIn("return(", node), context.copy(node, context), ");"];
}

type Branching = t.BlockStatement | t.IfStatement | t.TryStatement;

function partsOf(node: Branching): t.Node[] {
  if (node.type === "BlockStatement") return node.body;
  const parts =
    node.type === "IfStatement"
      ? [node.test, node.consequent, node.alternate]
      : [node.block, node.handler?.param, node.handler?.body, node.finalizer];
  return parts.flatMap((part) => part ?? []);
}

/** Copies a statement, in which the statements of `results` are made to return their values. */
function withResults(node: Branching, results: t.Statement[], context: ProjectionContext): Code {
  const code: Code[] = [];
  let offset = located(node).start;
  for (const child of partsOf(node)) {
    const result = results.find((each) => each === child);
    code.push(verbatim(context, offset, located(child).start));
    code.push(
      result
        ? [node.type === "BlockStatement" ? ";{" : "{", asResult(result, true, context), "}"]
        : context.copy(child, context),
    );
    offset = located(child).end;
  }
  return [code, verbatim(context, offset, located(node).end)];
}
