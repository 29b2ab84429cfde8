const { readFileSync } = require("node:fs");
const { join } = require("node:path");

const docs = join(__dirname, "../docs");
const page = readFileSync(join(docs, "tools.md"), "utf8");
const snippets = [...page.matchAll(/^```js(?:on)?\b.*\n([^]*?)^```/gm)].map((found) => ({
  code: found[1].trim(),
  file: [...page.slice(0, found.index).matchAll(/\]\((\.\.\/examples\/.+?)\)/g)].at(-1)[1],
}));

test.each(snippets)(
  "a snippet of docs/tools.md is in $file, which is linked above it",
  (snippet) => {
    expect(readFileSync(join(docs, snippet.file), "utf8")).toContain(snippet.code);
  },
);
