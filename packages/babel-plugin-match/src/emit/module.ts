import type * as t from "@babel/types";
import type { Scopes } from "../scope/variables";
import type { ModuleType } from "../hosts/package-type";
import * as b from "./build";
import type { Names } from "./names";

export type Helper = "MatchError" | "matchesSymbol" | "matchesValue" | "partsOf" | "raise";

export interface ModuleOptions {
  runtime: string;
  filename: string | undefined;
  moduleType: ModuleType | undefined;
}

function isModuleSyntax(statement: t.Statement): boolean {
  return /^(?:Import|Export\w+)Declaration$/.test(statement.type);
}

function isCommonJs(program: t.Program, scopes: Scopes, options: ModuleOptions): boolean {
  const { filename = "", moduleType } = options;
  if (program.sourceType !== "module" || /\.c[jt]s$/.test(filename)) return true;
  if (program.body.some(({ type }) => type === "TSExportAssignment")) return true;
  if (/\.m[jt]s$/.test(filename) || program.body.some(isModuleSyntax)) return false;
  if (moduleType) return moduleType === "commonjs";
  return (
    ["require", "module", "exports"].some((name) => scopes.globalNames.has(name)) ||
    program.body.some(
      (statement) =>
        statement.type === "TSImportEqualsDeclaration" &&
        statement.moduleReference.type === "TSExternalModuleReference",
    )
  );
}

/** What compiled matches add at the top level of their file. */
export class Module {
  readonly #helpers = new Map<Helper, string>();
  readonly #constants: t.Statement[] = [];
  readonly #functions: t.Statement[] = [];
  readonly #nameByKey = new Map<string, string>();
  readonly #hasImports: boolean;

  constructor(
    private readonly program: t.Program,
    private readonly scopes: Scopes,
    private readonly names: Names,
    private readonly options: ModuleOptions,
  ) {
    this.#hasImports = program.body.some((statement) => "source" in statement && statement.source);
  }

  helper(helper: Helper): t.Identifier {
    const name = this.#helpers.get(helper) ?? this.names.forFile(helper);
    this.#helpers.set(helper, name);
    return b.name(name);
  }

  /** A global, or a way to it that the file's own names cannot hide. */
  global(name: "Array" | "Object" | "Function" | "undefined" | "Infinity"): t.Expression {
    if (!this.scopes.declaredNames.has(name)) return b.name(name);
    if (name === "undefined") return b.unary("void", b.number(0));
    if (name === "Infinity") return b.binary(b.number(1), "/", b.number(0));
    if (name === "Function") return b.member(this.global("Object"), "constructor");
    return b.member(name === "Array" ? b.array([]) : b.object(), "constructor");
  }

  #once(key: string, hint: string, declare: (name: string) => void): t.Identifier {
    let name = this.#nameByKey.get(key);
    if (name === undefined) {
      name = this.names.forFile(hint);
      this.#nameByKey.set(key, name);
      declare(name);
    }
    return b.name(name);
  }

  /** A top-level function, declared once for each `key`. */
  function(
    key: string,
    hint: string,
    parameters: string[],
    body: (name: string) => t.Statement[],
  ): t.Identifier {
    return this.#once(key, hint, (name) =>
      this.#functions.push(b.declareFunction(name, parameters, body(name))),
    );
  }

  /**
   * A value that is built once for each `key`.
   *
   * @param isHoisted Whether it is used in a top-level function declaration. In a cycle of imports
   * one can be called before its module has run, so there the value is built on first use.
   */
  constant(key: string, hint: string, value: t.Expression, isHoisted: boolean): t.Expression {
    if (!isHoisted || !this.#hasImports) {
      return this.#once(`const ${key}`, hint, (name) =>
        this.#constants.push(b.declare("const", b.name(name), value)),
      );
    }
    return b.call(
      this.function(`lazy ${key}`, hint, [], (name) => {
        const cache = (): t.MemberExpression => b.member(b.name(name), "built");
        return [b.returns(b.or([cache(), b.assign(cache(), value)]))];
      }),
    );
  }

  /** A variable that is not yet `true` if a cycle of imports calls into the module before it runs. */
  hasRun(): t.Identifier | undefined {
    if (!this.#hasImports) return undefined;
    return this.#once("var hasRun", "hasRun", (name) =>
      this.#constants.push(b.declare("var", b.name(name), b.boolean(true))),
    );
  }

  #loadRuntime(): t.Statement[] {
    if (this.#helpers.size === 0) return [];
    const helpers = [...this.#helpers];
    const source = b.string(this.options.runtime);
    if (isCommonJs(this.program, this.scopes, this.options)) {
      const properties = helpers.map(([helper, name]) => b.property(helper, b.name(name)));
      return [
        b.declare(
          "const",
          { type: "ObjectPattern", properties },
          b.call(b.name("require"), source),
        ),
      ];
    }
    const specifiers = helpers.map(([helper, name]): t.ImportSpecifier => ({
      type: "ImportSpecifier",
      imported: b.name(helper),
      local: b.name(name),
    }));
    return [{ type: "ImportDeclaration", specifiers, source, attributes: [] }];
  }

  /** Writes it all into the program. The runtime comes first, ahead of any cycle of imports. */
  finish(): void {
    const { body } = this.program;
    const firstCode = Math.max(
      0,
      body.findIndex(({ type }) => type !== "ImportDeclaration"),
    );
    const whole = [
      ...this.#loadRuntime(),
      ...body.slice(0, firstCode),
      ...this.#constants,
      ...body.slice(firstCode),
      ...this.#functions,
    ];
    if (body[0] && whole[0] && whole[0] !== body[0]) moveHeader(body[0], whole[0]);
    this.program.body = whole;
  }
}

/** Keeps a licence or a pragma at the top of the file. Other comments stay with their statement. */
function moveHeader(from: t.Statement, to: t.Statement): void {
  const comments = from.leadingComments ?? [];
  const isHeader = ({ value, loc }: t.Comment, index: number): boolean =>
    /^!|@(?:flow|ts-nocheck|jsx|license)/.test(value) ||
    Number((comments[index + 1] ?? from).loc?.start.line) > Number(loc?.end.line) + 1;
  to.leadingComments = comments.splice(0, comments.findLastIndex(isHeader) + 1);
}
