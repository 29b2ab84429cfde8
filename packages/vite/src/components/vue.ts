import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { transform } from "@match-syntax/transform";
import type { Options } from "@match-syntax/transform";
import { mayContainMatch } from "babel-plugin-match/internal/detect";
import { transformScripts } from "./scripts";
import type { Script } from "./scripts";

interface Block {
  lang?: string;
  loc: { start: { offset: number }; end: { offset: number } };
}

export interface VueCompiler {
  parse(
    source: string,
    options: { filename: string; sourceMap?: boolean },
  ): { descriptor: { script: Block | null; scriptSetup: Block | null } };
}

interface FileSystem {
  fileExists(path: string): boolean;
  readFile(path: string): string | undefined;
  realpath?(path: string): string;
}

/** The `api` of `@vitejs/plugin-vue`. */
export interface VueApi {
  options: { compiler?: VueCompiler | null; script?: { fs?: FileSystem } };
}

const disk: FileSystem = {
  fileExists: (path) => existsSync(path) && statSync(path).isFile(),
  readFile: (path) => (disk.fileExists(path) ? readFileSync(path, "utf8") : undefined),
  realpath: (path) => realpathSync(path),
};

export function loadVueCompiler(from: string): VueCompiler {
  return createRequire(from)("vue/compiler-sfc");
}

/** Vue's plugin may reach a compiler that the project cannot. */
function findVueCompiler(root: string): VueCompiler | undefined {
  try {
    return loadVueCompiler(join(root, "index.js"));
  } catch {
    return undefined;
  }
}

export function findVueScripts(source: string, filename: string, compiler: VueCompiler): Script[] {
  const { script, scriptSetup } = compiler.parse(source, { filename, sourceMap: false }).descriptor;
  return [script, scriptSetup].flatMap((block) =>
    block
      ? { start: block.loc.start.offset, end: block.loc.end.offset, lang: block.lang ?? "js" }
      : [],
  );
}

/**
 * Vue's plugin reads two kinds of file from disk, past every other plugin: a component that has
 * changed, and the modules that the types of props come from. This compiles their matches.
 *
 * @returns The compiler as it was.
 */
export function interceptVueReads(
  api: VueApi,
  root: string,
  options: Required<Options>,
): VueCompiler | undefined {
  const compiler = api.options.compiler ?? findVueCompiler(root);
  if (!compiler) return undefined;
  const fs = api.options.script?.fs ?? disk;

  const compileComponent = (source: string, filename: string): string => {
    if (!mayContainMatch(source)) return source;
    const scripts = findVueScripts(source, filename, compiler);
    return transformScripts(source, filename, scripts, options)?.code ?? source;
  };

  function readFile(filename: string): string | undefined {
    const source = fs.readFile(filename);
    if (source === undefined) return undefined;
    if (filename.endsWith(".vue")) return compileComponent(source, filename);
    return transform(source, { ...options, filename, retainLines: true })?.code ?? source;
  }

  api.options = {
    ...api.options,
    compiler: {
      ...compiler,
      parse: (source, given) => compiler.parse(compileComponent(source, given.filename), given),
    },
    script: {
      ...api.options.script,
      fs: { fileExists: (path) => fs.fileExists(path), realpath: fs.realpath?.bind(fs), readFile },
    },
  };
  return compiler;
}
