import { countBelow } from "babel-plugin-match/internal";
import type { Patchwork } from "babel-plugin-match/internal";
import type { AST } from "eslint";
import { spanOf } from "./tree";
import type { Node, Span } from "./tree";

interface BabelToken {
  /** A string for a comment. */
  type: string | { keyword?: string };
  start: number;
  end: number;
}

/** The tokens on each side of `span`. */
export function tokensAround(tokens: AST.Token[], { range }: Span): (AST.Token | undefined)[] {
  const countBefore = (offset: number): number =>
    countBelow(tokens, offset, (token) => token.range[0]);
  return [tokens[countBefore(range[0]) - 1], tokens[countBefore(range[1])]];
}

function byStart(left: AST.Token, right: AST.Token): number {
  return left.range[0] - right.range[0];
}

/**
 * Adds the tokens of the match syntax to `codeTokens`, those of the ordinary code. They are the ones
 * of `babelTokens` that no other token covers: words and punctuation.
 */
export function mergeTokens(
  codeTokens: AST.Token[],
  templateTexts: Node[],
  babelTokens: BabelToken[],
  patchwork: Patchwork,
): AST.Token[] {
  const templates = templateTexts.map((text) => {
    const value = patchwork.source.slice(...text.range);
    return { type: "Template", value, ...spanOf(text) } as AST.Token;
  });
  const known = [...codeTokens, ...templates].sort(byStart);
  const added: AST.Token[] = [];
  let next = 0;
  for (const { type, start, end } of babelTokens) {
    while ((known[next]?.range[1] ?? Infinity) <= start) next++;
    const isCovered = (known[next]?.range[0] ?? Infinity) < end;
    if (isCovered || typeof type === "string" || start === end) continue;
    const value = patchwork.source.slice(start, end);
    const word = type.keyword ? "Keyword" : "Identifier";
    const kind = /^[\p{ID_Start}$_\\]/u.test(value) ? word : "Punctuator";
    added.push({ type: kind, value, range: [start, end], loc: patchwork.locate(start, end) });
  }
  return [...known, ...added].sort(byStart);
}
