/**
 * Compares what match-tsc says of random matches with what their compiled code does on every value.
 * For a longer hunt: `MATCH_RUNS=2000 MATCH_SEED=5000 npx jest packages/typescript/test/random`.
 */
const { Cons, Items } = require("@match-syntax/runtime");
const { run } = require("../../babel-plugin-match/test/support/compile.cjs");
const { createProject, errorsIn, versions } = require("./project.cjs");
const { names, prelude, randomMatch, writeValue } = require("./random-types.cjs");

const RUNS = Number(process.env.MATCH_RUNS ?? 100);
const FIRST_SEED = Number(process.env.MATCH_SEED ?? 1);
const MATCHES_PER_PROJECT = 250;
const MAX_VALUES_CHECKED = 12;
const [COMPILER, NOT_EXHAUSTIVE, IMPOSSIBLE, UNKNOWN_KEY, UNREACHABLE] = [
  990000, 990001, 990002, 990003, 990009,
];
/** TypeScript refuses a value that has none of the keys of such a type, though the value fits it. */
const weakType = /\{(?: \w+\?: [^;]*;)+ \}/;

const scope = run(prelude, {
  filename: "prelude.ts",
  presets: [require.resolve("@babel/preset-typescript")],
});

const quiet = { unreachable: "off", pitfalls: "off" };

const headOf = ({ pattern, hasGuard }) => `when ${pattern}${hasGuard ? " if coin(s0)" : ""}`;

/** For each input: the index of the arm that takes it, and the values that the arm sees. */
function runMatch({ parameters, subject, inputs }, arms) {
  const bodies = arms.map(
    (arm, at) => `${headOf(arm)} -> ({ at: ${at}, seen: { ${[...parameters, ...arm.bindings]} } })`,
  );
  const source = `exports.f = (${parameters}) => match (${subject}) { ${bodies.join("\n")} };`;
  const { f } = run(source, { globals: { ...scope, Cons, Items }, match: quiet });
  return inputs.map((input) => {
    try {
      return f(...input);
    } catch (error) {
      if (error.name !== "MatchError") throw error;
      return undefined;
    }
  });
}

