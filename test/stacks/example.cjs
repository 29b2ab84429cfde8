const { spawnSync } = require("node:child_process");
const { cpSync } = require("node:fs");
const { basename, join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { createProject, env: environment, root } = require("../project.cjs");
const { readManifest } = require("../tarballs.cjs");

/** A copy of `examples/<name>` outside the checkout, with the tarballs installed. */
function example(name) {
  const source = join(root, "examples", name);
  const { folder, install, read, write } = createProject(name);
  const filter = (path) => !["node_modules", "dist"].includes(basename(path));
  cpSync(source, folder, { recursive: true, filter });
  const { dependencies, devDependencies } = readManifest(source);
  install(Object.keys({ ...dependencies, ...devDependencies }), source);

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

  /** Replaces `right` by `wrong` in a file, and gives the output of a script that must then fail. */
  function failure(script, path, right, wrong) {
    const original = read(path);
    expect(original).toContain(right);
    write(path, original.replace(right, wrong));
    const { status, output } = run("npm", ["run", "--silent", script]);
    write(path, original);
    if (status === 0) throw new Error(`\`${script}\` passed with \`${wrong}\`:\n${output}`);
    return output;
  }

  return {
    folder,
    run,
    read,
    write,
    failure,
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

module.exports = { example, originalLine };
