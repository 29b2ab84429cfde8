import type { SourceMap } from "@match-syntax/transform";
import { composeMaps } from "@match-syntax/transform/internal";

interface Mapped {
  code: string;
  map: SourceMap;
}

/**
 * Removes the types with the library that Node itself uses. Enums and namespaces work too.
 *
 * @param compiled The file with its matches compiled, if it has any.
 */
export function stripTypes(source: string, filename: string, compiled: Mapped | null): Mapped {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- JavaScript projects never load it
  const swc: typeof import("@swc/wasm-typescript") = require("@swc/wasm-typescript");
  try {
    const { code, map = "" } = swc.transformSync(compiled?.code ?? source, {
      filename,
      mode: "transform",
      sourceMap: true,
      transform: {
        // A type may be imported without `type`, and its module still runs.
        importNotUsedAsValues: "preserve",
        nativeClassProperties: true,
        noEmptyExport: true,
      },
    });
    const stripped: SourceMap = { ...JSON.parse(map), sourcesContent: [source] };
    return { code, map: compiled ? composeMaps(stripped, compiled.map) : stripped };
  } catch (thrown) {
    // SWC throws a plain object.
    const { message, snippet, startLine } = Object(thrown);
    if (snippet === undefined) throw thrown;
    const place = compiled ? filename : `${filename}:${startLine}`;
    const error = new SyntaxError(`${place}: ${message}\n\n${snippet}`);
    throw Object.assign(error, { stack: `SyntaxError: ${error.message}` });
  }
}
