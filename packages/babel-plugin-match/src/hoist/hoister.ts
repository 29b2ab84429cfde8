import type * as t from "@babel/types";
import { rename } from "../codegen/binding-names";
import * as b from "../output/build";
import { MAX_CONDITIONAL_ARMS } from "../codegen/expression";
import type { Names } from "../output/names";
import {
  bindingsOf,
  emittedName,
  isCaptured,
  isStable,
  undeclaredBindings,
} from "../scope/variables";
import type { Scopes } from "../scope/variables";
import { isFunctionExpression, isPrimitiveLiteral, unwrap } from "../tree/host-nodes";
import type { MatchArm, MatchExpression, Node } from "../tree/nodes";
import { suspends, testsInChain } from "../tree/walk";
import { operandsOf } from "./operands";
import type { Operand } from "./operands";

/** The statements that must run before each guard that had a match hoisted out of it. */
export type GuardSetups = Map<MatchArm, t.Statement[]>;

/** The parts of `node` that may be skipped. */
function conditionalParts(node: Node): t.Node[] {
  if (node.type === "LogicalExpression" || node.type === "AssignmentExpression")
    return [node.right];
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate];
  if (node.type === "OptionalMemberExpression") return [node.property];
  if (node.type !== "OptionalCallExpression") return [];
  return node.arguments.map((input) => (input.type === "SpreadElement" ? input.argument : input));
}

/** Knows which expressions need statements ahead of them, and makes the variables for that. */
export class Hoister {
  readonly guardSetups: GuardSetups = new Map();
  readonly #needs = new Map<Node, boolean>();
  readonly #temporaries = new Set<string>();

  constructor(
    readonly scopes: Scopes,
    private readonly names: Names,
    private readonly isInstrumented: boolean,
  ) {}

  /** Whether a match can be neither a function, since it suspends, nor a chain of `?:`. */
  mustBeStatements(match: MatchExpression): boolean {
    if (!match.arms.some(suspends)) return false;
    const { scopes } = this;
    // Coverage tools count statements, and `eval` must find each binding under its own name.
    if (this.isInstrumented || scopes.isDynamic) return true;
    return (
      match.arms.length > MAX_CONDITIONAL_ARMS ||
      match.arms.some((arm) => {
        const { guard, body } = arm;
        // Only statements give a binding that a closure keeps a `const` of its own.
        const bindings = [arm, ...testsInChain(guard)].flatMap((each) => bindingsOf(each, scopes));
        if (body.type === "BlockStatement" || bindings.some(isCaptured)) return true;
        const value = body.type === "ThrowStatement" ? body.argument : body;
        return this.needsStatements(guard) || this.needsStatements(value);
      })
    );
  }

  /** Whether an expression is, or has among its operands, a match that must be statements. */
  needsStatements(node: Node | null | undefined): boolean {
    if (!node || !this.scopes.holdsMatch.has(node)) return false;
    let needs = this.#needs.get(node);
    if (needs === undefined) {
      const operands = operandsOf(node, this.scopes).map(({ value }) => value);
      needs =
        (node.type === "MatchExpression" && this.mustBeStatements(node)) ||
        [...operands, ...conditionalParts(node)].some((part) => this.needsStatements(part));
      this.#needs.set(node, needs);
    }
    return needs;
  }

  /** Call it once a part of `node` has been replaced, or for a new node that holds a match. */
  reconsider(node: Node): void {
    this.scopes.holdsMatch.add(node);
    this.#needs.delete(node);
  }

  /** Whether an operand comes to the same if it is evaluated later. */
  canWait({ value, effect }: Pick<Operand, "value" | "effect">): boolean {
    const bare = unwrap(value);
    if (isPrimitiveLiteral(bare)) return true;
    if (effect) return false;
    if (bare.type !== "Identifier")
      return bare.type === "ThisExpression" || isFunctionExpression(bare);
    if (this.scopes.variableOf.has(bare)) return isStable(bare, this.scopes);
    // `eval` and `require` must be called by their own names to do their work.
    return this.#temporaries.has(bare.name) || ["undefined", "eval", "require"].includes(bare.name);
  }

  /** Once a chain of `&&` is split, the bindings of its `is` expressions must outlive each part. */
  declareBindingsOf(chain: Node, ahead: t.Statement[]): void {
    for (const variable of undeclaredBindings(chain, this.scopes)) {
      rename(variable.name, [variable], { scopes: this.scopes, names: this.names });
      variable.isDeclared = true;
      ahead.push(...b.declareNames("let", [emittedName(variable)]));
    }
  }

  /** Adds a variable to `ahead`, and gives a reference to it. */
  declare(
    kind: "const" | "let",
    hint: string,
    value: t.Expression | null,
    ahead: t.Statement[],
  ): t.Identifier {
    const name = this.names.forFile(hint);
    this.#temporaries.add(name);
    ahead.push(b.variableDeclaration(kind, b.identifier(name), value && b.keepAnonymous(value)));
    return b.identifier(name);
  }
}
