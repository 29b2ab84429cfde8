import type { Language, ModuleType, Options } from "babel-plugin-match/internal/detect";

export type { Options };

export interface TransformOptions extends Options {
  /** The name for the source map and for errors. Its extension gives the language. */
  filename: string;
  /** The language, for a name with no known extension. `"js"` includes JSX and Flow. */
  language?: Language;
  /**
   * How a file with no `import` or `export` loads the runtime. By default it uses `require` only if
   * it mentions `require`, `module` or `exports`.
   */
  moduleType?: ModuleType;
  /** Keeps code on its line, for a tool that ignores source maps. */
  retainLines?: boolean;
}

export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Something that is wrong at one place in a file. */
export interface SourceMessage {
  /** The cause, the fix and the diagnostic's code, without the place. */
  message: string;
  /** The offset in the source. */
  pos: number;
  /** Lines count from 1, and columns from 0. */
  loc: { line: number; column: number };
}

export type Warning = SourceMessage;

export interface TransformResult {
  code: string;
  map: SourceMap;
  /** Nothing has printed these. */
  warnings: Warning[];
}
