// Migrates random programs, and compares what they give and do before and after.
const { inspect } = require("node:util");
const babel = require("@babel/core");
const fc = require("fast-check");
const { NonExhaustiveError } = require("ts-pattern");
const runtime = require("../../runtime");
const { Definitions } = require("../dist/migrate/code/definitions");
const { migrate } = require("../dist/migrate/migrate");
const { chainProgram, subjects, switchProgram } = require("./migrate-programs.cjs");

const seed = Number(process.env.SEED ?? 15);
const numRuns = Number(process.env.RUNS ?? 300);
const migrateText = (text) =>
  migrate(text, "input.js", { definitions: new Definitions(), exhaustive: false });

function compile(text) {
  const plugins = [[require.resolve("babel-plugin-match"), { pitfalls: "error" }]];
  return babel.transformSync(text, { configFile: false, sourceType: "script", plugins }).code;
}

function describeError(error) {
  if (error instanceof NonExhaustiveError || error instanceof runtime.MatchError) return "no match";
  return error.message === "thrown" ? "thrown" : error.name;
}

/** The effects and the outcome of a program on each subject. */
async function observe(code) {
  const load = (name) => (name === "ts-pattern" ? require(name) : runtime);
  const [run, values] = new Function("require", `${code}\nreturn [run, ${subjects}];`)(load);
  const outcomes = [];
  for (const value of values) {
    const effects = [];
    const log = (id, logged) => (effects.push([id, logged]), logged);
    const outcome = await run
      .call("self", value, log)
      .then((result) => ({ result }), describeError);
    outcomes.push(inspect([value, effects, outcome], { depth: 9, breakLength: Infinity }));
  }
  return outcomes;
}

test.each([
  ["switch statements", switchProgram],
  ["ts-pattern chains", chainProgram],
])("random %s behave as before", async (_, makeProgram) => {
  const counts = { converted: 0, left: 0 };
  const countNotes = (text) => text.split("note").length;
  const keepsBehaviour = fc.asyncProperty(fc.gen(), fc.context(), async (generate, context) => {
    const before = makeProgram(generate);
    context.log(before);
    const { text: after, converted, left } = migrateText(before);
    context.log(after);
    counts.converted += converted.length;
    counts.left += left.length;
    if (after === before) return;
    expect(await observe(compile(after))).toEqual(await observe(before));
    expect(countNotes(after)).toBe(countNotes(before));
    expect(migrateText(after).text).toBe(after);
  });
  await fc.assert(keepsBehaviour, { seed, numRuns, endOnFailure: true });
  // Leaving everything alone would also keep behaviour.
  expect(counts.converted).toBeGreaterThan(counts.left);
  expect(counts.left).toBeGreaterThan(0);
});
