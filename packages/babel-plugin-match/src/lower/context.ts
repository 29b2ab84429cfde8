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
  variables: Variables | undefined;
  /** Set inside JSX, a call or the like, whose parts another compiler may run apart. */
  isEnclosed: boolean;
  /** Gives a label for the loop or switch that a plain `break` would leave. */
  labelForBreak?: () => string;
}

/** Where the result of an arm goes. */
export type Destination = "return" | "discard" | { assignTo: string };

export interface Variables {
  let: string[];
  var: string[];
  /** Takes the bindings of `is`. It is missing where no block can keep them from later code. */
  bindings?: string[];
}

/** The statements that `lower` gives, after the variables that their expressions need. */
export function withVariables(
  context: LowerContext,
  lower: (context: LowerContext) => t.Statement[],
  canBeBlock = false,
): t.Statement[] {
  const variables: Variables = { let: [], var: [], bindings: canBeBlock ? [] : undefined };
  const statements = lower({ ...context, variables, isEnclosed: false });
  const { bindings = [] } = variables;
  if (variables.let.length + variables.var.length + bindings.length === 0) return statements;
  const whole = [
    ...b.declareNames("var", variables.var),
    ...b.declareNames("let", [...bindings, ...variables.let]),
    ...statements,
  ];
  return bindings.length > 0 ? [b.blockStatement(whole)] : whole;
}
