import type * as t from "@babel/types";
import { asMatch, lastStatement } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { BindingWriter } from "./bindings";
import { helpers, standIn } from "./code";
import type { Code } from "./code";
import { textOf, verbatim } from "./context";
import type { ProjectionContext } from "./context";
import { planPattern } from "./patterns";
import { ArmPlan } from "./plan";
import type { MatchState } from "./plan";
import { writeCandidates } from "./clauses";
import type { Candidate } from "./clauses";
import { projectSubject } from "./subjects";
import type { Subject } from "./subjects";

/**
 * Narrowing takes time in the square of the arms that follow each other, and TypeScript gives up on
 * a long chain. So arms are subtracted from each other only within groups of this size.
 */
const ARMS_PER_GROUP = 150;

/** A block that runs `match`, and returns its result or else leaves at its end. */
export function projectMatch(
  match: m.MatchExpression,
  returns: boolean,
  context: ProjectionContext,
): Code {
  const label = returns ? undefined : context.freshName();
  const subjects = match.subjects.map((subject) => projectSubject(subject, match, context));
  const state: MatchState = { context, returns, temporaries: new Map(), tested: new Map() };
  const candidates = match.arms.map((arm) => {
    const body = label
      ? [asStatement(arm.body, context), `break ${label};`]
      : asResult(arm.body, context);
    return projectArm(arm, body, subjects, state);
  });

  const canSwitch = returns || !/\bbreak\b/.test(textOf(context, match));
  const groups: Code[] = [];
  for (let start = 0; start < candidates.length; start += ARMS_PER_GROUP) {
    const group = [
      writeCandidates(candidates.slice(start, start + ARMS_PER_GROUP), false, canSwitch),
      "throw 0;",
    ];
    groups.push(
      start + ARMS_PER_GROUP < candidates.length ? [`if(${helpers}.maybe()){`, group, "}"] : group,
    );
  }
  const declarations = subjects.map(({ declaration }) => declaration);
  return ["{", label ? `${label}:{` : "{", declarations, groups, "}}"];
}

function projectArm(
  arm: m.MatchArm,
  body: Code,
  subjects: Subject[],
  state: MatchState,
): Candidate {
  const { context } = state;
  const variables = context.analysis.scopes.ofArm.get(arm)?.variables ?? new Map();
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

  const hidesSubject = subjects.some(({ names }) => names.some((name) => variables.has(name)));
  const { open, close } = bindingWriter.declare(plan.bindings, hidesSubject, (name) =>
    usedInPattern.has(name),
  );
  // Unless the match is returned, the code after it can read the subject too.
  const code = context.text.slice(arm.start, arm.end);
  const isSubjectRead =
    context.isForEditor ||
    context.wrapper !== undefined ||
    !state.returns ||
    ["this", ...subjects.flatMap(({ names }) => names)].some((name) => code.includes(name));
  const guarded = arm.guard ? ["if(", context.copy(arm.guard, context), "){", body, "}"] : body;
  return {
    clauses: plan.clauses,
    body: [plan.narrowOwners(isSubjectRead), open, guarded, close],
    isFinal: !arm.guard,
  };
}

function asStatement(body: m.MatchArm["body"], context: ProjectionContext): Code {
  const match = asMatch(body);
  if (match) return projectMatch(match, false, context);
  const code = context.copy(body, context);
  // Only a bare call can be an assertion, but some expressions would read as declarations.
  const isAmbiguous = /^(?:function|class|async|let)\b/.test(
    context.text.slice(Number(body.start), Number(body.end)),
  );
  return isAmbiguous ? ["(", code, ");"] : [code, ";"];
}

/** Statements that return the value of an arm's body, or of a statement that ends a value block. */
function asResult(node: t.Expression | t.Statement, context: ProjectionContext): Code {
  const match = asMatch(node);
  if (match) return projectMatch(match, true, context);
  switch (node.type) {
    case "ExpressionStatement":
      return asResult(node.expression, context);
    case "BlockStatement": {
      const last = lastStatement(node);
      return withResults(node, last ? [last] : [], context);
    }
    case "IfStatement":
      return withResults(node, node.alternate ? [node.consequent, node.alternate] : [], context);
    default:
      if (/(?:Statement|Declaration)$/.test(node.type)) return [context.copy(node, context), ";"];
      return [standIn("return(", node), context.copy(node, context), ");"];
  }
}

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
  let offset = Number(node.start);
  for (const child of children) {
    const isResult = results.some((result) => result === child);
    code.push(verbatim(context, offset, Number(child.start)));
    code.push(
      isResult
        ? [node.type === "BlockStatement" ? ";{" : "{", asResult(child, context), "}"]
        : context.copy(child, context),
    );
    offset = Number(child.end);
  }
  return [code, verbatim(context, offset, Number(node.end))];
}
