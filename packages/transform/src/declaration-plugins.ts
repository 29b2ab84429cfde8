/**
 * These plugins have TypeScript read the sources from disk. It skips what it cannot parse, and they
 * go on to write declarations that lack it or are broken. Each name is given with the way to turn the plugin off.
 */
const remedyByPlugin = new Map([
  ["rolldown-plugin-dts:generate", "Set `dts: false` in tsdown, or remove rolldown-plugin-dts"],
  ["unplugin-dts", "Remove vite-plugin-dts or unplugin-dts"],
  ["vite:dts", "Remove vite-plugin-dts"],
]);

/** Says why a TypeScript file with a match cannot be built beside these plugins, if it cannot. */
export function explainLostDeclarations(
  pluginNames: string[],
  filename: string,
): string | undefined {
  const remedy = pluginNames.map((name) => remedyByPlugin.get(name)).find(Boolean);
  return (
    remedy &&
    `The plugin that writes declarations cannot read the match in ${filename}, and would get ` +
      `its exports wrong. ${remedy}, and write them with \`match-tsc --declaration --emitDeclarationOnly\`.`
  );
}
