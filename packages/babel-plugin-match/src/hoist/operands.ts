import type * as t from "@babel/types";
import * as b from "../output/build";
import { isStable } from "../scope/variables";
import type { Scopes } from "../scope/variables";
import { isIntrinsicTag, isWrapper, nodeTest, unwrap } from "../tree/host-nodes";
import type { Node } from "../tree/nodes";
import { suspends } from "../tree/walk";

/** A part of an expression that is evaluated whenever the expression is. */
export interface Operand {
  value: t.Expression;
  replace(value: t.Expression): void;
  /** What the expression does to the value at once, before it evaluates the next operand. */
  effect?: "iterate" | "copy" | "stringify" | "toKey";
  /** The name that a class would take from standing here. */
  name?: string;
}

const isNoValue = nodeTest(
  "Super",
  "Import",
  "PrivateName",
  "JSXEmptyExpression",
  "ArgumentPlaceholder",
);

function field<Key extends string>(
  holder: Partial<Record<Key, t.Node | null>>,
  key: Key,
  effect?: Operand["effect"],
): Operand[] {
  const value = holder[key];
  return value && !isNoValue(value)
    ? [{ value: value as t.Expression, replace: (next) => (holder[key] = next), effect }]
    : [];
}

function items(list: (t.Node | null)[], effect?: Operand["effect"]): Operand[] {
  const byIndex = list as unknown as Record<string, t.Node | null>;
  return list.flatMap((item, index) =>
    item?.type === "SpreadElement"
      ? field(item, "argument", "iterate")
      : field(byIndex, String(index), effect),
  );
}

function propertyOperands(property: t.ObjectExpression["properties"][number]): Operand[] {
  if (property.type === "SpreadElement") return field(property, "argument", "copy");
  const key = property.computed ? field(property, "key", "toKey") : [];
  if (property.type === "ObjectMethod") return key;
  const replace = (value: t.Expression): void => {
    if (property.shorthand && value !== property.value) b.expandShorthand(property);
    property.value = value;
  };
  const name = property.computed
    ? undefined
    : String(Object(property.key).name ?? Object(property.key).value);
  return [...key, { value: property.value as t.Expression, replace, name }];
}

/** An element that stands bare in JSX needs braces once a variable takes its place. */
function jsxPart(
  part: t.Node | null | undefined,
  put: (part: t.JSXExpressionContainer | t.JSXElement | t.JSXFragment) => void,
): Operand[] {
  if (part?.type === "JSXExpressionContainer") return field(part, "expression");
  if (part?.type === "JSXSpreadChild") return field(part, "expression", "iterate");
  if (part?.type !== "JSXElement" && part?.type !== "JSXFragment") return [];
  const replace = (value: t.Expression): void =>
    put(value === part ? part : { type: "JSXExpressionContainer", expression: value });
  return [{ value: part, replace }];
}

function tagAsValue(tag: t.JSXIdentifier | t.JSXMemberExpression): t.Expression {
  if (tag.type === "JSXMemberExpression")
    return b.memberExpression(tagAsValue(tag.object), tag.property.name);
  return tag.name === "this" ? b.thisExpression() : b.withLocation(tag, b.identifier(tag.name));
}

function tagOperand({ openingElement, closingElement }: t.JSXElement, scopes: Scopes): Operand[] {
  const tag = openingElement.name;
  if (tag.type === "JSXNamespacedName" || isStable(tag, scopes) || isIntrinsicTag(tag)) return [];
  const value = tagAsValue(tag);
  const replace = (next: t.Expression): void => {
    if (next === value || next.type !== "Identifier") return;
    for (const element of [openingElement, closingElement]) {
      if (element) element.name = { type: "JSXIdentifier", name: next.name };
    }
  };
  return [{ value, replace }];
}

/**
 * The operands of `node`, in the order of evaluation. Those that may be skipped are left out, and so
 * is all of a kind of node that we do not know: a match there is compiled in place.
 */
export function operandsOf(node: Node, scopes: Scopes): Operand[] {
  if (isWrapper(node)) return field(node, "expression");
  switch (node.type) {
    case "MatchExpression":
      return items(node.subjects);
    case "IsExpression":
      return field(node, "subject");
    case "ArrayExpression":
      return items(node.elements);
    case "ObjectExpression":
      return node.properties.flatMap(propertyOperands);
    case "SequenceExpression":
      return items(node.expressions);
    case "TemplateLiteral":
      return items(node.expressions, "stringify");
    case "TaggedTemplateExpression":
      return [...field(node, "tag"), ...items(node.quasi.expressions)];
    case "CallExpression":
    case "NewExpression":
      return [...field(node, "callee"), ...items(node.arguments)];
    case "ImportExpression":
      return [...field(node, "source"), ...field(node, "options")];
    case "MemberExpression":
      return [...field(node, "object"), ...(node.computed ? field(node, "property") : [])];
    case "OptionalMemberExpression":
      return field(node, "object");
    case "OptionalCallExpression":
      return field(node, "callee");
    case "BinaryExpression":
      return [...field(node, "left"), ...field(node, "right")];
    case "LogicalExpression":
      return field(node, "left");
    case "ConditionalExpression":
      return field(node, "test");
    case "AssignmentExpression":
      if (node.operator !== "=") return field(node, "left");
      return [...targetOperands(node.left, scopes), ...field(node, "right")];
    case "UnaryExpression":
    case "UpdateExpression":
    case "AwaitExpression":
    case "YieldExpression":
      return field(node, "argument");
    case "ClassExpression":
    case "ClassDeclaration": {
      // Decorators run first, and the name of a class expression is in scope only within it.
      const mustStay = node.decorators?.length || (node.type === "ClassExpression" && node.id);
      return node.superClass && (!mustStay || suspends(node.superClass))
        ? field(node, "superClass")
        : [];
    }
    case "JSXElement":
    case "JSXFragment": {
      const children = node.children.flatMap((child, index) =>
        jsxPart(child, (part) => (node.children[index] = part)),
      );
      if (node.type === "JSXFragment") return children;
      const attributes = node.openingElement.attributes.flatMap((attribute) =>
        attribute.type === "JSXAttribute"
          ? jsxPart(attribute.value, (part) => (attribute.value = part))
          : field(attribute, "argument", "copy"),
      );
      return [...tagOperand(node, scopes), ...attributes, ...children];
    }
    default:
      return [];
  }
}

/** What is evaluated to find the place that an assignment writes to. */
function targetOperands(target: t.Node, scopes: Scopes): Operand[] {
  const bare = unwrap(target);
  return bare.type === "MemberExpression" ? operandsOf(bare, scopes) : [];
}
