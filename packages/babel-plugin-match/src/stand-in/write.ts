/**
 * Lets a tool's own parser read a file with matches, so that the tool gets the tree it knows. Each
 * match or `is` is rewritten as a call whose arguments are the ordinary code in it:
 *
 *     match (x) { when ^y if ok -> { go(); } }
 *     match(0,x,y,ok,()=>{for(;;){ go(); }} )
 *
 *     a + b is [^c]
 *     match(0,a + b,c).$++
 *
 * Our parser has decided what an `is` takes in, so its stand-in needs no precedence of its own.
 * `graft` then moves the tool's nodes to their places in the source, and puts the matches back.
 */
import type * as t from "@babel/types";
import { isFunction } from "../tree/host-nodes";
import { visitorKeys } from "../tree/nodes";
import type { Located, MatchNode, MatchOrIs, Node } from "../tree/nodes";
import { forEachChild, isMatchNode, isMatchOrIs, suspends } from "../tree/walk";
import { Patchwork } from "./patchwork";

/** Ordinary code inside a match, and a way to swap it for the tool's node. */
export interface Slot {
  code: Node & Located;
  replace(node: object): void;
}

export interface StandIn {
  patchwork: Patchwork;
  /** Each match or `is` with its slots, by its range in the source. Two can start together. */
  calls: Map<`${number},${number}`, { match: MatchOrIs; slots: Slot[] }>;
}

interface Occurrence {
  match: MatchOrIs;
  parent: Node;
  /** The labels that a jump in the match can name. */
  labels: string[];
}

/** Names that refer to nothing, and template texts, have one shape in every parser. */
export function isCode(parent: MatchNode, key: string, child: Node): boolean {
  if (key === "id" || key === "groups" || key === "quasis") return false;
  if (child.type !== "Identifier") return true;
  return key !== "literal" && (key !== "key" || parent.type !== "MatchProperty" || parent.computed);
}

function slot(holder: object, field: string | number): Slot {
  return { code: Reflect.get(holder, field), replace: (node) => Reflect.set(holder, field, node) };
}

function collectSlots(node: MatchNode, slots: Slot[]): Slot[] {
  for (const key of visitorKeys[node.type]) {
    const value: unknown = Reflect.get(node, key);
    const children: (Slot["code"] | null)[] = Array.isArray(value) ? value : [value];
    children.forEach((code, index) => {
      if (!code) return;
      if (isMatchNode(code) && !isMatchOrIs(code)) collectSlots(code, slots);
      else if (code.type === "ThrowStatement") slots.push(slot(code, "argument"));
      else if (isCode(node, key, code)) {
        slots.push(Array.isArray(value) ? slot(value, index) : slot(node, key));
      }
    });
  }
  return slots;
}

function outermostMatches(root: Node, outerLabels: string[]): Occurrence[] {
  const found: Occurrence[] = [];
  function visit(node: Node, parent: Node, labels: string[]): void {
    if (isMatchOrIs(node)) return void found.push({ match: node, parent, labels });
    if (node.type === "LabeledStatement") labels = [...labels, node.label.name];
    else if (isFunction(node) || node.type === "StaticBlock") labels = [];
    forEachChild(node, (child) => visit(child, node, labels));
  }
  visit(root, root, outerLabels);
  return found.sort((left, right) => left.match.start - right.match.start);
}

/** What to put around a block to make an expression, where all that it does is still legal. */
function wrapper(block: Node, text: string, labels: string[]): [string, string] {
  const loop = `${labels.map((label) => `${label}:`).join("")}for(;;)`;
  const async = /\bawait\b/.test(text) && suspends(block) ? "async " : "";
  const yields = /\byield\b/.test(text) && suspends(block);
  return yields ? [`{${async}*_(){${loop}`, "}}"] : [`${async}()=>{${loop}`, "}"];
}

/** @param file From `parseForTool`. */
export function writeStandIn(source: string, file: t.File): StandIn {
  const patchwork = new Patchwork(source);
  const calls: StandIn["calls"] = new Map();
  const comments = (file.comments ?? []) as Located[];
  let nextComment = 0;

  function copyComments(from: number, to: number): void {
    for (let comment; (comment = comments[nextComment]) && comment.start < to; nextComment++) {
      if (comment.start < from) continue;
      patchwork.copy(comment.start, comment.end);
      patchwork.fill("\n");
    }
  }

  function writeMatch({ match, parent, labels }: Occurrence): void {
    const slots = collectSlots(match, []);
    calls.set(`${match.start},${match.end}`, { match, slots });
    // In `return(x)is P`, a word comes right before.
    if (match.type === "IsExpression") patchwork.fill(" ");
    // An empty stretch ties a place in the filler to a place in the source.
    patchwork.copy(match.start, match.start);
    patchwork.fill("match(0");
    let written = match.start;
    for (const { code } of slots) {
      const [before, after] =
        code.type === "BlockStatement"
          ? wrapper(code, source.slice(code.start, code.end), labels)
          : ["", ""];
      patchwork.fill(`,${before}`);
      copyComments(written, code.start);
      writeCode(code, code.start, code.end, labels);
      patchwork.fill(`${after} `);
      written = code.end;
    }
    copyComments(written, match.end);
    patchwork.copy(match.end, match.end);
    patchwork.fill(")");
    // The next line cannot continue a statement, nor call or index a pattern or a match in angles.
    const isMatch = match.type === "MatchExpression";
    if (isMatch && match.startsStatement) patchwork.fill(parent.end === match.end ? ";" : "");
    else if (!isMatch || match.spelling === "angles") patchwork.fill(".$++");
  }

  function writeCode(code: Node, start: number, end: number, labels: string[]): void {
    for (const occurrence of outermostMatches(code, labels)) {
      patchwork.copy(start, occurrence.match.start);
      writeMatch(occurrence);
      start = occurrence.match.end;
    }
    patchwork.copy(start, end);
  }

  writeCode(file.program, 0, source.length, []);
  return { patchwork, calls };
}
