// Says where in a host grammar's scopes an expression can stand.

/** Scopes that never hold an expression. Types are among them, so `x is T` stays a type predicate. */
const neverCode = [
  "comment",
  "string.quoted",
  "string.regexp",
  "meta.definition",
  "meta.import",
  "meta.interface",
  "meta.return.type",
  "meta.type",
];

/**
 * Scopes that hold an expression only inside a further `meta` scope. Directly in them,
 * `match (x) {` is text, or defines a method or a function.
 */
const codeOnlyDeeper = [
  "string.template",
  "meta.jsx.children",
  "meta.class",
  "meta.objectliteral",
  "meta.method.declaration",
  "meta.function",
];

/** Where one of those scopes nests deeper than this in itself, the host's colours are left alone. */
const maxDepth = 8;

/** A selector cannot ask for the innermost scope, so this one lists each depth of nesting. */
function notInnermost(scope) {
  const depths = Array.from({ length: maxDepth }, (_, index) => {
    const path = `${scope} meta `.repeat(index + 1).trim();
    return `${path} -(${path} ${scope})`;
  });
  return `(-${scope} | ${depths.join(" | ")})`;
}

export function expressionSelector(host) {
  // A scope's name also selects the longer names that start with it.
  const excluded = host === "source.js" ? ["source.js.jsx", ...neverCode] : neverCode;
  const conditions = [...excluded.map((scope) => `-${scope}`), ...codeOnlyDeeper.map(notInnermost)];
  return `L:${host} ${conditions.join(" ")}`;
}
