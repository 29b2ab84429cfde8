import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { helpersPath } from "./projection/project";

/** The build writes it. Without the helpers a binding is `any`, and TypeScript does not say so. */
const checksumPath = join(__dirname, "helpers.sha256");

/** Says why a program lacks the `helpers.d.ts` that this package was built with, if it does. */
export function findHelpersFault({ noResolve }: { noResolve?: boolean }): string | undefined {
  if (noResolve) return "The option noResolve is not supported with a match. Remove it.";
  const advice = "No match can be checked without it. Install its package again.";
  try {
    const text = readFileSync(helpersPath, "utf8").replaceAll("\r", "");
    const isIntact =
      createHash("sha256").update(text).digest("hex") === readFileSync(checksumPath, "utf8");
    return isIntact ? undefined : `${helpersPath} is damaged. ${advice}`;
  } catch (error) {
    const { path, code } = error as NodeJS.ErrnoException;
    return `${path ?? helpersPath} cannot be read (${code}). ${advice}`;
  }
}
