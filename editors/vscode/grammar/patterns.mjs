// The rules for patterns. They use the scopes that themes already colour.
import { between, capture, include, name, quoted, re, token, word, wordEnd } from "./rules.mjs";

const bound = re`\s*(?:[-+]?(?:\.?\d|Infinity)|["'\x60^])`;
const literalKey = re`\s*(?:${quoted}|\d+)\s*(?:\??\s*:|=>)`;
const closingAngle = re`>(?!=?${bound})`;
const patternKeyword = "keyword.operator.expression.pattern";

export function patternRules(host) {
  const expression = include(`${host}#expression`);
  const pattern = include("#pattern");
  const parentheses = (inside) => between(re`\(`, re`\)`, "meta.brace.round", inside);
  const brackets = (inside) => between(re`\[`, re`\]`, "meta.brace.square", inside);

  const properties = (closer) => [
    token("meta.object-literal.key", re`${name}(?=\s*\??\s*:)`),
    token("variable.other.constant", re`${name}(?=\s*=(?![=>]))`),
    { ...brackets(expression), begin: re`\[(?=(?:[^\[\]]|\[[^\]]*\])*\]\s*(?:\??\s*:|=>))` },
    token(patternKeyword, re`\*(?=\s*:)`),
    token("storage.type.function.arrow", "=>"),
    token("keyword.operator.optional", re`\?`),
    token("punctuation.separator.key-value", ":"),
    {
      begin: "=(?![=>])",
      beginCaptures: capture("keyword.operator.assignment"),
      end: `(?=[,${closer}])`,
      patterns: expression,
    },
    ...pattern,
  ];

  return {
    pattern: {
      patterns: [
        ...include(`${host}#comment`, "#template", `${host}#string`, "#regexp", "#pin"),
        ...include(`${host}#numeric-literal`, "#object", "#angle-object"),
        parentheses(pattern),
        brackets(pattern),
        token("keyword.operator.rest", re`\.\.\.`),
        token("keyword.operator.comparison", re`===\s*`),
        token("keyword.operator.relational", re`[<>]=?\s*`),
        token(patternKeyword, re`\|`),
        token(patternKeyword, re`${word("or|and|not|as")}(?!\s*(?:[,.)\]}]|->))`),
        token(patternKeyword, re`${word("exact")}(?=\s*[{<])`),
        {
          match: re`(${word("const")})\s*(${name})?`,
          captures: { ...capture("storage.type", 1), ...capture("variable.other.constant", 2) },
        },
        token("constant.language", word("true|false|null|undefined|NaN|Infinity")),
        token("variable.language.wildcard", word("_")),
        token("variable.language.this", word("this")),
        token("entity.name.type", re`[[:upper:]][_$[:alnum:]]*`),
        token("variable.other.property", re`(?<=[^.]\.)#?${name}`),
        token("variable.other.object", re`${name}(?=\.[^.])`),
        token("variable.other.constant", name),
        token("punctuation.accessor", re`\.`),
        token("punctuation.separator.comma", ","),
      ],
    },
    object: between(re`\{`, re`\}`, "punctuation.definition.block", properties("}")),
    "angle-object": between(
      `<(?!=)(?:(?=${literalKey})|(?!${bound}))`,
      // An unclosed pattern ends at its arrow, so that the rest of the file keeps its colours.
      `${closingAngle}|(?=->)`,
      "punctuation.definition.block",
      properties(">"),
    ),
    pin: {
      begin: re`\^\s*`,
      beginCaptures: capture("keyword.operator.expression.pin"),
      end: re`(?![_$[:alpha:]#(\[]|\??\.)`,
      patterns: [
        parentheses(expression),
        brackets(expression),
        token("variable.language.this", word("this")),
        token("variable.other.readwrite", `#?${name}${wordEnd}`),
        token("punctuation.accessor", re`\??\.`),
      ],
    },
    regexp: {
      name: "string.regexp.match",
      match: re`/((?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.)*\])+)/[a-z]*`,
      captures: { 1: { patterns: include(`${host}#regexp`) } },
    },
    template: {
      name: "string.template.match",
      ...between("`", "`", "punctuation.definition.string.template", [
        ...include(`${host}#string-character-escape`),
        {
          name: "meta.template.expression.match",
          ...between(re`\$\{`, re`\}`, "punctuation.definition.template-expression", pattern),
        },
      ]),
    },
  };
}
