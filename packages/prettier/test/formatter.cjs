const { once } = require("node:events");
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { MessageChannel, Worker } = require("node:worker_threads");
const babel = require("@babel/core");
const { languageOf, parseForTool, syntaxPlugins } = require("babel-plugin-match/internal");
const { createProject } = require("../../../test/project.cjs");

/** Installs the plugin beside the Prettier that has this alias, for the tests of one file. */
function useFormatter(alias = "prettier") {
  const { folder, install, write } = createProject("prettier");
  install(["@match-syntax/prettier", ["prettier", alias]], join(__dirname, ".."));
  write("shouting-plugin.cjs", readFileSync(join(__dirname, "shouting-plugin.cjs")));
  let worker;
  beforeAll(() => {
    // The stack and the heap of an ordinary process on a small machine.
    const resourceLimits = { stackSizeMb: 1, maxOldGenerationSizeMb: 512 };
    worker = new Worker(join(__dirname, "worker.cjs"), { workerData: folder, resourceLimits });
  });
  afterAll(() => worker.terminate());

  return async function format(source, options, method = "format") {
    const { port1, port2: reply } = new MessageChannel();
    const request = { method, source, options: { filepath: "code.js", ...options }, reply };
    worker.postMessage(request, [reply]);
    const [{ result, error }] = await once(port1, "message");
    port1.close();
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  };
}

/** The compiler adds braces to give a comment a place, so where one stands shows in its output. */
function withoutComments(source, filename) {
  return parseForTool(source, languageOf(filename)).comments.reduce(
    (text, { start, end }) =>
      text.slice(0, start) + text.slice(start, end).replace(/./g, " ") + text.slice(end),
    source,
  );
}

/** What the compiler makes of `source`, less all that a formatter may change in ordinary code. */
function meaning(source, filename) {
  const { program } = babel.parseSync(withoutComments(source, filename), {
    filename,
    configFile: false,
    sourceType: "unambiguous",
    plugins: [[require("babel-plugin-match"), { unreachable: "off", pitfalls: "off" }]],
    parserOpts: { plugins: syntaxPlugins(source, languageOf(filename)) },
  });
  const isLayout = (node) => /^(?:EmptyStatement|JSXText)$/.test(node?.type) || isSpace(node);
  const isSpace = (node) =>
    node?.type === "JSXExpressionContainer" && node.expression.value === " ";
  return JSON.stringify(
    program,
    function (key, value) {
      if (/^(?:start|end|loc|range|extra|\w+Comments)$/.test(key)) return undefined;
      if (key === "key" && !this.computed) return String(value.name ?? value.value);
      if (key === "flags") return [...value].sort().join("");
      if (typeof value === "bigint") return `${value}n`;
      return Array.isArray(value) ? value.filter((node) => !isLayout(node)) : value;
    },
    1,
  );
}

module.exports = { meaning, useFormatter };
