/** Turns one call of a chain, with its predicates and its handler, into an arm. */
import type * as t from "@babel/types";
import {
  canComplete,
  isFunction,
  namePath,
  nodesIn,
  nodeTest,
  rangeOf,
  unwrap,
} from "babel-plugin-match/internal";
import type { Use } from "babel-plugin-match/internal";
import type { Node } from "babel-plugin-match/parser";
import type { Draft } from "../code/draft";
import { ownNodesIn, returnsIn } from "../code/flow";
import { refuse } from "../code/refusal";
import { keyOf } from "../code/source";
import { copyLoneStatement, copyResult, dropReturns } from "../code/value-block";
import type { MigrationContext } from "../site";
import { Binder } from "./binder";
import { writePattern } from "./pattern";
import type { Pattern } from "./pattern";
import { anonymous, PatternReader, quote } from "./read-pattern";
import type { Predicate } from "./read-pattern";

export interface Chain {
  context: MigrationContext;
  draft: Draft;
  subject: t.Node;
  use: Use;
}

type InlineFunction = t.ArrowFunctionExpression | t.FunctionExpression;
/** What ts-pattern passes to a handler: a value, or an object of named selections. */
type Argument = Pattern | Map<string | symbol, Pattern>;

const isInline = nodeTest("ArrowFunctionExpression", "FunctionExpression");
const bindsLoosely = nodeTest("LogicalExpression", "ConditionalExpression", "AssignmentExpression");

/** Refuses a function whose body would mean something else outside it. */
function checkInlining(node: InlineFunction, { source }: MigrationContext): void {
  if (node.async || node.generator) refuse("a handler or predicate is async or a generator");
  const { body, params } = node;
  if (body.type === "BlockStatement" && body.directives.length > 0)
    refuse("a handler has a directive");
  const isSloppy = source.program.sourceType === "script";
  const leaks = (each: Node): boolean =>
    (each.type === "VariableDeclaration" && each.kind === "var") ||
    (isSloppy && each.type === "FunctionDeclaration");
  if (ownNodesIn([body]).some(leaks))
    refuse("a handler declares a `var` or a function, which would leak out of its arm");
  if (nodesIn(body).some((each) => source.isGlobal(each, "eval"))) refuse("a handler uses `eval`");
  if (node.type === "ArrowFunctionExpression") return;
  const hasOwnThis = (each: Node): boolean =>
    isFunction(each) && each.type !== "ArrowFunctionExpression";
  const usesFunction = (each: Node): boolean =>
    each.type === "ThisExpression" ||
    each.type === "MetaProperty" ||
    (each.type === "Identifier" && ["this", "arguments"].includes(each.name));
  const callsItself = source.namesIn(body).some(({ name }) => name === node.id?.name);
  if (
    callsItself ||
    [...params, body].flatMap((each) => nodesIn(each, hasOwnThis)).some(usesFunction)
  ) {
    refuse("a `function` uses its own `this`, `arguments` or name");
  }
}

function writePredicate(
  { pattern, test }: Predicate,
  binder: Binder,
  { context, draft }: Chain,
  isAlone: boolean,
): string {
  const { source } = context;
  if (!isInline(test)) {
    // ts-pattern calls a method without its object, which only those of the globals are sure to allow.
    const isBuiltIn =
      test.type === "MemberExpression" &&
      namePath(test)?.length === 2 &&
      test.object.type === "Identifier" &&
      !source.variableOf(test.object);
    if (test.type !== "Identifier" && !isBuiltIn)
      refuse(`the predicate ${quote(source.textOf(test))} is no function or name`);
    return `${draft.copy(test)}(${binder.nameOf(pattern)})`;
  }
  checkInlining(test, context);
  if (test.returnType && /\bis\b/.test(source.textOf(test.returnType))) {
    refuse("a predicate is a type guard. Give it a name, so that the arm's guard can call it");
  }
  const [only, ...others] = test.body.type === "BlockStatement" ? test.body.body : [];
  const condition =
    test.body.type !== "BlockStatement"
      ? test.body
      : only?.type === "ReturnStatement" && others.length === 0 && only.argument;
  if (!condition || returnsIn([condition]).length > 0) refuse("a predicate has several statements");
  const [parameter, extra] = test.params;
  if (extra || (parameter && !binder.canBind(parameter, pattern, test))) {
    refuse("the parameters of a predicate cannot become bindings");
  }
  if (parameter) binder.bind(parameter, pattern, test);
  const text = copyResult(condition, draft);
  return !isAlone && bindsLoosely(unwrap(condition)) ? `(${text})` : text;
}

