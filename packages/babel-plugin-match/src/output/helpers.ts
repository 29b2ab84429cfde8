import { parseExpression } from "@babel/parser";
import type * as t from "@babel/types";
import type { Scopes } from "../scope/variables";
import type { Node } from "../tree/nodes";
import { replaceChildren } from "../tree/walk";
import * as b from "./build";
import { referToGlobal } from "./globals";
import { localHelpers, standaloneHelpers } from "./helper-sources";
import type { Names } from "./names";

/** Standalone code does without `known`, which only makes a test faster. */
export type RuntimeHelper = keyof typeof standaloneHelpers | "matchesSymbol" | "known";

/**
 * The slots of the runtime's `known`. Each kind has its own, since one function can be a class
 * under its name and a predicate when it is pinned.
 */
const slotRanges = {
  class: { first: 1, count: 159 },
  "pinned class": { first: 160, count: 32 },
  predicate: { first: 192, count: 64 },
};

/** The helpers that a file uses, or one function of it that cannot reach the rest of the file. */
export class Helpers {
  /** The local name of each helper that is loaded from the runtime. */
  readonly imports = new Map<RuntimeHelper, string>();
  readonly declarations: t.FunctionDeclaration[] = [];
  readonly #nameByKey = new Map<string, string>();
  readonly #nameBySlot = new Map<number, string>();

  constructor(
    private readonly scopes: Scopes,
    private readonly names: Names,
    /** Whether the runtime is out of reach, so that its helpers are written out. */
    readonly isStandalone: boolean,
    /** Whether the declarations may be globals of a page. */
    readonly isGlobal = false,
  ) {}

  fromRuntime(helper: RuntimeHelper): t.Expression {
    if (!this.isStandalone) {
      const name = this.imports.get(helper) ?? this.names.forFile(helper);
      this.imports.set(helper, name);
      return b.identifier(name);
    }
    if (helper !== "matchesSymbol")
      return this.#fromSource(helper, standaloneHelpers[helper as keyof typeof standaloneHelpers]);
    const key = b.stringLiteral("match-syntax.matches");
    return b.methodCall(referToGlobal("Symbol", this.scopes), "for", key);
  }

  /** Where the runtime may cache what `name` holds. Names seldom share a slot, even across files. */
  cacheSlotFor(name: string, kind: keyof typeof slotRanges): number {
    const { first, count } = slotRanges[kind];
    const hash = [...name].reduce((sum, each) => (sum * 31 + each.charCodeAt(0)) % count, 0);
    let slot = first + hash;
    for (let step = 1; step <= count && (this.#nameBySlot.get(slot) ?? name) !== name; step++)
      slot = first + ((hash + step) % count);
    if (!this.#nameBySlot.has(slot)) this.#nameBySlot.set(slot, name);
    return slot;
  }

  local(helper: keyof typeof localHelpers): t.Identifier {
    return this.#fromSource(helper, localHelpers[helper]);
  }

  /** Declares a function, once for each `key`, and gives its name. */
  declare(
    key: string,
    hint: string,
    build: () => Pick<t.FunctionDeclaration, "params" | "body">,
  ): t.Identifier {
    let name = this.#nameByKey.get(key);
    if (name === undefined) {
      name = this.names.forFile(hint);
      this.#nameByKey.set(key, name);
      const { params, body } = build();
      const id = b.identifier(name);
      const kind = { async: false, generator: false };
      this.declarations.push({ type: "FunctionDeclaration", id, params, body, ...kind });
    }
    return b.identifier(name);
  }

  #fromSource(helper: string, source: string): t.Identifier {
    return this.declare(
      helper,
      helper,
      () => this.#detach(parseExpression(source)) as t.FunctionExpression,
    );
  }

  /** Removes positions, which are none of the user's file, and keeps globals from being hidden. */
  #detach = (node: Node, key?: string): Node => {
    const isGlobal = node.type === "Identifier" && /^(?:[A-Z]|undefined$)/.test(node.name);
    if (isGlobal && key !== "property") return referToGlobal(node.name, this.scopes);
    replaceChildren(node, this.#detach);
    return Object.assign(node, { start: undefined, end: undefined, loc: undefined });
  };
}
