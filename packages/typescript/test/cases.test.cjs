/**
 * Checks the files of `cases/` as one project. A comment such as `// ^ 2322 some words` expects an
 * error above its caret, with that code and those words. No other error may appear.
 */
const { createProject, errorsIn, readCases, versions } = require("./project.cjs");

const cases = readCases();

function expectedIn(text) {
  let line = 0;
  return text.split("\n").flatMap((content, index) => {
    const marker = /^(\s*\/\/\s*)\^ (\d+) ?(.*)$/.exec(content);
    if (!marker) line = index + 1;
    if (!marker) return [];
    const message = expect.stringContaining(marker[3]);
    return { line, column: marker[1].length + 1, code: Number(marker[2]), message };
  });
}

describe.each(versions)("TypeScript %s", (version) => {
  let output;
  beforeAll(() => ({ output } = createProject(version, cases).matchTsc()) && undefined);

  test.each(Object.keys(cases))("%s", (name) => {
    const found = errorsIn(output).filter(({ file }) => file === name);
    expect(found).toEqual(expectedIn(cases[name]).map((error) => ({ file: name, ...error })));
  });

  test("no generated name shows", () => {
    expect(output).toContain("error");
    expect(output).not.toMatch(/\$\$|matchSyntax|helpers\.d\.ts/);
  });
});
