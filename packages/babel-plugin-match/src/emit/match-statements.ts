/** Compiles a match to `if` and `switch` statements. */
import type * as t from "@babel/types";
import { planMatch } from "../plan/match";
import { share } from "../plan/share";
import type { Branch, Plan } from "../plan/share";
import type { Row } from "../plan/steps";
import type { MatchArm, MatchExpression, Node } from "../tree/nodes";
import { isFunction } from "../tree/host-nodes";
import { forEachChild } from "../tree/walk";
import { asCondition, assignedBy, Reader } from "./actions";
import type { Action, Slot, Store } from "./actions";
import * as b from "./build";
import { commentsByArm, inherit, surround } from "./comments";
import { Prelude } from "./context";
import type { Context, Destination } from "./context";
import { lowerExpression } from "./expressions";
import { isTotal, layOut } from "./layout";
import type { Item, Outline } from "./layout";
import { deliverBody } from "./results";
import { matchError, provideSubjects } from "./subjects";
import { asOptionalSwitch, switchOn } from "./switches";
import { answer } from "./values";
import { nameForBlocks } from "./variables";

/** A row that would nest more `if`s than this is written as one condition. */
const MAX_NESTING = 8;

function declaration({ target, value }: Store): Item {
  return { is: "statements", statements: [b.declare("const", target, value)] };
}

function hasSwitch(plan: Plan): boolean {
  return plan.some(
    (branch) => branch.do === "switch" || (branch.do === "if" && hasSwitch(branch.then)),
  );
}

/** Inside a `switch` of ours, the user's `break` must name the statement that it leaves. */
function labelBreaks(node: Node, label: () => string): void {
  if (node.type === "BreakStatement") node.label ??= b.name(label());
  const takesBreaks = /^(?:For|ForIn|ForOf|While|DoWhile|Switch)Statement$/.test(node.type);
  if (!takesBreaks && !isFunction(node)) forEachChild(node, (child) => labelBreaks(child, label));
}

function flattened(actions: Action[]): Action[] {
  const levels = actions.filter(
    (action, index) => action.do !== "store" && actions[index - 1]?.do === "store",
  );
  if (levels.length <= MAX_NESTING) return actions;
  const end = actions.findLastIndex((action) => action.do === "check") + 1;
  return [
    { do: "check", ...asCondition(actions.slice(0, end)), isBinding: true },
    ...actions.slice(end),
  ];
}

export function matchAsStatements(
  match: MatchExpression,
  destination: Destination,
  context: Context,
): t.Statement[] {
  const prelude = new Prelude(context);
  const reader = new Reader(prelude);
  const planned = planMatch(match, context.analysis);
  const comments = commentsByArm(match, context.comments);
  nameForBlocks(match, context);
  provideSubjects(match, planned, reader, (code) =>
    prelude.keep("subject", lowerExpression(code, prelude)),
  );

  function result(arm: MatchArm): Item {
    const delivered = deliverBody(arm.body, destination, context);
    const { leading = [], trailing = [] } = comments.get(arm) ?? {};
    const statements =
      delivered.length === 0 && leading.length + trailing.length > 0 ? [b.block([])] : delivered;
    surround(statements, { leading, trailing });
    return { is: "result", statements };
  }

  function rowOutline({ arm, steps }: Row, isAlone: boolean): Outline {
    const top: Outline = [];
    let current = top;
    let declaresBinding = false;
    const nest = (condition: t.Expression): void => {
      const then: Outline = [];
      current.push({ is: "if", condition, then });
      current = then;
    };
    const declare = (statements: t.Statement[]): void => {
      if (statements.length > 0) current.push({ is: "statements", statements });
    };

    for (const action of flattened(reader.actions(steps))) {
      declaresBinding ||= current === top && action.do !== "guard" && action.isBinding;
      if (action.do === "store") {
        current.push(declaration(action));
      } else if (action.do === "check") {
        declare(b.lets(new Set(assignedBy(action))));
        nest(action.condition);
      } else {
        const own = new Prelude(context);
        const guard = lowerExpression(action.guard, own);
        declare(own.before([]));
        nest(guard);
      }
    }
    current.push(result(arm));
    return declaresBinding && !isAlone ? [{ is: "scope", then: top }] : top;
  }

  /** @param isBlock Whether the outline will be all that a block holds. */
  function outlineOf(plan: Plan, isBlock: boolean): Outline {
    const isAlone = isBlock && plan.length === 1;
    const pending = plan.flatMap((branch: Branch): (Item | Slot)[] => {
      switch (branch.do) {
        case "read":
          return [reader.read(branch.place)];
        case "arm":
          return rowOutline(branch.row, isAlone);
        case "if": {
          const condition = answer(branch.test.question, branch.test.place, reader.environment);
          const then = outlineOf(branch.then, true);
          return [asOptionalSwitch(branch, then) ?? { is: "if", condition, then }];
        }
        case "switch":
          return [switchOn(branch, reader.environment, (then) => outlineOf(then, true))];
      }
    });
    return pending.flatMap((each) => {
      if ("is" in each) return each;
      const store = reader.settle(each);
      return store ? declaration(store) : [];
    });
  }

  const plan = share(planned.rows);
  const { breakLabel } = context;
  if (breakLabel && hasSwitch(plan))
    for (const { body } of match.arms) labelBreaks(body, breakLabel);
  const outline = outlineOf(plan, false);
  if (!isTotal(outline)) {
    outline.push({
      is: "result",
      statements: [{ type: "ThrowStatement", argument: matchError(match, planned, reader) }],
    });
  }
  return inherit(match, prelude.before(layOut(outline, () => context.fresh("match"))));
}
