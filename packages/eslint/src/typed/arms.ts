/** Typed rules judge an expression by the standard node around it, so arms need such nodes too. */
import { isCapitalised } from "babel-plugin-match/internal";
import type { Analysis } from "babel-plugin-match/internal";
import type ts from "typescript";
import { typescriptDialect } from "../dialects";
import { matchKeys } from "../shape";
import { asNode, hideParent, instanceofTest, isStatement, spanOf, walk, wrap } from "../tree";
import type { FalseParents, Node } from "../tree";
import { resultsOf } from "./node-maps";
import type { TypedServices } from "./node-maps";

const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);

const isThenable = (type: ts.Type): boolean =>
  membersOf(type).some((member) => member.getProperty("then"));

/** A result that is thrown away. `no-floating-promises` looks only at expression statements. */
function showDiscardedResult(
  body: Node,
  services: TypedServices,
  falseParents: FalseParents,
): void {
  const result = body.body as Node;
  if (isStatement(result) || result.type in matchKeys) return;
  const type = services.getTypeAtLocation(result);
  const element = type.getNumberIndexType();
  if (isThenable(type) || (element && isThenable(element))) {
    // As a directive, the statement is left alone by `no-unused-expressions`.
    body.body = Object.assign(wrap("ExpressionStatement", "expression", result), { directive: "" });
  } else {
    falseParents.set(result, { type: "ExpressionStatement", expression: result });
  }
}

/** A guard that is a promise always passes. `no-misused-promises` looks only at standard tests. */
function showPromisedGuard(guard: Node, services: TypedServices): void {
  const test = guard.test as Node;
  if (!isThenable(services.getTypeAtLocation(test))) return;
  const branch = (): Node => hideParent({ type: "MatchEmptyBlock", ...spanOf(test) });
  guard.test = Object.assign(wrap("ConditionalExpression", "test", test), {
    consequent: branch(),
    alternate: branch(),
  });
}

/** A name with a dot, in a pattern. */
function showMember(pattern: Node, services: TypedServices, falseParents: FalseParents): void {
  const member = pattern.expression as Node;
  // A pattern calls a method on its object, so for `unbound-method` this is as safe as `instanceof`.
  falseParents.set(member, instanceofTest(member, member));

  // Inside `Limits`, `no-unnecessary-qualifier` would fix `Limits.max` to `max`, which binds a name.
  const { name = "" } = member.property as { name?: string };
  if (pattern.pinned || pattern.type !== "MatchValuePattern" || isCapitalised(name)) return;
  const { isEnumDeclaration, isModuleDeclaration } = typescriptDialect().typescript;
  const owners = services.getSymbolAtLocation(member.object as Node)?.declarations ?? [];
  if (owners.some((owner) => isModuleDeclaration(owner) || isEnumDeclaration(owner))) {
    member.type = "MatchQualifiedName";
  }
}

function showMembers(pattern: Node, services: TypedServices, falseParents: FalseParents): void {
  walk(pattern, matchKeys, (node) => {
    const isNamed = node.type === "MatchValuePattern" || node.type === "MatchExtractorPattern";
    if (isNamed && (node.expression as Node).type === "MemberExpression")
      showMember(node, services, falseParents);
  });
}

export function showArmsToTypedRules(
  { uses, scopes }: Analysis,
  services: TypedServices,
  falseParents: FalseParents,
): void {
  const { TypeFlags } = typescriptDialect().typescript;
  for (const { pattern } of scopes.tests) showMembers(asNode(pattern), services, falseParents);
  for (const [match, use] of uses) {
    for (const arm of match.arms.map(asNode)) {
      if (use === "statement") showDiscardedResult(arm.body as Node, services, falseParents);
      if (arm.guard) showPromisedGuard(arm.guard as Node, services);
      for (const pattern of arm.patterns as Node[]) showMembers(pattern, services, falseParents);
    }
    // `(key) => match (key) { when "Escape" -> close() … }` does not confuse `void` with a value.
    for (const result of use === "returned" ? resultsOf(asNode(match)) : []) {
      const types = membersOf(services.getTypeAtLocation(result));
      if (types.some(({ flags }) => flags & TypeFlags.VoidLike)) {
        falseParents.set(result, { type: "ExpressionStatement", expression: result });
      }
    }
  }
}
