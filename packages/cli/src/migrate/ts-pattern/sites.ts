/** Converts ts-pattern's `match(…)` chains and `isMatching(…)` calls. */
import type * as t from "@babel/types";
import { isFunction, isStatement, located, nodeTest, rangeOf } from "babel-plugin-match/internal";
import type { Edit, Use } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import { Draft } from "../code/draft";
import type { Arm } from "../code/draft";
import { refuse } from "../code/refusal";
import { chooseName, keyOf } from "../code/source";
import type { Source } from "../code/source";
import type { MigrationContext, Site } from "../site";
import { writeArm } from "./arms";
import { exportOf } from "./library";
import { writePattern } from "./pattern";
import type { Naming } from "./pattern";
import { PatternReader } from "./read-pattern";

interface Link {
  method: string;
  call: t.CallExpression;
  nameStart: number;
}

const endings = ["otherwise", "exhaustive", "run"];

/** The method calls that follow `match(…)`, up to the one that ends the chain. */
function readLinks(start: t.CallExpression, source: Source): Link[] {
  const member = source.parentOf(start);
  const call = member && source.parentOf(member);
  if (
    member?.type !== "MemberExpression" ||
    call?.type !== "CallExpression" ||
    call.callee !== member
  )
    return [];
  const link = { method: keyOf(member) ?? "", call, nameStart: located(member.property).start };
  return endings.includes(link.method) ? [link] : [link, ...readLinks(call, source)];
}

function useOf(node: Node, source: Source): Use {
  const parent = source.parentOf(node);
  if (parent?.type === "ExpressionStatement") {
    // The last statement of a value block is a value.
    let outer: Node | undefined = parent;
    while (outer && outer.type !== "MatchArm" && !isFunction(outer)) outer = source.parentOf(outer);
    const match = outer?.type === "MatchArm" ? source.parentOf(outer) : undefined;
    const isInValue =
      match?.type === "MatchExpression" && source.analysis.uses.get(match) !== "statement";
    return isInValue ? "value" : "statement";
  }
  if (parent?.type === "ParenthesizedExpression")
    return useOf(parent, source) === "returned" ? "returned" : "value";
  const isArrowBody = parent?.type === "ArrowFunctionExpression" && parent.body === node;
  return isArrowBody || parent?.type === "ReturnStatement" ? "returned" : "value";
}

/** Whether `node` is the operand of something that binds more tightly than `&&`. */
function isTightOperand(node: Node, source: Source): boolean {
  const parent = source.parentOf(node);
  if (parent && "arguments" in parent) return parent.callee === node;
  if (parent && "object" in parent) return parent.object === node;
  return (
    /^(?:Binary|Unary|Await|TaggedTemplate|TS\w+)Expression$|^Class/.test(parent?.type ?? "") &&
    parent?.type !== "ClassProperty"
  );
}

/** Adds parentheses if the code around `node` would otherwise take `text` apart. */
function fitInPlace(text: string, node: Node, source: Source): string {
  const statement = source.nodes
    .filter(nodeTest("ExpressionStatement"))
    .find(({ start }) => start === node.start);
  const isWhole = statement?.expression === node && text.startsWith("match");
  if (isWhole || !(statement || isTightOperand(node, source))) return text;
  const previous = statement && source.siblingOf(statement, -1);
  return `${previous && !source.textOf(previous).endsWith(";") ? ";" : ""}(${text})`;
}

/** Whether ts-pattern's types accept a chain that `match-tsc` may not find exhaustive. */
function mayLackProof(links: Link[], arms: Arm[]): boolean {
  const last = arms.at(-1)?.head ?? "";
  if (
    last === "default" ||
    (/^when [a-z][\w$]*$/.test(last) && !/^when (?:true|false|null|undefined)$/.test(last))
  )
    return false;
  return (
    links.at(-1)?.method === "run" ||
    arms.some(({ head }) => / if \([\w$.]+\([\w$]+\)\)$/.test(head))
  );
}

