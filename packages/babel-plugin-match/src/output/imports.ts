/** Loads the runtime in the way that suits the kind of file. */
import type * as t from "@babel/types";
import type { ModuleType } from "../hosts/package-type";
import type { Scopes } from "../scope/variables";
import { nodeTest } from "../tree/host-nodes";
import { located } from "../tree/walk";
import * as b from "./build";
import type { Helpers } from "./helpers";

const isImportOrExport = nodeTest(
  "ImportDeclaration",
  "ExportAllDeclaration",
  "ExportDefaultDeclaration",
  "ExportNamedDeclaration",
);

function hasModuleSyntax(program: t.Program): boolean {
  return program.body.some(isImportOrExport);
}

/** Whether the top level of a file may be shared with the other scripts of a page. */
export function mayBeClassicScript(program: t.Program, scopes: Scopes): boolean {
  return !hasModuleSyntax(program) && !scopes.globalNames.has("require");
}

export function isCommonJs(
  program: t.Program,
  scopes: Scopes,
  filename = "",
  moduleType?: ModuleType,
): boolean {
  if (program.sourceType !== "module" || /\.c[jt]s$/.test(filename)) return true;
  if (program.body.some(({ type }) => type === "TSExportAssignment")) return true;
  if (/\.m[jt]s$/.test(filename) || hasModuleSyntax(program)) return false;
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

/** Adds the helpers to a file. The runtime is loaded first, ahead of any cycle of imports. */
export function addHelpers(
  program: t.Program,
  { imports, declarations }: Helpers,
  runtime: string,
  usesRequire: boolean,
): void {
  program.body.push(...declarations);
  if (imports.size === 0) return;
  const load = (usesRequire ? requireHelpers : importHelpers)([...imports], runtime);
  const [first] = program.body;
  if (first) load.leadingComments = takeHeader(first);
  program.body.unshift(load);
}

function importHelpers(helpers: [string, string][], runtime: string): t.Statement {
  const specifiers = helpers.map(([helper, name]): t.ImportSpecifier => ({
    type: "ImportSpecifier",
    imported: b.identifier(helper),
    local: b.identifier(name),
  }));
  const source = b.stringLiteral(runtime);
  return { type: "ImportDeclaration", specifiers, source, attributes: [] };
}

function requireHelpers(helpers: [string, string][], runtime: string): t.Statement {
  const properties = helpers.map(([helper, name]) => b.objectProperty(helper, b.identifier(name)));
  const call = b.callExpression(b.identifier("require"), b.stringLiteral(runtime));
  // Two classic scripts in one page can both declare a `var`.
  return b.variableDeclaration("var", { type: "ObjectPattern", properties }, call);
}

/** Takes a licence or a pragma from the file's first statement, and leaves its other comments. */
function takeHeader(statement: t.Statement): t.Comment[] {
  const comments = statement.leadingComments ?? [];
  const isHeader = (comment: t.Comment, index: number): boolean =>
    /^!|@(?:flow|ts-nocheck|jsx|license)/.test(comment.value) ||
    ((comments[index + 1] ?? statement).loc?.start.line ?? 0) > located(comment).loc.end.line + 1;
  return comments.splice(0, comments.findLastIndex(isHeader) + 1);
}
