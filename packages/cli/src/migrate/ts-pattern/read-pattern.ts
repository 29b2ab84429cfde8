/** Reads an expression that builds one of ts-pattern's patterns. */
import type * as t from "@babel/types";
import { isFunction, namePath, nodesIn, nodeTest, unwrap } from "babel-plugin-match/internal";
import { readLiteral, writeValue } from "../code/literals";
import { refuse } from "../code/refusal";
import { keyOf } from "../code/source";
import type { MigrationContext } from "../site";
import { exportOf } from "./library";
import type { Pattern, Property } from "./pattern";

/** The key of a `P.select()` that has no name. */
export const anonymous = Symbol("anonymous");

export interface Predicate {
  pattern: Pattern;
  test: t.Node;
}

const typeNames = new Map([
  ["string", "String"],
  ["number", "Number"],
  ["boolean", "Boolean"],
  ["bigint", "BigInt"],
  ["symbol", "Symbol"],
]);
const operators = new Map([
  ["lt", "<"],
  ["lte", "<="],
  ["gt", ">"],
  ["gte", ">="],
  ["minLength", ">="],
  ["maxLength", "<="],
]);
const mayHaveEffect = nodeTest(
  "CallExpression",
  "OptionalCallExpression",
  "NewExpression",
  "TaggedTemplateExpression",
  "AssignmentExpression",
  "UpdateExpression",
  "ThrowStatement",
);

const test = (text: string): Pattern => ({ kind: "test", text });
const all = (...patterns: Pattern[]): Pattern => ({ kind: "and", patterns });
const nullish = (): Pattern => ({ kind: "or", patterns: [test("null"), test("undefined")] });

export class PatternReader {
  readonly selections = new Map<string | symbol, Pattern>();
  /** The predicates of `P.when`. They go in the guard, where any truthy result counts. */
  readonly predicates: Predicate[] = [];

  constructor(readonly context: MigrationContext) {}

  readAlternatives(nodes: t.Node[]): Pattern {
    const [only, ...others] = nodes;
    if (!only) refuse("a list of patterns is empty");
    if (others.length === 0) return this.read(only);
    return { kind: "or", patterns: nodes.map((node) => this.#readPlain(node, "an alternative")) };
  }

  read(expression: t.Node): Pattern {
    // The guard runs after the whole pattern, so a predicate with a test after it runs less often.
    const isPure = ({ test }: Predicate): boolean =>
      isFunction(test) && !nodesIn(test).some(mayHaveEffect);
    if (!this.predicates.every(isPure))
      refuse("a `P.when` that may have an effect comes before another test");

    const { source, definitions } = this.context;
    const node = unwrap(expression);
    const literal = readLiteral(node, source);
    // ts-pattern tells the two zeros apart.
    if (literal) return test(Object.is(literal.value, 0) ? "+0" : literal.pattern);
    if (node.type === "ObjectExpression") {
      return {
        kind: "object",
        properties: node.properties.map((each) => this.#readProperty(each)),
      };
    }
    if (node.type === "ArrayExpression") {
      return { kind: "array", items: node.elements.map((each) => this.#readItem(each)) };
    }
    if (node.type === "MemberExpression" && this.#isP(node.object)) return this.#readWildcard(node);
    if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
      const { object } = node.callee;
      return this.#isP(object) ? this.#readCall(node) : this.#readMethod(this.read(object), node);
    }
    const text = source.textOf(node);
    if (namePath(node) && definitions.isPrimitiveConstant(node, source))
      return test(writeValue(node, text));
    refuse(`${quote(text)} is not known to be a constant, so it may hold a pattern`);
  }

  #isP(node: t.Node): boolean {
    return ["P", "Pattern"].includes(exportOf(node, this.context.source) ?? "");
  }

  #unsupported(node: t.Node): never {
    refuse(`${quote(this.context.source.textOf(node))} has no pattern that means the same`);
  }

  /** Reads a pattern in a place where nothing can be bound. */
  #readPlain(node: t.Node, place: string): Pattern {
    const reader = new PatternReader(this.context);
    const pattern = reader.read(node);
    if (reader.selections.size > 0) refuse(`\`P.select\` is inside ${place}`);
    if (reader.predicates.length > 0) refuse(`\`P.when\` is inside ${place}`);
    return pattern;
  }

  #readProperty(node: t.ObjectExpression["properties"][number]): Property {
    const key = keyOf(node);
    if (node.type !== "ObjectProperty" || key === undefined || key === "__proto__")
      this.#unsupported(node);
    return { key, text: this.context.source.textOf(node.key), value: this.read(node.value) };
  }

  #readItem(node: t.Node | null): Pattern {
    if (!node) return test("undefined");
    if (node.type !== "SpreadElement") return this.read(node);
    const pattern = this.read(node.argument);
    if (pattern.kind === "test" && pattern.text === "Array")
      Object.assign(pattern, { kind: "any" });
    else if (pattern.kind !== "each") this.#unsupported(node);
    return { kind: "rest", pattern };
  }

