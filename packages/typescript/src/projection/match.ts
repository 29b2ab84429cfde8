import type * as t from "@babel/types";
import { asMatch, lastStatement, located } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { BindingWriter } from "./bindings";
import { standIn } from "./code";
import type { Code } from "./code";
import { textOf, verbatim } from "./context";
import type { ProjectionContext } from "./context";
import { planPattern } from "./patterns";
import { ArmPlan } from "./plan";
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
  const subjects = match.subjects.map((subject) => projectSubject(subject, match, context));
  const state: MatchState = {
    context,
    returns,
    temporaries: new Map(),
    tested: new Map(),
    unguarded: [],
  };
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
  const variables = context.analysis.scopes.bindingScopes.get(arm)?.variables ?? new Map();
  const bindingWriter = new BindingWriter(arm, variables, context);
  const usedInPattern = new Set<string>();
  const plan = new ArmPlan(state, variables, (binding) => {
    usedInPattern.add(binding.name);
    return { kind: "declaration", ...bindingWriter.declare([binding], false, () => true) };
  });
  subjects.forEach(({ scrutinee }, index) => {
    const pattern = arm.patterns[index];
    if (pattern) planPattern(pattern, scrutinee, plan);
  });

  const words = new Set(textOf(context, arm).match(/[\p{ID_Continue}$]+/gu));
  const subjectNames = subjects.flatMap(({ names }) => names);
  const mentionsSubject = ["this", ...subjectNames].some((name) => words.has(name));
  // A binding that the pattern uses could hide a name in the pattern of an earlier arm.
  const canSubtract = (mentionsSubject || plan.bindings.length > 0) && usedInPattern.size === 0;
  const subtraction = subtractArms(plan.clauses, canSubtract ? state.unguarded : [], context);
  for (const part of subtraction.scrutinees) plan.refinements.addSubtracted(part);
  if (!arm.guard) state.unguarded.push(plan.clauses);

  const { open, close } = bindingWriter.declare(
    plan.bindings.map((binding) => plan.refine(binding)),
    subjectNames.some((name) => variables.has(name)),
    (name) => usedInPattern.has(name),
  );
  // Unless the match is returned, the code after it can read the subject too.
  const isSubjectRead =
    context.isForEditor || context.wrapper !== undefined || !state.returns || mentionsSubject;
  const guarded = arm.guard ? ["if(", context.copy(arm.guard, context), "){", body, "}"] : body;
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
  if (node.type === "IfStatement") {
    return withResults(node, node.alternate ? [node.consequent, node.alternate] : [], context);
  }
  return isStatement
    ? [context.copy(node, context), ";"]
    : [standIn("return(", node), context.copy(node, context), ");"];
}

/** Copies a block or an `if`, in which the statements of `results` are made to return their values. */
function withResults(
  node: t.BlockStatement | t.IfStatement,
  results: t.Statement[],
  context: ProjectionContext,
): Code {
  const children =
    node.type === "BlockStatement"
      ? node.body
      : [node.test, node.consequent, node.alternate ?? []].flat();
  const code: Code[] = [];
  let offset = located(node).start;
  for (const child of children) {
    const isResult = results.some((result) => result === child);
    code.push(verbatim(context, offset, located(child).start));
    code.push(
      isResult
        ? [node.type === "BlockStatement" ? ";{" : "{", asResult(child, true, context), "}"]
        : context.copy(child, context),
    );
    offset = located(child).end;
  }
  return [code, verbatim(context, offset, located(node).end)];
}
