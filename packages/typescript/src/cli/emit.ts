import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, posix } from "node:path";
import { decode, encode } from "@jridgewell/sourcemap-codec";
import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { LineTable } from "babel-plugin-match/internal/detect";
import type { ProjectionOf } from "../projection/project";
import { readText } from "./read-text";

/** Writes the files that TypeScript emitted, and gives their names. */
export function writeOutputs(files: Map<string, string>, projectionOf: ProjectionOf): string[] {
  // Build information would tell `tsc` that it has checked files which it cannot read.
  const outputs = [...files].filter(([fileName]) => !fileName.endsWith(".tsbuildinfo"));
  for (const [fileName, emitted] of outputs) {
    const text = fileName.endsWith(".map")
      ? remapToSources(fileName, emitted, projectionOf)
      : emitted;
    // A file that is written again would wake the watchers of the projects that use it.
    if (readText(fileName) === text) continue;
    mkdirSync(dirname(fileName), { recursive: true });
    writeFileSync(fileName, text);
  }
  return outputs.map(([fileName]) => fileName);
}

/** Makes a declaration map point into the sources, and not into their projections. */
function remapToSources(fileName: string, text: string, projectionOf: ProjectionOf): string {
  const map: { sources: string[]; mappings: string } = JSON.parse(text.replace(/^\uFEFF/, ""));
  const projected = map.sources.map((source) => {
    const projection = projectionOf(posix.join(posix.dirname(fileName), source));
    return (
      projection && {
        projection,
        generatedLines: new LineTable(projection.text),
        sourceLines: new LineTable(projection.source),
      }
    );
  });
  if (!projected.some(Boolean)) return text;

  function mapSegment(segment: SourceMapSegment): SourceMapSegment[] {
    const file = segment.length === 1 ? undefined : projected[segment[1]];
    if (!file || segment.length === 1) return [segment];
    const offset = file.generatedLines.offsetAt({ line: segment[2] + 1, column: segment[3] });
    const origin = file.projection.map.toSource({ start: offset, end: offset });
    if (!origin) return [];
    const { line, column } = file.sourceLines.positionAt(origin.start);
    return [[segment[0], segment[1], line - 1, column]];
  }

  return JSON.stringify({
    ...map,
    mappings: encode(decode(map.mappings).map((line) => line.flatMap(mapSegment))),
  });
}
