import type { Patchwork } from "./patchwork";
import type { StandIn } from "./write";

/** A node, token or comment from another tool's parser. */
interface Foreign {
  type: string;
  range?: [number, number];
  start?: number;
  end?: number;
  [field: string]: unknown;
}

/** `__contentEnd` is where Prettier says that a statement ends, less its semicolon. */
const offsetFields = ["start", "end", "__contentEnd"];

function isForeign(value: unknown): value is Foreign {
  return typeof value === "object" && typeof Object(value).type === "string";
}

function rangeOf({ range, start, end }: Foreign): [number, number] {
  return range ?? [Number(start), Number(end)];
}

function relocate(node: Foreign, patchwork: Patchwork): void {
  for (const field of offsetFields) {
    const offset = node[field];
    if (typeof offset === "number") node[field] = patchwork.sourceOffset(offset);
  }
  node.range &&= [patchwork.sourceOffset(node.range[0]), patchwork.sourceOffset(node.range[1])];
  node.loc &&= patchwork.locate(...rangeOf(node));
}

/** The block in a wrapper: the body of its loop. */
function unwrap(node: Foreign): Foreign {
  const [inner] = [node.properties ?? node.value ?? node.body].flat() as [Foreign];
  return node.type === "ForStatement" ? inner : unwrap(inner);
}

/**
 * Turns the tree that a tool parsed from a stand-in into a tree of the source, in place. The match
 * nodes are those that the stand-in was written from: they now hold the tool's nodes.
 */
export function graft(tree: object, { patchwork, calls }: StandIn): void {
  // Some parsers use one node in two places.
  const seen = new Set<Foreign>();

  function visit(value: unknown): unknown {
    if (Array.isArray(value)) value.forEach((item, index) => (value[index] = visit(item)));
    if (!isForeign(value) || seen.has(value)) return value;
    seen.add(value);
    const node = value;
    relocate(node, patchwork);

    const [start, end] = rangeOf(node);
    const isCandidate = node.type === "CallExpression" || node.type === "UpdateExpression";
    const found = isCandidate ? calls.get(`${start},${end}`) : undefined;
    if (!found) {
      for (const key of Object.keys(node)) {
        if (typeof node[key] === "object" && key !== "range") node[key] = visit(node[key]);
      }
      return node;
    }
    const call = node.type === "CallExpression" ? node : Object(node.argument).object;
    found.slots.forEach(({ code, replace }, index) => {
      const argument: Foreign = call.arguments[index + 1];
      replace(visit(code.type === "BlockStatement" ? unwrap(argument) : argument) as Foreign);
    });
    return found.match;
  }

  visit(tree);
}
