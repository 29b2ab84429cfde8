// The meaning of each pattern, written to be obviously right. Compiled code is compared with it.
const { matchesSymbol } = require("@match-syntax/runtime");

const typeTests = new Map([
  [String, (value) => typeof value === "string"],
  [Number, (value) => typeof value === "number"],
  [Boolean, (value) => typeof value === "boolean"],
  [BigInt, (value) => typeof value === "bigint"],
  [Symbol, (value) => typeof value === "symbol"],
  [Function, (value) => typeof value === "function"],
  [Array, (value) => Array.isArray(value)],
  [Object, (value) => Object(value) === value],
]);

const comparisons = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};
const orderedKind = (value) =>
  value instanceof Date
    ? "date"
    : { number: "numeric", bigint: "numeric", string: "string" }[typeof value];
const sameValueZero = (a, b) => [a].includes(b);

function valueRule(value, subject) {
  if (typeof value?.[matchesSymbol] === "function") return Boolean(value[matchesSymbol](subject));
  if (typeTests.has(value)) return typeTests.get(value)(subject);
  if (value instanceof RegExp)
    return typeof subject === "string" && new RegExp(value).test(subject);
  if (typeof value !== "function") return sameValueZero(value, subject);
  return String(value).startsWith("class") ? subject instanceof value : value(subject) === true;
}

/** The pieces of `text` between a template's texts, or null. */
function cut(text, [first, ...inner]) {
  const last = inner.pop();
  if (last === undefined) return text === first ? [] : null;
  if (!text.startsWith(first) || !text.slice(first.length).endsWith(last)) return null;
  let remainder = text.slice(first.length, text.length - last.length);
  const pieces = [];
  for (const separator of inner) {
    const [piece, ...after] = remainder.split(separator);
    if (after.length === 0) return null;
    pieces.push(piece);
    remainder = after.join(separator);
  }
  return [...pieces, remainder];
}

/**
 * Matches the patterns of `arm`. Gives its bindings and the alternatives that it took, or null.
 * The code in a pattern is evaluated with `scope` and the bindings so far as its variables.
 */
function tryArm(arm, subjects, source, scope) {
  let bindings = {};
  let taken = [];

  function evaluate({ start, end }) {
    const variables = { ...scope, ...bindings };
    return new Function(...Object.keys(variables), `return ${source.slice(start, end)}`)(
      ...Object.values(variables),
    );
  }

  function bind({ name }, value) {
    bindings[name] = value;
    return true;
  }

  /** A pattern that fails leaves nothing behind. */
  function attempt(pattern, subject) {
    const before = [{ ...bindings }, [...taken]];
    if (test(pattern, subject)) return true;
    [bindings, taken] = before;
    return false;
  }

  function testElements(elements, array) {
    const restAt = elements.findIndex((element) => element?.type === "MatchRest");
    const restLength = array.length - (elements.length - 1);
    if (restAt < 0 ? array.length !== elements.length : restLength < 0) return false;
    const items = [...array];
    if (restAt >= 0) items.splice(restAt, 0, items.splice(restAt, restLength));
    return elements.every((element, index) => {
      const pattern = index === restAt ? element.argument : element;
      return !pattern || test(pattern, items[index]);
    });
  }

  function testEntry({ key, value }, map) {
    if (typeof map.has !== "function" || typeof map.get !== "function") return false;
    const wanted = key.type === "MatchLiteralPattern" ? key.value : evaluate(key);
    return map.has(wanted) && test(value, map.get(wanted));
  }

  function testObject({ properties, rest, exact }, object) {
    const otherKeys = properties.find(({ type }) => type === "MatchOtherKeys");
    if (object === null || object === undefined) return false;
    if ((exact || otherKeys) && (typeof object !== "object" || Array.isArray(object))) return false;
    const others = { ...object };
    const propertiesMatch = properties.every((property) => {
      if (property === otherKeys) return true;
      if (property.type === "MatchEntry") return testEntry(property, object);
      const key = property.computed
        ? evaluate(property.key)
        : (property.key.name ?? property.key.value);
      const value = object[key];
      delete others[key];
      if (value === undefined && property.default)
        return test(property.value, evaluate(property.default));
      if (value === undefined && property.optional) return true;
      if (property.value.type === "MatchBindingPattern" && !(key in Object(object))) return false;
      return test(property.value, value);
    });
    if (!propertiesMatch || (exact && Object.keys(others).length > 0)) return false;
    if (otherKeys && !Object.values(others).every((value) => test(otherKeys.value, value)))
      return false;
    return !rest?.argument || test(rest.argument, others);
  }

  const operandOf = (operand) =>
    operand.expression ? evaluate(operand.expression) : operand.value;

  function test(pattern, subject) {
    switch (pattern.type) {
      case "MatchWildcardPattern":
        return true;
      case "MatchBindingPattern":
        return bind(pattern.id, subject);
      case "MatchLiteralPattern":
        return (pattern.sign ? Object.is : sameValueZero)(pattern.value, subject);
      case "MatchValuePattern":
        return valueRule(evaluate(pattern.expression), subject);
      case "MatchIdentityPattern":
        return subject === operandOf(pattern.operand);
      case "MatchRangePattern": {
        const bound = operandOf(pattern.operand);
        const kind = orderedKind(bound);
        return (
          kind !== undefined &&
          kind === orderedKind(subject) &&
          comparisons[pattern.operator](subject, bound)
        );
      }
      case "MatchRegExpPattern": {
        const found = typeof subject === "string" && evaluate(pattern.literal).exec(subject);
        return Boolean(found) && pattern.groups.every((id) => bind(id, found.groups[id.name]));
      }
      case "MatchTemplatePattern": {
        const texts = pattern.quasis.map(({ value }) => value.cooked);
        const pieces = typeof subject === "string" && cut(subject, texts);
        return Boolean(pieces) && pattern.holes.every((hole, index) => test(hole, pieces[index]));
      }
      case "MatchArrayPattern":
        return Array.isArray(subject) && testElements(pattern.elements, subject);
      case "MatchArrayOfPattern":
        return Array.isArray(subject) && [...subject].every((item) => test(pattern.element, item));
      case "MatchObjectPattern":
        return testObject(pattern, subject);
      case "MatchInstancePattern":
        return test(pattern.name, subject) && test(pattern.fields, subject);
      case "MatchExtractorPattern": {
        const parts = evaluate(pattern.expression)[matchesSymbol](subject);
        return Boolean(parts) && testElements(pattern.elements, parts);
      }
      case "MatchOrPattern":
        return pattern.patterns.some(
          (alternative) => attempt(alternative, subject) && taken.push(alternative),
        );
      case "MatchAndPattern":
        return pattern.patterns.every((each) => test(each, subject));
      case "MatchNotPattern":
        return !attempt(pattern.pattern, subject);
      case "MatchAsPattern":
        return test(pattern.pattern, subject) && bind(pattern.id, subject);
      case "MatchParenthesizedPattern":
        return test(pattern.pattern, subject);
      default:
        throw new Error(`Unknown pattern ${pattern.type}`);
    }
  }

  return arm.patterns.every((pattern, index) => test(pattern, subjects[index]))
    ? { bindings, taken }
    : null;
}

module.exports = { tryArm };
