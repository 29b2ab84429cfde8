import type * as t from "@babel/types";
import { isFunction, nodesIn, rangeOf } from "babel-plugin-match/internal";
import type { Variable } from "babel-plugin-match/internal";
import type { Draft } from "../code/draft";
import { refuse } from "../code/refusal";
import { chooseName, contains, keyOf } from "../code/source";
import type { Naming, Pattern } from "./pattern";

/**
 * Chooses the bindings of one arm. Its predicates and its handler had a scope each, and now share
 * one, so a parameter is renamed where it would hide something.
 */
export class Binder implements Naming {
  readonly #names: (t.Identifier | t.JSXIdentifier)[];
  readonly #free: Set<string>;
  readonly #bound = new Set<string>();
  /** The references that have their final name. */
  readonly #settled = new Set<t.Node>();
  /** The subject, if it is a variable that the arm can use in place of a binding. */
  readonly #subjectName: string | undefined;
  #usesSubjectName = false;

  /** @param code The arguments of the call that becomes the arm. */
  constructor(
    readonly root: Pattern,
    subject: t.Node,
    code: t.Node[],
    readonly draft: Draft,
  ) {
    const { source } = draft;
    this.#names = code.flatMap((node) => source.namesIn(node));
    const parameters = code
      .flatMap((node) => nodesIn(node))
      .flatMap((node) =>
        isFunction(node) ? node.params.flatMap((each) => source.namesIn(each)) : [],
      );
    const free = this.#names.filter((id) => {
      const declaredBy = source.variableOf(id)?.declaredBy;
      if (declaredBy) return !code.some((node) => contains(rangeOf(node), rangeOf(declaredBy)));
      return source.analysis.scopes.globalNames.has(id.name) && !parameters.includes(id);
    });
    this.#free = new Set(free.map(({ name }) => name));
    const variable = source.variableOf(subject);
    this.#subjectName = variable?.isReassigned === false ? variable.name : undefined;
  }

  isFree(name: string): boolean {
    return this.#free.has(name) || this.#bound.has(name);
  }

  freshName(base: string): string {
    const name = chooseName(
      base,
      (each) => this.#bound.has(each) || this.#names.some((id) => id.name === each),
    );
    this.#bound.add(name);
    return name;
  }

  /** A name for the value of `pattern`, for code that had none for it. */
  nameOf(pattern: Pattern): string {
    const subjectName = this.#subjectName;
    const isHidden =
      this.#names.some(({ name }) => name === subjectName) && !this.#free.has(subjectName ?? "");
    if (
      pattern === this.root &&
      subjectName &&
      (this.#usesSubjectName || !(isHidden || pattern.name))
    ) {
      return this.#useSubjectName(subjectName);
    }
    return (pattern.name ??= this.freshName("value"));
  }

  /** Whether `bind` can express a parameter of `owner` as bindings in `pattern`. */
  canBind(parameter: t.Node, pattern: Pattern, owner: t.Function): boolean {
    if (parameter.type === "Identifier") {
      return !this.#referencesTo(parameter, owner).some(({ isWrite }) => isWrite);
    }
    const parts = this.#pair(parameter, pattern, false);
    return parts?.every(([part, inner]) => this.canBind(part, inner, owner)) ?? false;
  }

  bind(parameter: t.Node, pattern: Pattern, owner: t.Function): void {
    if (!this.isUsed(parameter, owner)) return;
    if (parameter.type !== "Identifier") {
      for (const [part, inner] of this.#pair(parameter, pattern, true) ?? [])
        this.bind(part, inner, owner);
      return;
    }
    const isSubject =
      pattern === this.root &&
      !pattern.name &&
      parameter.name === this.#subjectName &&
      !this.#bound.has(parameter.name);
    if (isSubject || (pattern === this.root && this.#usesSubjectName)) {
      return this.#rename(parameter, this.#useSubjectName(String(this.#subjectName)), owner);
    }
    if (!pattern.name) {
      const hides = this.isFree(parameter.name) || parameter.name === "_";
      pattern.name = hides
        ? this.freshName(parameter.name === "_" ? "value" : parameter.name)
        : parameter.name;
      this.#bound.add(pattern.name);
    }
    this.#rename(parameter, pattern.name, owner);
  }

  isUsed(parameter: t.Node, owner: t.Function): boolean {
    return this.draft.source
      .namesIn(parameter)
      .some((id) => this.#referencesTo(id, owner).length > 0);
  }

  #useSubjectName(name: string): string {
    this.#usesSubjectName = true;
    this.#bound.add(name);
    return name;
  }

  #referencesTo({ name }: { name: string }, owner: t.Function): Variable["references"] {
    const variable = this.#names
      .map((id) => this.draft.source.variableOf(id))
      .find((each) => each?.name === name && each.kind === "param" && each.declaredBy === owner);
    return variable?.references ?? [];
  }

  #rename(parameter: t.Identifier, name: string, owner: t.Function): void {
    const { source, edits } = this.draft;
    const references = this.#referencesTo(parameter, owner);
    for (const { id } of references) this.#settled.add(id);
    if (parameter.name === name) return;
    const isTaken = source
      .namesIn(owner.body)
      .some((id) => id.name === name && !this.#settled.has(id));
    if (isTaken || references.some(({ id }) => id.type === "JSXIdentifier")) {
      refuse(`\`${parameter.name}\` and \`${name}\` name one value, and neither can be renamed`);
    }
    for (const { id, parent } of references) {
      const isShorthand = parent.type === "ObjectProperty" && parent.shorthand;
      edits.push({
        start: id.start,
        end: id.end,
        text: isShorthand ? `${id.name}: ${name}` : name,
      });
    }
  }

  /** Pairs the parts of a destructuring with those of `pattern`, which gains any key that it lacks. */
  #pair(parameter: t.Node, pattern: Pattern, addsKeys: boolean): [t.Node, Pattern][] | undefined {
    const pairs: [t.Node, Pattern][] = [];
    if (parameter.type === "ArrayPattern" && pattern.kind === "array") {
      for (const [index, element] of parameter.elements.entries()) {
        const item = pattern.items[index];
        if (!item || item.kind === "rest") return undefined;
        if (element) pairs.push([element, item]);
      }
      return pairs;
    }
    if (parameter.type !== "ObjectPattern" || pattern.kind !== "object") return undefined;
    for (const property of parameter.properties) {
      const key = keyOf(property);
      if (property.type !== "ObjectProperty" || key === undefined) return undefined;
      let value = pattern.properties.find((each) => each.key === key)?.value;
      if (!value) {
        // Destructuring does not ask that the key exists.
        value = { kind: "optional", pattern: { kind: "any" } };
        const text = this.draft.source.textOf(property.key);
        if (addsKeys) pattern.properties.push({ key, text, value });
      }
      if (value.kind === "optional" && property.value.type !== "Identifier") return undefined;
      pairs.push([property.value, value.kind === "optional" ? value.pattern : value]);
    }
    return pairs;
  }
}
