import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { Loader, PartialMessage, Plugin } from "esbuild";
import { withInlineMap } from "./source-maps";
import { moduleTypeFor } from "./module-type";
import { SourceError } from "./messages";
import { transform } from "./transform";
import type { Options, SourceMessage } from "./types";

function messageOf(
  { message, pos, loc }: SourceMessage,
  source: string,
  file: string,
): PartialMessage {
  const [lineText = ""] = source.slice(pos - loc.column).split(/[\r\n]/, 1);
  // esbuild counts bytes.
  const column = Buffer.byteLength(lineText.slice(0, loc.column));
  return { text: message, location: { file, line: loc.line, column, lineText } };
}

/** @param loaderOf By default, esbuild chooses as it does for a file that it reads itself. */
export function esbuildPlugin(
  options: Required<Options>,
  loaderOf: (path: string) => Loader = () => "default",
): Plugin {
  return {
    name: "match",
    setup(build) {
      build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: "file" }, async (file) => {
        const { path } = file;
        // An import attribute can ask for the file's text or bytes.
        if (file.with?.type) return undefined;
        // Another plugin may give a path to a module that is no file, and load it itself.
        const source = await readFile(path, "utf8").catch(() => "");
        try {
          const moduleType = moduleTypeFor("esbuild", source);
          const result = transform(source, { ...options, filename: path, moduleType });
          if (!result) return undefined;
          return {
            contents: withInlineMap(result.code, result.map, encodeURIComponent(basename(path))),
            loader: loaderOf(path),
            warnings: result.warnings.map((warning) => messageOf(warning, source, path)),
          };
        } catch (error) {
          if (!(error instanceof SourceError)) throw error;
          return { errors: [messageOf(error.sourceMessage, source, path)] };
        }
      });
    },
  };
}
