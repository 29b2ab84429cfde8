// The TextMate grammars that add `match` and `is` to VS Code's own for JavaScript and TypeScript.
import { patternRules } from "./patterns.mjs";
import { between, capture, include, name, notAfter, quoted, re, token } from "./rules.mjs";
import { word, wordEnd, wordStart } from "./rules.mjs";
import { expressionSelector } from "./selector.mjs";

/** Balanced parentheses. It calls itself by number, so it must be the second group. */
const subjects = re`(\((?:${quoted}|\\.|[^()]|\g<2>)*+\))`;
const gap = re`(?:\s|/\*.*?\*/)*`;
const armKeyword = re`${word("when")}(?!\s*(?:[,;:)?]|\.\D|=(?!==)))|${word("default")}`;
const opener = re`${gap}(?:\{|<${gap}(?:$|//|/\*|${armKeyword}))`;

/** If the opener is on a later line, only the space in `match (` tells a match from a call. */
const matchStart = re`(?=match)${wordStart}${notAfter("extends new", re`\s`)}(match)(?=${gap}${subjects}${opener}|\s+\g<2>\s*(?:$|//)|\s+(?!\g<2>)\()`;

/** After an operator, `when` is an ordinary name. */
const afterOperand = re`(?<![*%=?:&|~]|[^+]\+|[^-]-|[-=]>)(?<![*%=?:&|~]\s|[^+]\+\s|[^-]-\s|[-=]>\s)`;

/** A `>` compares if an operand follows on its line. */
const operand = re`(?!(?:when|default|else)${wordEnd})(?:[_$[:alnum:]#("'\x60\[{!~+\-<]|\.\d|/(?![/*]))`;
const closingAngle = re`>(?!>*=|>*${gap}${operand})`;

/** After one of these words, `is` is an ordinary name. */
const wordsBeforeName =
  "as async await break case class const continue default delete do else enum export extends " +
  "function get import in instanceof let namespace new of return set static throw type typeof " +
  "using var void yield";
const isStart = re`(?=is${wordEnd})(?<=[_$[:alnum:])\]}"'\x60!]\s)${notAfter(wordsBeforeName, re`\s`)}is(?=\{|\s+(?:$|===|[_$[:alnum:]("'\x60\[{<>^|/]|[-+.][\dI]))`;

/** The pattern of an `is` ends at the first whole operand that nothing continues. */
const isEnd = re`(?<=[_$[:alnum:])\]}>"'\x60/])${notAfter("is or and not as const exact")}(?![_$[:alnum:].(\["'^]|\s*(?:\|(?!\|)|(?:or|and|as)${wordEnd}|\{|<[_$[:alpha:]]))|(?=[,;)\]}]|&&)`;

function matchRules(host) {
  const comment = include(`${host}#comment`);
  const expression = include(`${host}#expression`);

  function arms(closer) {
    const bodyEnd = re`(?=\s*(?:[,;]|${closer}))|${afterOperand}(?=\s*(?:${armKeyword}))`;
    const body = [
      token("keyword.control.trycatch", word("throw")),
      // The host's rules for these two would read on into the next arm.
      {
        begin: re`${word("as|satisfies")}(?=\s+[^\s=+*/.,;-])`,
        beginCaptures: capture("keyword.control.as"),
        end: re`${bodyEnd}|(?=$|[?:+\-=]|&&|\|\|)`,
        patterns: include(`${host}#type`),
      },
      {
        begin: re`(${word("new")})\s+(${name})(?=<)`,
        beginCaptures: { ...capture("keyword.operator.new", 1), ...capture("entity.name.type", 2) },
        end: "(?!<)",
        patterns: include(`${host}#type-arguments`),
      },
      ...include(`${host}#decl-block`),
      ...expression,
    ];
    return [
      ...comment,
      { begin: "(?<=->)", end: bodyEnd, patterns: body },
      ...include("#arm-head"),
      token("punctuation.separator", "[,;]"),
    ];
  }

  return {
    match: {
      name: "meta.match",
      begin: matchStart,
      beginCaptures: capture("keyword.control", 1),
      end: re`(?<=[}>])|(?=[^\s({</])`,
      patterns: [
        ...comment,
        between(re`\(`, re`\)`, "meta.brace.round", expression),
        between(re`\{`, re`\}`, "punctuation.definition.block", arms(re`\}`)),
        // An unclosed match ends with the brackets around it.
        between("<", re`>|(?=[)}])`, "punctuation.definition.block", arms(`[)}]|${closingAngle}`)),
      ],
    },
    "arm-head": {
      name: "meta.arm.match",
      begin: word("when|default"),
      beginCaptures: capture("keyword.control.arm"),
      end: re`->|(?=[;)}]|^\s*(?:${armKeyword}))`,
      endCaptures: capture("storage.type.function.arrow"),
      patterns: [
        {
          begin: word("if"),
          beginCaptures: capture("keyword.control.conditional"),
          end: re`(?=->|[;)}])`,
          patterns: expression,
        },
        ...include("#pattern"),
      ],
    },
    is: {
      name: "meta.is.match",
      begin: isStart,
      beginCaptures: capture("keyword.operator.expression.is"),
      end: isEnd,
      patterns: include("#pattern"),
    },
  };
}

/** One grammar for each host, since each hands the code in an arm back to its own host. */
export const grammars = ["source.js", "source.js.jsx", "source.ts", "source.tsx"].map((host) => ({
  host,
  grammar: {
    scopeName: `match-syntax.${host}`,
    injectionSelector: expressionSelector(host),
    patterns: include("#match", "#is"),
    repository: { ...matchRules(host), ...patternRules(host) },
  },
}));
