/** The primitives that the file declares under a name: constants, enums and tables of them. */
import type * as t from "@babel/types";
import type { Scopes } from "../scope/variables";
import { isMember, unwrap } from "../tree/host-nodes";
import type { Node } from "../tree/nodes";
import { located } from "../tree/walk";
import { definitionOf, globalPath, isUsedOnly } from "./definitions";

type Value = string | number | symbol;
type Members = Map<string | undefined, Value | undefined>;

const membersByDefinition = new WeakMap<Node, Members>();

/** The value of `ADD` or `Op.Add`. A symbol stands for the one that the code will make. */
export function constantNamed(code: t.Node, scopes: Scopes): Value | undefined {
  if (code.type !== "MemberExpression") return valueOf(definitionOf(code, scopes), scopes);
  const definition = definitionOf(code.object, scopes);
  if (!definition || code.computed) return undefined;
  const members = membersByDefinition.get(definition) ?? membersOf(code.object, definition, scopes);
  membersByDefinition.set(definition, members);
  return members.get(nameOf(code.property));
}

function nameOf(key: t.Node): string | undefined {
  if (key.type === "Identifier") return key.name;
  return key.type === "StringLiteral" ? key.value : undefined;
}

function valueOf(node: Node | undefined, scopes: Scopes): Value | undefined {
  if (node?.type === "StringLiteral" || node?.type === "NumericLiteral") return node.value;
  if (node?.type === "UnaryExpression" && node.operator === "-")
    return node.argument.type === "NumericLiteral" ? -node.argument.value : undefined;
  if (node?.type !== "CallExpression") return undefined;
  const callee = globalPath(node.callee, scopes);
  const [key] = node.arguments;
  if (callee === "Symbol") return Symbol(located(node).start);
  const isRegistered = callee === "Symbol.for" && key?.type === "StringLiteral";
  return isRegistered ? Symbol(`for ${key.value}`) : undefined;
}

/** The object literal that `definition` is, or freezes. */
export function tableOf(
  definition: Node | undefined,
  scopes: Scopes,
): t.ObjectExpression | undefined {
  const isFrozen =
    definition?.type === "CallExpression" &&
    globalPath(definition.callee, scopes) === "Object.freeze";
  const [table] = isFrozen ? definition.arguments.map(unwrap) : [definition];
  return table?.type === "ObjectExpression" ? table : undefined;
}

function membersOf(name: t.Node, definition: Node, scopes: Scopes): Members {
  const { variableOf, writtenMembers } = scopes;
  const isWritten = variableOf.get(name)?.references.some((use) => writtenMembers.has(use.parent));
  if (definition.type === "TSEnumDeclaration" && !isWritten) return enumMembers(definition, scopes);

  const table = tableOf(definition, scopes);
  const isFrozen = table !== definition;
  const members: Members = new Map();
  if (!table) return members;
  for (const property of table.properties) {
    if (property.type !== "ObjectProperty" || property.computed) return new Map();
    members.set(nameOf(property.key), valueOf(unwrap(property.value), scopes));
  }
  members.delete(undefined);
  members.delete("__proto__");
  // A method could change the table through `this`.
  const isOnlyRead =
    !isWritten &&
    ![...members.values()].includes(undefined) &&
    isUsedOnly(name, scopes, ({ parent }) => isMember(parent));
  return isFrozen || isOnlyRead ? members : new Map();
}

function enumMembers(declaration: t.TSEnumDeclaration, scopes: Scopes): Members {
  const members: Members = new Map();
  let previous: Value | undefined = -1;
  // Babel 8 puts the members in a body.
  for (const { id, initializer } of (declaration.body ?? declaration).members) {
    if (initializer) previous = valueOf(initializer, scopes);
    else previous = typeof previous === "number" ? previous + 1 : undefined;
    members.set(nameOf(id), previous);
  }
  members.delete(undefined);
  return members;
}
