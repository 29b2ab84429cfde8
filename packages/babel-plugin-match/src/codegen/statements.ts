/** Writes a match as `if` and `switch` statements. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { addComments, commentsByArm, moveComments } from "../output/comments";
import type { Decision, DecisionTree } from "../plan/decision-tree";
import type { MatchPlan } from "../plan/plan";
import { testStep } from "../plan/steps";
import type { Row } from "../plan/steps";
import type { MatchArm, MatchExpression } from "../tree/nodes";
import { ActionGenerator } from "./action-generator";
import type { Reading } from "./action-generator";
import { toCondition } from "./actions";
import type { Action, Store } from "./actions";
import { findSharedBindings } from "./binding-names";
import { generateConstant } from "./conditions";
import type { CodegenContext } from "./context";
import { isTotal, layOut } from "./layout";
import type { Item, Outline } from "./layout";
import { generateMatchError, inlineSubject, nameSubject, provideSubjects } from "./subjects";
import { withoutOperators } from "./without-operators";

/** Compiles the user's code that a match holds, where statements can be used for it. */
export interface StatementCallbacks {
  /** Whether a subject may be evaluated inside the first test. */
  canInlineSubject: boolean;
  /** Declares the variable `name`, with the value of `code`. */
  lowerSubject(name: string, code: t.Expression): t.Statement[];
  lowerGuard(arm: MatchArm): { setup: t.Statement[]; test: t.Expression };
  lowerBody(arm: MatchArm): t.Statement[];
}

/** A row that would nest more `if`s than this is written as one condition. */
const MAX_NESTING = 8;

function declaration({ target, value }: Store): Item {
  return { kind: "statements", statements: [b.variableDeclaration("const", target, value)] };
}

function limitNesting(actions: Action[], context: CodegenContext): Action[] {
  const levels = actions.filter(
    (action, index) => action.kind !== "store" && actions[index - 1]?.kind === "store",
  );
  if (levels.length <= MAX_NESTING) return actions;
  const end = actions.findLastIndex((action) => action.kind === "check") + 1;
  return [toCondition(actions.slice(0, end), context), ...actions.slice(end)];
}

export function generateStatements(
  match: MatchExpression,
  plan: MatchPlan,
  context: CodegenContext,
  callbacks: StatementCallbacks,
): t.Statement[] {
  const { scopes, helpers } = context;
  const generator = new ActionGenerator(context, findSharedBindings(match, plan.rows, scopes));
  const comments = commentsByArm(match, context.comments);

  function outlineResult(arm: MatchArm): Item {
    const body = callbacks.lowerBody(arm);
    const { leading = [], trailing = [] } = comments.get(arm) ?? {};
    const needsHolder = body.length === 0 && leading.length + trailing.length > 0;
    const statements = needsHolder ? [b.blockStatement([])] : body;
    addComments(statements, { leading, trailing });
    return { kind: "result", statements };
  }

  /** @param isAlone Whether the row will be all that a block holds. */
  function outlineRow({ arm, steps }: Row, isAlone: boolean): Outline {
    const top: Outline = [];
    let current = top;
    let declaresBinding = false;
    for (const action of limitNesting(generator.actions(steps), context)) {
      declaresBinding ||= current === top && action.kind !== "guard" && action.isBinding;
      if (action.kind === "store") {
        current.push(declaration(action));
        continue;
      }
      const { setup, test } =
        action.kind === "guard"
          ? callbacks.lowerGuard(arm)
          : { setup: b.declareNames("let", action.names), test: action.test };
      declaresBinding ||= current === top && action.kind === "guard" && setup.length > 0;
      if (setup.length > 0) current.push({ kind: "statements", statements: setup });
      const then: Outline = [];
      current.push({ kind: "if", test, then });
      current = then;
    }
    current.push(outlineResult(arm));
    return declaresBinding && !isAlone ? [{ kind: "scope", then: top }] : top;
  }

  function outlineSwitch({ place, cases }: Decision & { kind: "switch" }): Outline {
    if (plan.isFoldable) {
      return cases.map(({ constants, then }) => ({
        kind: "if",
        test: generator.test(testStep(place, { kind: "one-of", constants })),
        then: outlineTree(then, true),
      }));
    }
    const value = generator.use(place);
    const outlined = cases.map(({ constants, then }) => ({
      labels: constants.map((constant) => generateConstant(constant, scopes)),
      then: outlineTree(then, true),
    }));
    const hasUndefined = cases.some(({ constants }) =>
      constants.some((constant) => constant.value === undefined),
    );
    return [{ kind: "switch", value, cases: outlined, hasUndefined }];
  }

  /** @param isBlock Whether the outline will be all that a block holds. */
  function outlineTree(tree: DecisionTree, isBlock: boolean): Outline {
    const pending = tree.flatMap((decision): (Item | Reading)[] => {
      switch (decision.kind) {
        case "read":
          return [generator.startReading(decision)];
        case "arm":
          return outlineRow(decision.row, isBlock && tree.length === 1);
        case "if": {
          const test = generator.test(decision.test);
          return [{ kind: "if", test, then: outlineTree(decision.then, true) }];
        }
        case "switch":
          return outlineSwitch(decision);
      }
    });
    return pending.flatMap((each) => {
      if ("kind" in each) return each;
      const store = generator.finishReading(each);
      return store ? declaration(store) : [];
    });
  }

  const pending = provideSubjects(match, plan, generator);
  const outline = outlineTree(plan.tree, false);
  if (!isTotal(outline)) {
    const argument = generateMatchError(match, plan, generator);
    const statement: t.Statement = context.avoidsOperators
      ? b.expressionStatement(b.callExpression(helpers.fromRuntime("raise"), argument))
      : { type: "ThrowStatement", argument };
    outline.push({ kind: "result", statements: [statement] });
  }
  const isInlined = callbacks.canInlineSubject && inlineSubject(pending, plan, generator);
  const subjects = (isInlined ? [] : pending).flatMap((subject) =>
    callbacks.lowerSubject(nameSubject(subject, generator), subject.input.code),
  );
  const body = layOut(context.avoidsOperators ? withoutOperators(outline, context) : outline, {
    newLabel: () => context.newName("match"),
    prefersElse: plan.isFoldable,
    joinsTests: !context.avoidsOperators,
  });
  return moveComments(match, [...subjects, ...body]);
}
