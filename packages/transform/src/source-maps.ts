import type remapping from "@jridgewell/remapping" with { "resolution-mode": "import" };
import type { SourceMap } from "./types";

/** The code with its source map in a comment. `sourceUrl` may be relative to the file itself. */
export function withInlineMap(code: string, map: SourceMap, sourceUrl: string): string {
  const data = Buffer.from(JSON.stringify({ ...map, sources: [sourceUrl] })).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data}\n`;
}

/** The map through two steps: `later` leads into the code that `earlier` is the map of. */
export function composeMaps(later: SourceMap | string, earlier: SourceMap): SourceMap {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- its CommonJS types do not parse
  const remap: typeof remapping = require("@jridgewell/remapping");
  return { ...remap([later, earlier], () => null) } as SourceMap;
}