  #readWildcard(node: t.MemberExpression): Pattern {
    const name = keyOf(node) ?? "";
    const typeName = typeNames.get(name);
    if (typeName) return this.#builtIn(typeName);
    if (["_", "any", "unknown"].includes(name)) return { kind: "any" };
    if (name === "nullish") return nullish();
    return name === "nonNullable" ? { kind: "not", pattern: nullish() } : this.#unsupported(node);
  }

  #builtIn(name: string): Pattern {
    if (this.context.source.analysis.scopes.declaredNames.has(name))
      refuse(`the file declares its own \`${name}\``);
    return test(name);
  }

  #select(pattern: Pattern, key: t.Node | undefined): Pattern {
    if (key && key.type !== "StringLiteral") this.#unsupported(key);
    const name = key?.value ?? anonymous;
    if (this.selections.has(name)) refuse("two selections have the same name");
    // Around `P.optional`, a selection makes the key required again.
    const selected = pattern.kind === "optional" ? all(pattern) : pattern;
    this.selections.set(name, selected);
    return selected;
  }

  #optional(read: () => Pattern): Pattern {
    const count = this.predicates.length;
    const pattern = read();
    if (this.predicates.length > count) refuse("`P.when` is inside `P.optional`");
    return { kind: "optional", pattern };
  }

  #readCall(node: t.CallExpression): Pattern {
    const name = keyOf(node.callee);
    const [first, second] = node.arguments;
    if (name === "select") {
      // Any string names the selection, also one in a constant.
      const { source, definitions } = this.context;
      const isKey =
        second ??
        (first &&
          (typeof readLiteral(first, source)?.value === "string" ||
            (namePath(unwrap(first)) && definitions.isPrimitiveConstant(first, source))));
      const [key, inner] = isKey ? [first, second] : [undefined, first];
      return this.#select(inner ? this.read(inner) : { kind: "any" }, key);
    }
    if (!first) return name === "array" ? this.#builtIn("Array") : this.#unsupported(node);
    switch (name) {
      case "union": {
        const pattern = this.readAlternatives(node.arguments);
        return pattern.kind === "optional" ? all(pattern) : pattern;
      }
      case "intersection":
        return all(...node.arguments.map((each) => this.read(each)));
      case "not":
        return { kind: "not", pattern: this.#readPlain(first, "`P.not`") };
      case "optional":
        return this.#optional(() => this.read(first));
      case "array":
        return { kind: "each", pattern: this.#readPlain(first, "`P.array`") };
      case "when": {
        const pattern: Pattern = { kind: "any" };
        this.predicates.push({ pattern, test: unwrap(first) });
        return pattern;
      }
      case "instanceOf": {
        const path = namePath(first) ?? [];
        // These names test `typeof` or `Array.isArray`, and a name with no capital is called.
        const isClass =
          /^[A-Z]/.test(path.at(-1) ?? "") &&
          ![...typeNames.values(), "Array", "Object", "Function"].includes(String(path));
        return isClass ? test(path.join(".")) : this.#unsupported(node);
      }
      default:
        return this.#unsupported(node);
    }
  }

  #readMethod(base: Pattern, node: t.CallExpression): Pattern {
    const name = keyOf(node.callee);
    const [first] = node.arguments;
    if (name === "select") return this.#select(base, first);
    if (name === "and" && first) return all(base, this.read(first));
    if (name === "optional" || name === "or") {
      if (this.predicates.length > 0) refuse(`\`P.when\` comes before \`.${name}\``);
      if (name === "optional") return { kind: "optional", pattern: base };
      return { kind: "or", patterns: [base, this.#readPlain(first ?? node, "an alternative")] };
    }
    const isBare = (type: string): boolean =>
      base.kind === "test" && base.text === type && ![...this.selections.values()].includes(base);
    const [refinement, impliedType] = this.#readRefinement(node);
    return impliedType && isBare(impliedType) ? refinement : all(base, refinement);
  }

  /** Reads a method of `P.string`, `P.number` or `P.bigint`, and says which type it also tests. */
  #readRefinement(node: t.CallExpression): [Pattern, string?] {
    const { source } = this.context;
    const name = keyOf(node.callee) ?? "";
    const [first] = node.arguments;
    const literalAt = (index: number): { value: unknown; pattern: string } => {
      const argument = node.arguments[index];
      return (argument && readLiteral(argument, source)) ?? this.#unsupported(node);
    };
    const range = (operator = operators.get(name), index = 0): string =>
      `${operator} ${literalAt(index).pattern}`;
    switch (name) {
      case "startsWith":
      case "endsWith":
      case "includes": {
        const text = JSON.stringify(String(literalAt(0).value))
          .slice(1, -1)
          .replace(/`|\$(?=\{|$)/g, "\\$&");
        const parts = [
          name === "startsWith" ? "" : "${_}",
          text,
          name === "endsWith" ? "" : "${_}",
        ];
        return [test(text ? `\`${parts.join("")}\`` : "String"), "String"];
      }
      case "regex": {
        // Named groups would bind.
        const isPlain =
          first?.type === "RegExpLiteral" &&
          !/\(\?<[^=!]/.test(first.pattern) &&
          !first.flags.includes("y");
        return isPlain ? [test(source.textOf(first)), "String"] : this.#unsupported(node);
      }
      case "length":
        return [test(`{ length: ${literalAt(0).pattern} }`)];
      case "minLength":
      case "maxLength":
        return [test(`{ length: ${range()} }`)];
      case "lt":
      case "lte":
      case "gt":
      case "gte":
        return [test(range())];
      case "between":
        return [all(test(range(">=", 0)), test(range("<=", 1)))];
      case "positive":
        return [test("> 0")];
      case "negative":
        return [test("< 0")];
      case "int":
        return [test("^Number.isInteger")];
      case "finite":
        return [test("^Number.isFinite")];
      default:
        return this.#unsupported(node);
    }
  }
}

/** A piece of code for a message, cut to one short line. */
export function quote(code: string): string {
  const line = code.replace(/\s+/g, " ");
  return `\`${line.length > 40 ? `${line.slice(0, 39)}…` : line}\``;
}
