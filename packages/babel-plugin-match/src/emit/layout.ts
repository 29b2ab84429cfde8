/** Writes the outline of a match as statements, with as few labels and blocks as it can. */
import type * as t from "@babel/types";
import * as b from "./build";

export interface OutlineCase {
  labels: t.Expression[];
  then: Outline;
}

/** Control falls through each item but a result, which ends the match. */
export type Item =
  | { is: "statements"; statements: t.Statement[] }
  | { is: "if"; condition: t.Expression; then: Outline }
  | { is: "switch"; value: t.Expression; cases: OutlineCase[] }
  /** Keeps declarations from the items around it. */
  | { is: "scope"; then: Outline }
  | { is: "result"; statements: t.Statement[] };

export type Outline = Item[];

/** Each `else if` nests, and every pass over the tree recurses along it. */
const MAX_ELSE_CHAIN = 20;

/** Whether every way through `outline` comes to a result. */
export function isTotal(outline: Outline): boolean {
  return outline.some(
    (item) => item.is === "result" || (item.is === "scope" && isTotal(item.then)),
  );
}

/** Whether control can never reach the end of `statements`. */
function jumps(statements: t.Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.type === "BlockStatement") return jumps(last.body);
  if (last?.type === "IfStatement")
    return !!last.alternate && jumps([last.consequent]) && jumps([last.alternate]);
  return /^(?:Return|Throw|Break|Continue)Statement$/.test(last?.type ?? "");
}

function isDeclaration({ type }: t.Statement): boolean {
  return type.endsWith("Declaration");
}

/** `statements` are to be all that a block holds, so a block among them may be needless. */
function unnested(statements: t.Statement[]): t.Statement[] {
  const [first, ...others] = statements;
  const isNeedless =
    first?.type === "BlockStatement" && others.every(({ type }) => type === "BreakStatement");
  if (!isNeedless || first.leadingComments || first.innerComments || first.trailingComments)
    return statements;
  return unnested([...first.body, ...others]);
}

function asBlock(statements: t.Statement[]): t.BlockStatement {
  return b.block(unnested(statements));
}

/** A lone `return` or `throw` needs no braces, and each block is a scope for Babel to crawl. */
function asBranch(statements: t.Statement[]): t.Statement {
  const block = asBlock(statements);
  const [only] = block.body;
  const isJump = only?.type === "ReturnStatement" || only?.type === "ThrowStatement";
  return isJump && block.body.length === 1 && !only.leadingComments && !only.trailingComments
    ? only
    : block;
}

function switchCases(labels: (t.Expression | null)[], statements: t.Statement[]): t.SwitchCase[] {
  const ended = unnested(jumps(statements) ? statements : [...statements, b.leave()]);
  const consequent = ended.some(isDeclaration) ? [b.block(ended)] : ended;
  return labels.map((test, index) => ({
    type: "SwitchCase",
    test,
    consequent: index === labels.length - 1 ? consequent : [],
  }));
}

/** Joins `if (a) { if (b) … }` into `if (a && b) …`. */
function joined(item: Item & { is: "if" }): Item & { is: "if" } {
  const conditions = [item.condition];
  let { then } = item;
  for (let [only] = then; then.length === 1 && only?.is === "if"; [only] = then) {
    conditions.push(only.condition);
    ({ then } = only);
  }
  return { is: "if", condition: b.and(conditions), then };
}

/** Whether `else` and `default` can do all the falling through. */
function fitsElse(outline: Outline): boolean {
  if (outline.length > MAX_ELSE_CHAIN) return false;
  const isClosed = (inner: Outline): boolean => isTotal(inner) && fitsElse(inner);
  return outline.every((item, index) => {
    if (item.is === "if") return isClosed(joined(item).then);
    if (item.is === "switch") return item.cases.every(({ then }) => isClosed(then));
    const isLast = index === outline.length - 1;
    return item.is === "statements" || (isLast && (item.is === "result" || isClosed(item.then)));
  });
}

function withElse([item, ...rest]: Outline): t.Statement[] {
  switch (item?.is) {
    case undefined:
      return [];
    case "statements":
    case "result":
      return [...item.statements, ...withElse(rest)];
    case "scope":
      return [asBlock(withElse(item.then))];
    case "if": {
      const { condition, then } = joined(item);
      const otherwise = asBlock(withElse(rest));
      const [only, ...others] = otherwise.body;
      const alternate = only?.type === "IfStatement" && others.length === 0 ? only : otherwise;
      return [b.when(condition, asBlock(withElse(then)), only ? alternate : null)];
    }
    case "switch": {
      const cases = item.cases.flatMap(({ labels, then }) => switchCases(labels, withElse(then)));
      return [
        {
          type: "SwitchStatement",
          discriminant: item.value,
          cases: [...cases, ...switchCases([null], withElse(rest))],
        },
      ];
    }
  }
}

/** @param isLast Whether the end of `outline` is the end of the match. */
function withExits(outline: Outline, exit: () => t.Statement, isLast = false): t.Statement[] {
  return outline.flatMap((item, index): t.Statement | t.Statement[] => {
    const endsMatch = isLast && index === outline.length - 1;
    switch (item.is) {
      case "statements":
        return item.statements;
      case "result":
        return endsMatch || jumps(item.statements) ? item.statements : [...item.statements, exit()];
      case "scope":
        return asBlock(withExits(item.then, exit, endsMatch));
      case "if": {
        const { condition, then } = joined(item);
        return b.when(condition, asBranch(withExits(then, exit)));
      }
      case "switch": {
        const cases = item.cases.flatMap(({ labels, then }) =>
          switchCases(labels, withExits(then, exit)),
        );
        return { type: "SwitchStatement", discriminant: item.value, cases };
      }
    }
  });
}

function allResultsJump(outline: Outline): boolean {
  return outline.every((item) => {
    if (item.is === "switch") return item.cases.every(({ then }) => allResultsJump(then));
    return "then" in item
      ? allResultsJump(item.then)
      : item.is === "statements" || jumps(item.statements);
  });
}

/** @param outline Must be total. */
export function layOut(outline: Outline, newLabel: () => string): t.Statement[] {
  if (!allResultsJump(outline) && fitsElse(outline)) return withElse(outline);
  let label: string | undefined;
  const statements = withExits(outline, () => b.leave((label ??= newLabel())), true);
  return label === undefined ? statements : [b.labelled(label, b.block(statements))];
}

/** The statements of a user's block: in a block of their own if they declare anything. */
export function contained(block: t.BlockStatement): t.Statement[] {
  const hasComments = block.innerComments ?? block.leadingComments ?? block.trailingComments;
  return hasComments || block.body.some(isDeclaration) ? [block] : block.body;
}
