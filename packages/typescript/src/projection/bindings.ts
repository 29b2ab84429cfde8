import {
  forEachChild,
  isMatchNode,
  located,
  patternsOf,
  rangeOf,
} from "babel-plugin-match/internal";
import type { Variable } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { helpers } from "./code";
import type { Code, Origin } from "./code";
import { textOf } from "./context";
import type { ProjectionContext } from "./context";
import type { Binding } from "./plan";

/** The names that are bound inside `node`. */
export function bindingNames(node: m.Node, variables: ReadonlyMap<string, Variable>): string[] {
  const { start, end } = rangeOf(node);
  return [...variables.values()]
    .filter(({ sites, references }) =>
      sites.some(
        ({ id, impliedBy }) =>
          located(id).start >= start &&
          located(id).end <= end &&
          (!impliedBy || references.length > 0),
      ),
    )
    .map(({ name }) => name);
}

/** Writes the declarations of the bindings of an arm or an `is`. */
export class BindingWriter {
  /** How each binding is renamed and whether it may go unused, by its offset. */
  readonly #origins = new Map<number, Partial<Origin>>();

  constructor(
    holder: m.PatternHolder,
    private readonly variables: ReadonlyMap<string, Variable>,
    private readonly context: ProjectionContext,
  ) {
    if (variables.size > 0) patternsOf(holder).forEach((pattern) => this.#collectOrigins(pattern));
  }

  #collectOrigins(node: m.Node): void {
    const note = (site: m.Node, origin: Partial<Origin>): void => {
      const offset = located(site).start;
      this.#origins.set(offset, { ...this.#origins.get(offset), ...origin });
    };
    if (node.type === "MatchRegExpPattern") {
      for (const group of node.groups) note(group, { mayBeUnused: true });
    } else if (node.type === "MatchObjectPattern" && node.rest) {
      // As in destructuring, a name beside a rest may be there to leave its key out.
      for (const { value } of node.properties) note(value, { mayBeUnused: true });
    } else if (node.type === "MatchProperty" && node.shorthand) {
      const end = node.optional
        ? this.context.text.indexOf("?", node.value.end) + 1
        : node.value.end;
      const prefixText = `${this.context.text.slice(node.start, end)}: `;
      note(node, { renaming: { start: node.start, end, prefixText } });
    } else if (node.type === "MatchProperty" && this.context.analysis.implied.has(node)) {
      note(node, {
        renaming: { ...rangeOf(node), prefixText: `${textOf(this.context, node)} as ` },
      });
    }
    if (isMatchNode(node)) forEachChild(node, (child) => this.#collectOrigins(child));
  }

  #name(name: string, mayBeUnused: boolean): Code {
    const sites = this.variables.get(name)?.sites ?? [];
    const origins = sites.map(({ id }): Origin => ({
      ...rangeOf(id),
      role: "binding",
      mayBeUnused: mayBeUnused || name.startsWith("_"),
      ...this.#origins.get(located(id).start),
    }));
    return { text: sites[0] ? textOf(this.context, sites[0].id) : name, origins };
  }

  /**
   * Opens the blocks that declare `bindings`. Each gets its own, because a default may use an outer
   * variable that a binding to its right hides.
   *
   * @param hidesSubject Whether the values must all be read before any name is declared.
   */
  declare(
    bindings: Binding[],
    hidesSubject: boolean,
    isUsed: (name: string) => boolean,
  ): { open: Code; close: string } {
    const { context } = this;
    const reads: Code[] = [];
    const declarations: Code[] = [];
    const named = (value: Code, into: Code[]): string => {
      const name = context.freshName();
      into.push(`const ${name}=`, value, ";");
      return name;
    };
    for (const binding of bindings) {
      let value = hidesSubject || binding.default ? named(binding.value, reads) : binding.value;
      if (binding.default) {
        const fallback = context.copy(binding.default, context);
        value = named([value, "!==undefined?", value, ":(", fallback, ")"], declarations);
      }
      declarations.push("{const ", this.#name(binding.name, isUsed(binding.name)), "=", value, ";");
      if (!binding.narrowing) continue;
      const refined = named(binding.narrowing.value, reads);
      for (const path of binding.narrowing.paths) {
        const keys = path.map((key) => `[${key}]`).join("");
        declarations.push(`${helpers}.assume(${binding.name}${keys},${refined}${keys});`);
      }
    }
    return { open: ["{", reads, declarations], close: "}".repeat(bindings.length + 1) };
  }
}
