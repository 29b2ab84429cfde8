import { writeSync } from "node:fs";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { transform } from "@match-syntax/transform";
import { formatMessage, withInlineMap } from "@match-syntax/transform/internal";
import { packageTypeOf } from "babel-plugin-match/internal/detect";
import type { ModuleType } from "babel-plugin-match/internal/detect";
import type { Settings } from "./settings";
import { stripTypes } from "./strip-types";

export interface Compiled {
  source: string;
  format: ModuleType;
  warnings: string[];
}

/** The package itself is outside `node_modules` where it is linked. */
const ownFiles = join(__dirname, "../..") + sep;

/** Whether a file is the user's own, in a language that can run. Only tsx runs JSX. */
export function isSourceFile(filename: string, { isBesideTsx }: Settings): boolean {
  const extension = isBesideTsx ? /\.[cm]?[jt]sx?$/ : /\.[cm]?[jt]s$/;
  const isLibrary = filename.includes(`${sep}node_modules${sep}`) || filename.startsWith(ownFiles);
  return extension.test(filename) && !isLibrary;
}

/** `npm init` writes `"type": "commonjs"` unasked, so there a file's syntax still decides. */
function declaredFormat(filename: string): ModuleType | undefined {
  if (/\.c[jt]s$/.test(filename)) return "commonjs";
  return /\.m[jt]s$/.test(filename) || packageTypeOf(filename) === "module" ? "module" : undefined;
}

function parsesAsCommonJs(code: string): boolean {
  try {
    compileFunction(code, ["exports", "require", "module", "__filename", "__dirname"]);
    return true;
  } catch {
    return false;
  }
}

/** Gives what Node, or tsx, is to run in place of a file. `undefined` means the file as it is. */
export function compile(
  source: string,
  filename: string,
  settings: Settings,
): Compiled | undefined {
  const { options, isBesideTsx } = settings;
  const hasTypes = filename.endsWith("ts") && !isBesideTsx;

  function compileAs(format: ModuleType): Compiled | undefined {
    const matches = transform(source, { ...options, filename, moduleType: format });
    const result = hasTypes ? stripTypes(source, filename, matches) : matches;
    if (!result) return undefined;
    return {
      source: withInlineMap(result.code, result.map, pathToFileURL(filename).href),
      format,
      warnings: matches?.warnings.map((each) => formatMessage(each, source, filename)) ?? [],
    };
  }

  const format = declaredFormat(filename);
  const compiled = compileAs(format ?? "commonjs");
  // With no declared format, Node takes a file for a module if it is no CommonJS. tsx never does.
  if (!compiled || format || isBesideTsx || parsesAsCommonJs(compiled.source)) return compiled;
  const requiresRuntime = compiled.source.includes(`require(${JSON.stringify(options.runtime)})`);
  return requiresRuntime ? compileAs("module") : { ...compiled, format: "module" };
}

/** Prints the warnings of a file that is about to run, and gives its source. */
export function sourceToRun({ source, warnings }: Compiled): string {
  // What the thread of the hooks gives to `console` or `emitWarning` is lost if the program ends soon.
  for (const warning of warnings) writeSync(2, `${warning}\n`);
  return source;
}
