import { checkNextFile, packageTypeOf } from "babel-plugin-match/internal/detect";
import { formatMessage } from "../messages";
import { transform } from "../transform";
import type { Options, SourceMap } from "../types";

interface LoaderContext {
  resourcePath: string;
  getOptions(): Options;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: SourceMap): void;
}

/** The loader for webpack, Rspack and Turbopack. It must be the first to read a file. */
function loader(this: LoaderContext, source: string, map?: SourceMap): void {
  const filename = this.resourcePath;
  const moduleType = packageTypeOf(filename);
  const result = transform(source, { ...this.getOptions(), filename, moduleType });
  if (!result) return this.callback(null, source, map);

  checkNextFile(source, filename);
  for (const warning of result.warnings) {
    const message = formatMessage(warning, source, filename);
    this.emitWarning(Object.assign(new Error(message), { stack: "" }));
  }
  this.callback(null, result.code, result.map);
}

export = loader;
