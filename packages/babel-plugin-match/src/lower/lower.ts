/** The lowering pass: replaces every match in a file by standard nodes. */
import type * as t from "@babel/types";
import type { GuardSetups } from "../hoist/hoister";
import * as b from "../output/build";
import { moveComments, restoreLostComments } from "../output/comments";
import { variablesDeclaredBy } from "../output/declarations";
import type { Helpers } from "../output/helpers";
import type { Names } from "../output/names";
import type { Plans } from "../plan/plan";
import type { Scopes } from "../scope/variables";
import { isDeclaration } from "../tree/host-nodes";
import { located, suspends } from "../tree/walk";
import { withVariables } from "./context";
import type { LowerContext } from "./context";
import { lowerExpression } from "./expressions";
import { hasWorkletDirective } from "./extracted-functions";
import { lowerStatement } from "./statements";

export interface Lowering {
  scopes: Scopes;
  plans: Plans;
  guardSetups: GuardSetups;
  names: Names;
  helpers: Helpers;
  isInstrumented: boolean;
}

export function lowerMatches(file: t.File, lowering: Lowering): void {
  const { program } = file;
  const { scopes, names } = lowering;
  const context: LowerContext = {
    ...lowering,
    comments: file.comments ?? [],
    lowered: new Map(),
    newName: names.forFunction(),
    mayBeReact:
      scopes.hasJsx || [...scopes.offsetsOf.keys()].some((name) => /^use[A-Z]/.test(name)),
    avoidsOperators: false,
    extractsFunctions: hasWorkletDirective(program),
    variables: undefined,
    isEnclosed: false,
  };
  const lower = lowering.helpers.isGlobal ? lowerGlobalStatement : lowerStatement;
  program.body = program.body.flatMap((statement) => {
    if (!scopes.holdsMatch.has(statement)) return statement;
    const lowered = lower(statement, context);
    if (b.isWritten(statement)) restoreLostComments(located(statement), lowered, context.comments);
    return lowered;
  });
}

/** The top level of a classic script is shared by the whole page, so our variables stay out of it. */
function lowerGlobalStatement(statement: t.Statement, context: LowerContext): t.Statement[] {
  if (suspends(statement)) return lowerStatement(statement, context);
  if (variablesDeclaredBy(statement))
    return withVariables(context, (inner) => [lowerExpression(statement, inner)]);
  const block = b.blockStatement([]);
  moveComments(statement, [block]);
  block.body = lowerStatement(statement, context);
  const declaresOurs = !isDeclaration(statement) && block.body.some(isDeclaration);
  return declaresOurs ? [block] : moveComments(block, block.body);
}