/** Whether a type can say all that the pattern proves. Then what it binds needs no other arm. */
const isProvable = ({ pattern }, subject) =>
  !subject.includes(", ") &&
  !/not|exact|=>|Items|\*: |\.\.\.\(|Base|Twin|\?:|Cons|\wError|isPresent|: x\d|\[\.\.\.|\/a\/|[<>]/.test(
    pattern,
  );

/** Statements that assign the values which some names held to the types that they have there. */
function writeChecks(seen) {
  const checks = Object.keys(seen[0] ?? {}).flatMap((name) => {
    const texts = [...new Set(seen.map((values) => writeValue(values[name])))];
    const step = Math.ceil(texts.length / MAX_VALUES_CHECKED);
    return texts.filter((_, at) => at % step === 0).map((text) => `fits<typeof ${name}>(${text});`);
  });
  return checks.join(" ");
}

/** Each arm has one line, on which it checks the values that it saw. */
function writeFile(match) {
  const { parameters, types, subject, arms, outcomes } = match;
  const lines = arms.map((arm, index) => {
    const seen = outcomes.filter((outcome) => outcome?.at === index).map(({ seen }) => seen);
    const checks = writeChecks(seen);
    if (seen.length === 0 || !isProvable(arm, subject)) return `${headOf(arm)} -> { ${checks} }`;
    const head = headOf({ ...arm, pattern: `${arm.pattern} as whole` });
    return `${head} -> { ${checks} match (whole) { when ${arm.pattern.replaceAll(/x(?=\d)/g, "_")} -> 0 } }`;
  });
  const signature = parameters.map((name, at) => `${name}: ${types[at]}`).join(", ");
  const head = `import { Cons, Items, type List } from "@match-syntax/runtime"; import { ${names}, cons, fits, map, tuple } from "./prelude"; export function f(${signature}) { match (${subject}) {`;
  return [head, ...lines, "}}", ...writeTests(match, signature)].join("\n");
}

/** The same patterns after `is`, each on a line that checks the values which take each branch. */
function writeTests({ subject, parameters, arms, inputs }, signature) {
  if (subject.startsWith("s0, ")) return [];
  // The compiler refuses an `is` that only binds.
  const tests = arms.filter(({ pattern }) => !/^(?:x\d+|_)$/.test(pattern));
  return tests.map(({ pattern, bindings }, index) => {
    const test = `${subject} is ${pattern}`;
    const source = `exports.f = (${parameters}) => ${test} ? { ${[...parameters, ...bindings]} } : null;`;
    const { f } = run(source, { globals: { ...scope, Cons, Items }, match: quiet });
    const passed = inputs.map((input) => f(...input)).filter(Boolean);
    const failed = inputs
      .filter((input) => !f(...input))
      .map((input) => Object.fromEntries(parameters.map((name, at) => [name, input[at]])));
    const branches = `if (${test}) { ${writeChecks(passed)} } else { ${writeChecks(failed)} }`;
    return `export function is${index}(${signature}) { ${branches} }`;
  });
}

function judgeMissingCases(match, message) {
  const unmatched = match.inputs.filter((_, at) => !match.outcomes[at]);
  if (!message)
    return unmatched
      .slice(0, 1)
      .map((input) => `called exhaustive, but throws for ${writeValue(input)}`);
  const patterns = [...message.matchAll(/`when (.*?)`/g)].map(([, pattern]) => pattern);
  const takes = (pattern) => runMatch({ ...match, inputs: unmatched }, [{ pattern, bindings: [] }]);
  const results = patterns.map(takes);
  const faults = unmatched
    .filter((_, at) => !message.includes(" more") && !results.some((taken) => taken[at]))
    .slice(0, 1)
    .map((input) => `no listed case takes ${writeValue(input)}: ${message}`);
  // The checker cannot know what a guard, a regex, `exact` or a negated class takes.
  const isUndecided = ({ hasGuard, pattern }) =>
    hasGuard ||
    /exact|=>|Items|\*: |\)\[\]|\/a\/|not .*(?:Base|Sub|Twin|Cons|\wError)/.test(pattern);
  // A record can have the keys of an object type beside it, and those values are not listed.
  const hasUnlistedValues = match.isUnknown || /Record<.*\{|\{.*Record</.test(match.types);
  if (hasUnlistedValues || match.arms.some(isUndecided)) return faults;
  const needless = patterns.filter((_, at) => !results[at].some(Boolean));
  return [...faults, ...needless.map((pattern) => `\`${pattern}\` is not missing`)];
}

function judge(match, errors) {
  const faults = errors.flatMap(({ code, line, message }) => {
    const arm = match.arms[line - 2];
    const isTaken = match.outcomes.some((outcome) => outcome?.at === line - 2);
    if (line === 1 ? code === NOT_EXHAUSTIVE : code === UNKNOWN_KEY) return [];
    if (
      code === 2559 ||
      (weakType.test(message) &&
        (match.isUnknown || /^Argument of type '(?:\w+|".*?"|\[.*?\])'/.test(message)))
    )
      return [];
    // TypeScript takes no instance of a class for a record, whatever its keys hold.
    if (message.includes("Index signature for type 'string' is missing")) return [];
    // What a dead alternative proves is not worked out.
    if (
      code === NOT_EXHAUSTIVE &&
      errors.some((other) => other.line === line && other.message.includes("his alternative"))
    )
      return [];
    // An arm can be taken though an alternative, a negated pattern, an optional key or the items of a collection in it are impossible.
    if (code === IMPOSSIBLE)
      return isTaken && !/\||not|\?|\)\[\]|\*: /.test(arm.pattern)
        ? `line ${line} is taken: ${message}`
        : [];
    if (code === COMPILER || code === UNREACHABLE) {
      if (message.includes("[match/unreachable-arm]"))
        return isTaken && message.includes("his arm") ? `line ${line} is taken: ${message}` : [];
    }
    return `line ${line}: ${message}`;
  });
  return [...faults, ...judgeMissingCases(match, errors.find(({ line }) => line === 1)?.message)];
}

const matches = Array.from({ length: RUNS }, (_, index) => {
  const match = randomMatch(FIRST_SEED + index, scope);
  return { ...match, outcomes: runMatch(match, match.arms) };
});
const declarations = `${prelude}import type { Cons, List } from "@match-syntax/runtime";
export declare function cons<const Head, Item = never>(head: Head, tail: List<Item>): NoInfer<Cons<Head | Item>>;
export declare function tuple<const Items extends unknown[]>(...items: Items): Items;
export declare function map<const Value = never>(...values: Value[]): NoInfer<Map<string, Value>>;
export declare function fits<Type>(value: Type): void;`;

function check(version, batch) {
  const files = Object.fromEntries(batch.map((match) => [`${match.seed}.ts`, writeFile(match)]));
  const options = {
    noUnusedLocals: false,
    noUnusedParameters: false,
    allowUnreachableCode: true,
  };
  return errorsIn(
    createProject(version, { ...files, "prelude.ts": declarations }, options).matchTsc().output,
  );
}

test.each(versions)("TypeScript %s agrees with the compiled code", (version) => {
  const errors = [];
  for (let start = 0; start < RUNS; start += MATCHES_PER_PROJECT) {
    errors.push(...check(version, matches.slice(start, start + MATCHES_PER_PROJECT)));
  }
  const reports = matches.flatMap((match) => {
    const name = `${match.seed}.ts`;
    const [fault] = judge(
      match,
      errors.filter(({ file }) => file === name),
    );
    const arms = match.arms.map(headOf).join("\n  ");
    return fault
      ? `seed ${match.seed}: (${match.types.join(", ")}) as ${match.subject}\n  ${arms}\n  ${fault}`
      : [];
  });
  expect(reports.join("\n")).toBe("");

  // Both verdicts are common, so neither half of the comparison is idle.
  const incomplete = errors.filter(({ line }) => line === 1).length;
  expect(Math.min(incomplete, RUNS - incomplete)).toBeGreaterThan(RUNS / 10);
});
