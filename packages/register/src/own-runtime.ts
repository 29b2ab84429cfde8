/** A file outside the project cannot find the runtime, so it gets the one in this package. */
import { join } from "node:path";

/** From this file, the package can import itself by its name. */
export const ownManifest = join(__dirname, "../../../package.json");

/** The name in this package of an entry of the runtime, or `undefined` for another module. */
export function ownRuntimeEntry(specifier: string): string | undefined {
  return /^@?(match-syntax\/runtime(?:\/.*)?)$/.exec(specifier)?.[1];
}
