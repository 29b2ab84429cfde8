import type * as t from "@babel/types";
import type { CodegenContext } from "../codegen/context";
import type { GuardSetups } from "../hoist/hoister";
import * as b from "../output/build";
import type { Plans } from "../plan/plan";
import type { Node } from "../tree/nodes";

/** Where in its file the code that is being lowered stands. */
export interface LowerContext extends Omit<CodegenContext, "lowerCode"> {
  plans: Plans;
  guardSetups: GuardSetups;
  /** What each node that held a match was lowered to. */
  lowered: Map<Node, Node>;
  /** Line coverage counts only statements, so under a coverage tool each arm must be one. */
  isInstrumented: boolean;
  mayBeReact: boolean;
  /** Set in the arguments of a call whose functions are taken out of their file. */
  extractsFunctions: boolean;
  /** What to declare ahead of the current statement. A parameter or a field has none. */
  variables: Record<"let" | "var", string[]> | undefined;
  /** Gives a label for the loop or switch that a plain `break` would leave. */
  labelForBreak?: () => string;
}

/** Where the result of an arm goes. */
export type Destination = "return" | "discard" | { assignTo: string };

/** The statements that `lower` gives, after the variables that their expressions need. */
export function withVariables(
  context: LowerContext,
  lower: (context: LowerContext) => t.Statement[],
): t.Statement[] {
  const variables = { let: [], var: [] };
  const statements = lower({ ...context, variables });
  if (variables.let.length + variables.var.length === 0) return statements;
  return [
    ...b.declareNames("var", variables.var),
    ...b.declareNames("let", variables.let),
    ...statements,
  ];
}
