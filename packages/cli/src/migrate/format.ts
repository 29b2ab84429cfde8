import { createRequire } from "node:module";
import type * as Prettier from "prettier";

export interface Formatted {
  text: string;
  /** Why the project's Prettier was not used. */
  note?: string;
}

function loadPrettier(path: string): typeof Prettier | undefined {
  const load = createRequire(path);
  try {
    load.resolve("prettier");
  } catch {
    return undefined;
  }
  return load("prettier");
}

/** Formats a migrated file with the project's Prettier, if that alters nothing but the migrated code. */
export async function format(path: string, before: string, after: string): Promise<Formatted> {
  try {
    const prettier = loadPrettier(path);
    if (!prettier) return { text: after };
    if (parseInt(prettier.version) !== 3) return { text: after, note: "a match needs Prettier 3" };
    const { ignored } = await prettier.getFileInfo(path, {
      ignorePath: ".prettierignore",
      resolveConfig: false,
    });
    if (ignored) return { text: after };
    const config = await prettier.resolveConfig(path, { editorconfig: true });
    const others = (config?.plugins ?? []).filter(
      (plugin) => typeof plugin !== "string" || !plugin.endsWith("match-syntax/prettier"),
    );
    const { parsers, printers } = await import("@match-syntax/prettier");
    const options = { ...config, filepath: path, plugins: [...others, { parsers, printers }] };
    if (!(await prettier.check(before, options))) {
      return { text: after, note: "Prettier would change other lines too" };
    }
    return { text: await prettier.format(after, options) };
  } catch (error) {
    return { text: after, note: `Prettier failed: ${String(error).split("\n")[0]}` };
  }
}
