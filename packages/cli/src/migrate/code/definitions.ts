/** Follows a name to the code that gives it its value, also through the project's own imports. */
import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type * as t from "@babel/types";
import { languageOf, located, nodeTest, unwrap } from "babel-plugin-match/internal";
import type { Variable } from "babel-plugin-match/internal";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";
import { keyOf, Source } from "./source";

export interface Definition {
  node: t.Node;
  source: Source;
  /** Whether it lies in an object under `as const` or `Object.freeze`. */
  isReadonly?: boolean;
}

/** Names can refer to each other in a circle. */
const MAX_STEPS = 200;
const extensions = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs"];

const nameOf = (node: t.Identifier | t.StringLiteral): string =>
  node.type === "Identifier" ? node.name : node.value;

export class Definitions {
  readonly #modules = new Map<string, Source | undefined>();
  readonly #configs = new Map<string, unknown>();
  #steps = 0;

  find(node: t.Node, source: Source): Definition | undefined {
    this.#steps = 0;
    return this.#follow({ node, source });
  }

  /** Whether `node` is a name that always holds one string, number, bigint, boolean or symbol. */
  isPrimitiveConstant(node: t.Node, source: Source): boolean {
    const found = this.find(node, source);
    const value =
      found?.node.type === "UnaryExpression" && found.node.operator === "-"
        ? found.node.argument
        : found?.node;
    if (value?.type === "CallExpression") {
      return /^Symbol(?:\.for)?$/.test(found?.source.textOf(value.callee) ?? "");
    }
    return /^(?:(?:String|Numeric|BigInt|Boolean|Template)Literal|TSEnumMember)$/.test(
      value?.type ?? "",
    );
  }

  #follow(start: Definition): Definition | undefined {
    if (++this.#steps > MAX_STEPS) return undefined;
    const { source } = start;
    const node = unwrap(start.node);
    if (node.type === "Identifier") return this.#followVariable(source.variableOf(node), source);
    if (node.type === "MemberExpression") {
      const key = keyOf(node);
      const object = this.#follow({ node: node.object, source });
      return object && key !== undefined ? this.#followMember(object, key) : undefined;
    }
    if (node.type === "CallExpression" && source.textOf(node.callee) === "Object.freeze") {
      const [frozen] = node.arguments;
      return frozen && this.#follow({ node: frozen, source, isReadonly: true });
    }
    const isAsConst = /^\W*as\s+const\b/.test(
      source.text.slice(located(node).end, located(start.node).end),
    );
    return { node, source, isReadonly: start.isReadonly || isAsConst };
  }

  #followVariable(variable: Variable | undefined, source: Source): Definition | undefined {
    const node = variable?.declaredBy;
    if (!variable || !node) return undefined;
    if (node.type === "ImportDeclaration") {
      const specifier = node.specifiers.find(({ local }) => local.name === variable.name);
      const module = this.#load(node.source.value, source);
      if (!module || !specifier || specifier.type === "ImportDefaultSpecifier") return undefined;
      return specifier.type === "ImportSpecifier"
        ? this.#followExport(nameOf(specifier.imported), module)
        : { node: module.program, source: module };
    }
    if (variable.isReassigned || variable.kind === "param") return undefined;
    if (node.type === "VariableDeclarator") {
      const { id, init } = node;
      return id.type === "Identifier" && init ? this.#follow({ node: init, source }) : undefined;
    }
    return node.type === "FunctionDeclaration" ||
      node.type === "ClassDeclaration" ||
      node.type === "TSEnumDeclaration"
      ? { node, source }
      : undefined;
  }

  #followMember({ node, source, isReadonly }: Definition, key: string): Definition | undefined {
    if (node.type === "Program") return this.#followExport(key, source);
    if (node.type === "TSEnumDeclaration") {
      const member = node.members.find(({ id }) => nameOf(id) === key);
      return member && { node: member, source };
    }
    if (node.type === "ClassDeclaration") {
      const field = node.body.body
        .filter(nodeTest("ClassProperty"))
        .find((each) => each.static && !each.computed && source.textOf(each.key) === key);
      return field?.readonly && field.value
        ? this.#follow({ node: field.value, source })
        : undefined;
    }
    if (node.type !== "ObjectExpression" || !isReadonly) return undefined;
    // A spread or a computed key after the property could replace it.
    const property = node.properties.findLast((each) => (keyOf(each) ?? key) === key);
    return property?.type === "ObjectProperty" && keyOf(property) === key
      ? this.#follow({ node: property.value, source, isReadonly })
      : undefined;
  }

  #followExport(name: string, source: Source): Definition | undefined {
    if (++this.#steps > MAX_STEPS) return undefined;
    const { topLevel, exported } = source.analysis.scopes;
    const variable = topLevel.get(name);
    if (variable && exported.has(variable.declaredBy))
      return this.#followVariable(variable, source);
    for (const statement of source.program.body) {
      if (statement.type !== "ExportNamedDeclaration") continue;
      const specifier = statement.specifiers.find((each) => nameOf(each.exported) === name);
      if (!specifier) continue;
      if (specifier.type !== "ExportSpecifier") return undefined;
      if (!statement.source)
        return this.#followVariable(topLevel.get(specifier.local.name), source);
      const module = this.#load(statement.source.value, source);
      return module && this.#followExport(specifier.local.name, module);
    }
    for (const statement of source.program.body) {
      const module =
        statement.type === "ExportAllDeclaration" && this.#load(statement.source.value, source);
      const found = module && this.#followExport(name, module);
      if (found) return found;
    }
    return undefined;
  }

  #load(specifier: string, importer: Source): Source | undefined {
    try {
      const path = this.#locate(specifier, dirname(importer.path));
      const language = path && languageOf(path);
      if (!path || !language) return undefined;
      if (!this.#modules.has(path)) {
        this.#modules.set(path, new Source(readFileSync(path, "utf8"), path, language));
      }
      return this.#modules.get(path);
    } catch {
      // A module or a tsconfig.json that cannot be read proves nothing about a name.
      return undefined;
    }
  }

  #locate(specifier: string, folder: string): string | undefined {
    const config = specifier.startsWith(".") ? null : getTsconfig(folder, undefined, this.#configs);
    const bases = specifier.startsWith(".")
      ? [resolve(folder, specifier)]
      : ((config && createPathsMatcher(config)?.(specifier)) ?? []);
    return bases
      .flatMap((base) => [
        base,
        ...[base.replace(/\.[cm]?jsx?$/, ""), `${base}/index`].flatMap((stem) =>
          extensions.map((extension) => stem + extension),
        ),
      ])
      .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  }
}
