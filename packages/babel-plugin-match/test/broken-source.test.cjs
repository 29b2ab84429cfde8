const { parse } = require("@babel/parser");
const { compile } = require("./support/compile.cjs");
const { sources } = require("./support/corpus.cjs");
const { forRandomCases } = require("./support/random-patterns.cjs");

const damages = [
  (source, token) => source.slice(0, token.start) + source.slice(token.end),
  (source, token) => source.slice(0, token.start),
  (source, token, other) =>
    source.slice(0, token.start) + source.slice(other.start, other.end) + source.slice(token.end),
  (source, token, _, next) =>
    source.slice(0, token.start) +
    source.slice(next.start, next.end) +
    " " +
    source.slice(token.start, token.end) +
    source.slice(next.end),
];

test("damaged source gives a located error or a valid program", async () => {
  const seen = { refused: 0, compiled: 0 };
  await forRandomCases(2500, ({ pick, below }) => {
    const { source, tokens, options } = pick(sources);
    // Most of a fixture's last lines are plain assertions.
    const index = below(Math.ceil(tokens.length * 0.7));
    const damaged = pick(damages)(source, tokens[index], pick(tokens), tokens[index + 1]);
    let code;
    try {
      code = compile(damaged, options);
    } catch (error) {
      const isLocated =
        error.code === "BABEL_PARSE_ERROR" && error.loc.line <= damaged.split("\n").length;
      if (!isLocated) throw new Error(`${error.stack}\n${damaged}`, { cause: error });
      seen.refused++;
      return;
    }
    expect(() => parse(code, { sourceType: "module", ...options.parserOpts })).not.toThrow();
    seen.compiled++;
  });
  expect(seen.refused).toBeGreaterThan(500);
  expect(seen.compiled).toBeGreaterThan(100);
});