/** Binds a parameter in the pattern, or else gives the declarations that the body must start with. */
function bindParameter(
  parameter: t.Node,
  argument: Argument | undefined,
  handler: InlineFunction,
  binder: Binder,
): string[] {
  const { draft } = binder;
  if (!binder.isUsed(parameter, handler)) return [];
  if (!argument || parameter.type === "RestElement" || parameter.type === "AssignmentPattern") {
    refuse(`the parameter ${quote(draft.source.textOf(parameter))} cannot become a binding`);
  }
  if (argument instanceof Map) {
    if (parameter.type !== "ObjectPattern")
      refuse("a handler takes its selections as one object. Destructure it");
    return parameter.properties.flatMap((property) =>
      bindParameter(
        property.type === "ObjectProperty" ? property.value : property,
        argument.get(keyOf(property) ?? ""),
        handler,
        binder,
      ),
    );
  }
  if (binder.canBind(parameter, argument, handler)) {
    binder.bind(parameter, argument, handler);
    return [];
  }
  const isWritten = draft.source.namesIn(handler.body).some((id) => {
    const variable = draft.source.variableOf(id);
    return variable?.declaredBy === handler && variable.isReassigned;
  });
  return [`${isWritten ? "let" : "const"} ${draft.copy(parameter)} = ${binder.nameOf(argument)};`];
}

function writeBody(
  { body }: InlineFunction,
  declarations: string[],
  { draft, use }: Chain,
): string {
  const hasEarlyReturn = (): never =>
    refuse("a handler returns early, which an arm can do only in `return match …`");
  if (body.type !== "BlockStatement") {
    if (use !== "returned" && returnsIn([body]).length > 0) hasEarlyReturn();
    const result = copyResult(body, draft);
    const isNothing = use === "statement" && /^(?:undefined|void 0|null)$/.test(result);
    if (declarations.length === 0) return isNothing ? "{}" : result;
    const isAmbiguous = /^(?:function|class|async\s+function|let)\b/.test(result);
    return draft.block(...declarations, (isAmbiguous ? `(${result})` : result) + draft.semicolon);
  }
  const statements = body.body;
  const returnsOnce = use === "returned" || returnsIn(statements).length <= 1;
  const lone = declarations.length === 0 && returnsOnce && copyLoneStatement(statements, draft);
  if (lone) return lone;
  if (statements.length === 0 && use !== "statement") return "undefined";

  const needsResult = use !== "statement" && canComplete(statements);
  const keepsReturns = needsResult
    ? returnsIn(statements).length > 0
    : !dropReturns(statements, draft, use !== "returned");
  if (keepsReturns && use !== "returned") hasEarlyReturn();
  return draft.block(
    ...declarations,
    draft.copyStatements(statements, rangeOf(body)),
    needsResult ? `undefined${draft.semicolon}` : "",
  );
}

/** Writes the call of a handler that is given by name, with as many arguments as it can see. */
function writeCall(
  handler: t.Node,
  values: Argument[],
  binder: Binder,
  { source, definitions }: MigrationContext,
): string {
  const definition = handler.type === "Identifier" ? definitions.find(handler, source) : undefined;
  const called = definition?.node;
  if (!definition || !isFunction(called))
    refuse(
      `the handler ${quote(source.textOf(handler))} is not a function that this project declares`,
    );
  const seesAll =
    called.params.some(({ type }) => type === "RestElement") ||
    definition.source.namesIn(called).some(({ name }) => name === "arguments");
  const names = (seesAll ? values : values.slice(0, called.params.length)).map((value) =>
    value instanceof Map
      ? refuse("a handler that is given by name takes named selections")
      : binder.nameOf(value),
  );
  return `${source.textOf(handler)}(${names.join(", ")})`;
}

/** @param method `with`, `when`, or a method whose only argument takes any value. */
export function writeArm(
  method: string,
  code: t.Node[],
  chain: Chain,
): { head: string; body: string } {
  const { context, draft, subject } = chain;
  const tests = code.slice(0, -1).map(unwrap);
  const last = code.at(-1);
  if (!last) refuse(`\`.${method}\` has no handler`);
  const handler = unwrap(last);

  const [, second] = tests;
  const isGuard =
    second &&
    tests.length === 2 &&
    isFunction(context.definitions.find(second, context.source)?.node);
  const guard = method === "when" || isGuard ? tests.pop() : undefined;
  const reader = new PatternReader(context);
  const pattern: Pattern = method === "with" ? reader.readAlternatives(tests) : { kind: "any" };
  const { selections } = reader;
  const predicates = [...reader.predicates, ...(guard ? [{ pattern, test: guard }] : [])];

  const binder = new Binder(pattern, subject, code, draft);
  const selected = selections.get(anonymous) ?? (selections.size > 0 ? selections : pattern);
  const values = method === "with" || method === "when" ? [selected, pattern] : [pattern];
  let body: string;
  if (isInline(handler)) {
    checkInlining(handler, context);
    if (handler.returnType) refuse("a handler has a return type, which an arm cannot have");
    const declarations = handler.params.flatMap((each, index) =>
      bindParameter(each, values[index], handler, binder),
    );
    body = writeBody(handler, declarations, chain);
  } else {
    body = writeCall(handler, values, binder, context);
  }
  const conditions = predicates.map((each) =>
    writePredicate(each, binder, chain, predicates.length === 1),
  );
  const head = `when ${writePattern(pattern, binder)}${conditions.length > 0 ? ` if (${conditions.join(" && ")})` : ""}`;
  return { head: head === "when _" ? "default" : head, body };
}
