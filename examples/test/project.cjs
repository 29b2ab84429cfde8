const { spawnSync } = require("node:child_process");
const { readFileSync, rmSync } = require("node:fs");
const { join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");

/** A user's shell has none of the variables that Jest sets. */
const environment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:NODE_ENV|JEST_)/.test(name)),
);

/** The project in `examples/<name>`, with what an earlier build left removed. */
function project(name) {
  const folder = join(__dirname, "..", name);
  rmSync(join(folder, "dist"), { recursive: true, force: true });

  function run(command, args, input) {
    const env = { ...environment, BABEL_DISABLE_CACHE: "1" };
    const shell = process.platform === "win32" && command !== "node";
    const result = spawnSync(command, args, { cwd: folder, env, input, shell, encoding: "utf8" });
    if (result.error) throw result.error;
    return {
      status: result.status,
      output: stripVTControlCharacters(result.stdout + result.stderr),
    };
  }

  function succeed(command, args, input) {
    const { status, output } = run(command, args, input);
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${output}`);
    return output;
  }

  return {
    folder,
    run,
    read: (path) => readFileSync(join(folder, path), "utf8"),
    script: (script, ...args) => succeed("npm", ["run", "--silent", script, "--", ...args]),
    node: (...args) => succeed("node", args),
  };
}

/** The line of source that `text`, which is in the built `code`, maps back to. */
function originalLine(code, sourceMap, text) {
  const lines = code.slice(0, code.indexOf(text)).split("\n");
  const map = new TraceMap(sourceMap);
  const place = { line: lines.length, column: lines.at(-1).length };
  const { source, line } = originalPositionFor(map, place);
  return map.sourcesContent[map.resolvedSources.indexOf(source)].split("\n")[line - 1].trim();
}

module.exports = { environment, originalLine, project };
