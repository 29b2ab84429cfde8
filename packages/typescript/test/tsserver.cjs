const { spawn } = require("node:child_process");
const { join } = require("node:path");
const { createInterface } = require("node:readline");
const { env } = require("../../../test/project.cjs");

/** A span of an answer, in the form that a request takes. */
function rangeOf({ start, end }) {
  return {
    startLine: start.line,
    startOffset: start.offset,
    endLine: end.line,
    endOffset: end.offset,
  };
}

/** A real tsserver for a project, spoken to as an editor does. */
function startServer({ folder }, pluginFlags = ["--pluginProbeLocations", folder]) {
  const script = join(folder, "node_modules/typescript/lib/tsserver.js");
  const flags = ["--disableAutomaticTypingAcquisition", ...pluginFlags];
  const child = spawn(process.execPath, [script, ...flags], {
    env,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const waiting = new Map();
  const texts = new Map();
  let sequence = 0;

  createInterface({ input: child.stdout }).on("line", (line) => {
    if (!line.startsWith("{")) return;
    const { request_seq, success, message, body } = JSON.parse(line);
    const request = waiting.get(request_seq);
    if (success || message === "No content available.") request?.resolve(body);
    else request?.reject(new Error(message));
  });

  function send(command, parameters) {
    const seq = ++sequence;
    child.stdin.write(
      `${JSON.stringify({ seq, type: "request", command, arguments: parameters })}\n`,
    );
    return new Promise((resolve, reject) => waiting.set(seq, { resolve, reject }));
  }

  const pathOf = (name) => join(folder, name).replaceAll("\\", "/");
  const offsetOf = (text, { line, offset }) =>
    text
      .split("\n")
      .slice(0, line - 1)
      .reduce((sum, content) => sum + content.length + 1, offset - 1);

  /** Opens or replaces a file. Gives the position of the `‸` in its text, which is left out. */
  async function open(name, marked) {
    const lines = marked.split("‸")[0].split("\n");
    const file = pathOf(name);
    texts.set(file, marked.replace("‸", ""));
    await send("updateOpen", { openFiles: [{ file, fileContent: texts.get(file) }] });
    return { file, line: lines.length, offset: lines.at(-1).length + 1 };
  }

  async function errors(name) {
    const file = pathOf(name);
    const found = [
      await send("syntacticDiagnosticsSync", { file }),
      await send("semanticDiagnosticsSync", { file }),
    ];
    return found.flat().map(({ start, end, code, text }) => ({
      at: slice(file, { start, end }),
      code,
      text,
      start,
      end,
    }));
  }

  function slice(file, { start, end }) {
    const text = texts.get(file);
    return text.slice(offsetOf(text, start), offsetOf(text, end));
  }

  /** The text of an open file after `edits`. */
  function edited(file, edits) {
    const original = texts.get(file);
    return edits
      .map(({ start, end, newText }) => ({
        from: offsetOf(original, start),
        to: offsetOf(original, end),
        newText,
      }))
      .reverse()
      .sort((left, right) => right.from - left.from)
      .reduce(
        (text, { from, to, newText }) => text.slice(0, from) + newText + text.slice(to),
        original,
      );
  }

  /** The text of a file after each of the quick fixes for its first error with this code. */
  async function fixes(name, text, code) {
    const { file } = await open(name, text);
    const error = (await errors(name)).find((each) => each.code === code);
    const found = await send("getCodeFixes", { file, ...rangeOf(error), errorCodes: [code] });
    return found.map(({ changes }) => edited(file, changes[0].textChanges));
  }

  function stop() {
    child.kill();
    return new Promise((resolve) => child.once("exit", resolve));
  }

  return { send, open, errors, slice, edited, fixes, pathOf, stop };
}

module.exports = { rangeOf, startServer };
