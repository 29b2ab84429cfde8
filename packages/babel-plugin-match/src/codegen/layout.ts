/** Writes the outline of a match as statements, with as few labels and blocks as it can. */
import type * as t from "@babel/types";
import * as b from "../output/build";
import { canComplete } from "../tree/completion";
import { isDeclaration } from "../tree/host-nodes";
import { joinTests, makeOptionalRead, nameCheckedBy } from "./null-checks";

/** Control falls through each item but a result, which ends the match. */
export type Item =
  | { kind: "statements"; statements: t.Statement[] }
  | { kind: "if"; test: t.Expression; then: Outline }
  | {
      kind: "switch";
      value: t.Expression;
      cases: { labels: t.Expression[]; then: Outline }[];
      hasUndefined: boolean;
    }
  /** Keeps declarations from the items around it. */
  | { kind: "scope"; then: Outline }
  | { kind: "result"; statements: t.Statement[] };

export type Outline = Item[];

/** Each `else if` nests, and every pass over the tree recurses along it. */
const MAX_ELSE_CHAIN = 20;

/** Whether every way through `outline` comes to a result. */
export function isTotal(outline: Outline): boolean {
  return outline.some(
    (item) => item.kind === "result" || (item.kind === "scope" && isTotal(item.then)),
  );
}

/** Applies `change` to each outline directly inside `item`. */
export function mapOutlines(item: Item, change: (outline: Outline) => Outline): Item {
  if (item.kind !== "switch") return "then" in item ? { ...item, then: change(item.then) } : item;
  return { ...item, cases: item.cases.map((each) => ({ ...each, then: change(each.then) })) };
}

/** Joins `if (a) { if (b) … }` into `if (a && b) …`, and a test for `null` with its `switch`. */
function joinIfs(outline: Outline): Outline {
  return outline.map((item) => {
    if (item.kind !== "if") return mapOutlines(item, joinIfs);
    const tests = [item.test];
    let [only, ...others] = item.then;
    while (only?.kind === "if" && others.length === 0) {
      tests.push(only.test);
      [only, ...others] = only.then;
    }
    const then = joinIfs(only ? [only, ...others] : []);
    const [inner] = then;
    const name = nameCheckedBy(tests.at(-1) ?? item.test);
    const isSwitch = inner?.kind === "switch" && then.length === 1 && !inner.hasUndefined;
    if (isSwitch && name && makeOptionalRead(inner.value, name)) tests.pop();
    return inner && tests.length === 0 ? inner : { kind: "if", test: joinTests(tests), then };
  });
}

function hasComments(node: t.Node): boolean {
  return !!(node.leadingComments ?? node.innerComments ?? node.trailingComments);
}

/** `statements` are to be all that a block holds, so a block among them may be needless. */
function unnest(statements: t.Statement[]): t.Statement[] {
  const [first, ...others] = statements;
  const isNeedless =
    first?.type === "BlockStatement" && others.every(({ type }) => type === "BreakStatement");
  return isNeedless && !hasComments(first) ? unnest([...first.body, ...others]) : statements;
}

export function toBlock(statements: t.Statement[]): t.BlockStatement {
  return b.blockStatement(unnest(statements));
}

/** A lone `return` or `throw` needs no braces, and each block is a scope for Babel to crawl. */
function toBranch(statements: t.Statement[]): t.Statement {
  const block = toBlock(statements);
  const [only] = block.body;
  const isExit = only?.type === "ReturnStatement" || only?.type === "ThrowStatement";
  return isExit && block.body.length === 1 && !hasComments(only) ? only : block;
}

function switchCases(labels: (t.Expression | null)[], statements: t.Statement[]): t.SwitchCase[] {
  const ended = unnest(canComplete(statements) ? [...statements, b.breakStatement()] : statements);
  const consequent = ended.some(isDeclaration) ? [b.blockStatement(ended)] : ended;
  return labels.map((test, index) => ({
    type: "SwitchCase",
    test,
    consequent: index === labels.length - 1 ? consequent : [],
  }));
}

