const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { parse } = require("../../dist/parser");
const { fixtures, syntaxOptions } = require("../../../../fixtures/harness.cjs");

const store = join(__dirname, "../../../../node_modules/.pnpm");

/** The source files of the installed packages, in a stable order. Links are not followed. */
function* installedFiles(folder = store) {
  const entries = readdirSync(folder, { withFileTypes: true });
  for (const entry of entries.sort((left, right) => (left.name < right.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* installedFiles(path);
    else if (entry.isFile() && /\.(?:[cm]?[jt]sx?|js\.flow)$/.test(entry.name)) yield path;
  }
}

/** The fixtures that compile, each with its tokens. */
const sources = fixtures
  .filter(({ error }) => error === undefined)
  .map((fixture) => {
    const { plugins } = syntaxOptions(fixture).parserOpts;
    const source = readFileSync(fixture.path, "utf8");
    const { tokens } = parse(source, { sourceType: "module", plugins, tokens: true });
    const options = { parserOpts: { plugins }, match: fixture.options };
    return { name: fixture.name, source, options, tokens: tokens.slice(0, -1) };
  });

module.exports = { installedFiles, sources };