function convertChain(start: t.CallExpression, links: Link[], context: MigrationContext): Edit {
  const { source } = context;
  const [subject, extra] = start.arguments;
  const node = links.at(-1)?.call;
  if (!subject || extra || subject.type === "SpreadElement")
    refuse("`match` does not have one subject");
  if (!node || !endings.includes(links.at(-1)?.method ?? "")) {
    refuse("the chain does not end here in `.otherwise`, `.exhaustive` or `.run`");
  }
  const draft = new Draft(source, node);
  const use = useOf(node, source);
  const arms: Arm[] = [];
  let resultType = start.typeParameters?.params[1];
  for (const { method, call, nameStart } of links) {
    if (method === "returnType") resultType = call.typeParameters?.params[0];
    else if (!["with", "when", "narrow", ...endings].includes(method))
      refuse(`\`.${method}\` is unknown`);
    else if (call.arguments.length > 0) {
      const arm = writeArm(method, call.arguments, { context, draft, subject, use });
      arms.push({ ...arm, origin: { start: nameStart, end: located(call).end } });
    }
  }
  const replaced = rangeOf(node);
  if (node.arguments.length === 0) {
    if (/\bNonExhaustiveError\b/.test(source.text))
      refuse("the file uses `NonExhaustiveError`, and a match throws `MatchError`");
    if (source.isTyped && mayLackProof(links, arms)) {
      const origin = { start: replaced.end, end: replaced.end };
      arms.push({
        origin,
        head: "default",
        body: 'throw new Error("No pattern matches the value")',
      });
    }
  }

  let text = draft.match(subject, arms, replaced);
  const parent = source.parentOf(node);
  const isDeclared =
    use === "returned"
      ? source.functionAround(node)?.returnType
      : parent?.type === "VariableDeclarator" &&
        "typeAnnotation" in parent.id &&
        parent.id.typeAnnotation;
  if (resultType && use !== "statement" && !isDeclared) {
    const type = draft.copy(resultType);
    if (parent?.type === "VariableDeclarator") {
      const { end } = located(parent.id);
      return draft.finish({ ...replaced, start: end }, `: ${type} = ${text}`);
    }
    if (/\breturn\b/.test(text) && use === "returned")
      refuse("its result has a type. Give that to the function");
    text = `(${text}) satisfies ${type} as ${type}`;
  }
  const isInList = source.parentOf(parent ?? node)?.type !== "IfStatement";
  const endsItself = use === "statement" && isInList && source.text[replaced.end] === ";";
  return draft.finish(
    { ...replaced, end: replaced.end + (endsItself ? 1 : 0) },
    fitInPlace(text, node, source),
  );
}

const isPrimary = nodeTest(
  "Identifier",
  "MemberExpression",
  "OptionalMemberExpression",
  "CallExpression",
  "ThisExpression",
  "ArrayExpression",
  "ParenthesizedExpression",
);

function convertTest(node: t.CallExpression, context: MigrationContext): Edit {
  const { source } = context;
  const [code, subject, extra] = node.arguments;
  if (!code || !subject || extra || subject.type === "SpreadElement")
    refuse("`isMatching` is not given a pattern and a value");
  const reader = new PatternReader(context);
  const pattern = reader.read(code);
  if (reader.predicates.length > 0) refuse("`P.when` is inside `isMatching`");
  const draft = new Draft(source, node);
  // A binding of `is` can be in scope in the rest of its statement.
  let statement: Node = node;
  while (!isStatement(statement) && statement !== source.program)
    statement = source.parentOf(statement) ?? source.program;
  const names = source.namesIn(statement).map(({ name }) => name);
  const naming: Naming = {
    isFree: (name) => names.includes(name) || source.analysis.scopes.globalNames.has(name),
    freshName(base) {
      const name = chooseName(base, (each) => names.includes(each));
      names.push(name);
      return name;
    },
  };
  const operand = isPrimary(subject) ? draft.copy(subject) : `(${draft.copy(subject)})`;
  const text = `${operand} is ${writePattern(pattern, naming)}`;
  return draft.finish(rangeOf(node), fitInPlace(text, node, source));
}

export function findTsPatternCalls(context: MigrationContext): Site[] {
  const { source } = context;
  return source.nodes.filter(nodeTest("CallExpression")).flatMap((call): Site[] => {
    const name = exportOf(call.callee, source);
    if (name === "isMatching")
      return [{ kind: "ts-pattern", node: call, convert: () => convertTest(call, context) }];
    if (name !== "match") return [];
    const links = readLinks(call, source);
    return [
      {
        kind: "ts-pattern",
        node: links.at(-1)?.call ?? call,
        convert: () => convertChain(call, links, context),
      },
    ];
  });
}