/** Whether `else` and `default` can do all the falling through. */
function fitsElse(outline: Outline): boolean {
  if (outline.length > MAX_ELSE_CHAIN) return false;
  const isClosed = (inner: Outline): boolean => isTotal(inner) && fitsElse(inner);
  return outline.every((item, index) => {
    if (item.kind === "if") return isClosed(item.then);
    if (item.kind === "switch") return item.cases.every(({ then }) => isClosed(then));
    const isLast = index === outline.length - 1;
    return (
      item.kind === "statements" || (isLast && (item.kind === "result" || isClosed(item.then)))
    );
  });
}

function layOutWithElse([item, ...rest]: Outline): t.Statement[] {
  switch (item?.kind) {
    case undefined:
      return [];
    case "statements":
    case "result":
      return [...item.statements, ...layOutWithElse(rest)];
    case "scope":
      return [toBlock(layOutWithElse(item.then))];
    case "if": {
      const otherwise = toBlock(layOutWithElse(rest));
      const [only, ...others] = otherwise.body;
      const alternate = only?.type === "IfStatement" && others.length === 0 ? only : otherwise;
      const consequent = toBlock(layOutWithElse(item.then));
      return [b.ifStatement(item.test, consequent, only ? alternate : null)];
    }
    case "switch": {
      const cases = [
        ...item.cases.flatMap(({ labels, then }) => switchCases(labels, layOutWithElse(then))),
        ...switchCases([null], layOutWithElse(rest)),
      ];
      return [{ type: "SwitchStatement", discriminant: item.value, cases }];
    }
  }
}

/** @param isLast Whether the end of `outline` is the end of the match. */
function layOutWithExits(outline: Outline, exit: () => t.Statement, isLast = false): t.Statement[] {
  return outline.flatMap((item, index): t.Statement | t.Statement[] => {
    const endsMatch = isLast && index === outline.length - 1;
    switch (item.kind) {
      case "statements":
        return item.statements;
      case "result": {
        const { statements } = item;
        return endsMatch || !canComplete(statements) ? statements : [...statements, exit()];
      }
      case "scope":
        return toBlock(layOutWithExits(item.then, exit, endsMatch));
      case "if":
        return b.ifStatement(item.test, toBranch(layOutWithExits(item.then, exit)));
      case "switch": {
        const cases = item.cases.flatMap(({ labels, then }) =>
          switchCases(labels, layOutWithExits(then, exit)),
        );
        return { type: "SwitchStatement", discriminant: item.value, cases };
      }
    }
  });
}

function allResultsJump(outline: Outline): boolean {
  return outline.every((item) => {
    if (item.kind === "switch") return item.cases.every(({ then }) => allResultsJump(then));
    if ("then" in item) return allResultsJump(item.then);
    return item.kind === "statements" || !canComplete(item.statements);
  });
}

interface LayoutOptions {
  newLabel(): string;
  /** Whether to use `else` even after a `return`. */
  prefersElse: boolean;
  joinsTests: boolean;
}

/** @param total An outline in which every way comes to a result. */
export function layOut(total: Outline, options: LayoutOptions): t.Statement[] {
  const outline = options.joinsTests ? joinIfs(total) : total;
  if ((options.prefersElse || !allResultsJump(outline)) && fitsElse(outline))
    return layOutWithElse(outline);
  let label: string | undefined;
  const exit = (): t.Statement => b.breakStatement((label ??= options.newLabel()));
  const statements = layOutWithExits(outline, exit, true);
  return label === undefined
    ? statements
    : [b.labeledStatement(label, b.blockStatement(statements))];
}

/** The statements of a user's block: in a block of their own if they declare anything. */
export function unwrapBlock(block: t.BlockStatement): t.Statement[] {
  return hasComments(block) || block.body.some(isDeclaration) ? [block] : block.body;
}
