// Projects that a real package manager installs, with the tarball of match-syntax and pinned tools.
const { spawn } = require("node:child_process");
const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { createProject, env } = require("../project.cjs");
const { packedFolder } = require("../tarballs.cjs");
const versions = require("./versions.json");

Object.assign(env, {
  ASTRO_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
  EXPO_NO_TELEMETRY: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  YARN_ENABLE_TELEMETRY: "0",
  npm_config_update_notifier: "false",
});

/** The path of a tarball, by its name without the version. */
function tarball(name) {
  const file = readdirSync(packedFolder()).find((each) => new RegExp(`^${name}-\\d`).test(each));
  return join(packedFolder(), file);
}

const pinned = (names) => Object.fromEntries(names.map((name) => [name, versions[name]]));

/** The command that runs a pinned package's program without adding it to the project. */
const npx = (name, program = name) => `npx --yes --package ${name}@${versions[name]} ${program}`;

function createStack(name) {
  const project = createProject(name);
  const writeAll = (files) =>
    Object.entries(files).forEach(([path, content]) =>
      project.write(path, typeof content === "string" ? content : JSON.stringify(content, null, 2)),
    );

  /** Runs shell commands, and gives all that they print. If one fails, the error has that too. */
  function run(commands) {
    try {
      return project.shell(`exec 2>&1\n${commands}`);
    } catch (error) {
      throw new Error(`${commands}\n${error.stdout}`, { cause: error });
    }
  }

  return {
    ...project,
    writeAll,
    run,
    /** Gives the output of a command that must fail. */
    fail: (command) => run(`if ${command}; then echo "It passed."; exit 1; fi`),
    /** Does what the README says, in a project that has these files and tools. */
    setUp(tools, { "package.json": manifest, ...files }) {
      writeAll({ ...files, "package.json": { ...manifest, devDependencies: pinned(tools) } });
      return run(`npm install "${tarball("match-syntax")}"\nnpx match-syntax init --yes`);
    },
    /** Runs `use` while a file has `wrong` in place of `right`. */
    withEdit(path, right, wrong, use) {
      const original = project.read(path);
      expect(original).toContain(right);
      project.write(path, original.replace(right, wrong));
      try {
        return use();
      } finally {
        project.write(path, original);
      }
    },
    /** Runs `use` beside a command. It gets a function that waits for the command to print something. */
    async whileRunning(command, use) {
      const child = spawn("sh", ["-c", `exec ${command} 2>&1`], {
        cwd: project.folder,
        env,
        detached: true,
      });
      let output = "";
      let isClosed = false;
      const closed = new Promise((resolve) => child.on("close", resolve));
      closed.then(() => (isClosed = true));
      child.stdout.on("data", (chunk) => (output += stripVTControlCharacters(String(chunk))));
      async function printed(pattern) {
        for (const deadline = Date.now() + 120_000; !pattern.test(output);) {
          if (isClosed || Date.now() > deadline) throw new Error(`No ${pattern} in:\n${output}`);
          await new Promise((resolve) => setTimeout(resolve, 50));
        }
        return pattern.exec(output)[0];
      }
      try {
        await use(printed);
      } finally {
        // On SIGTERM, a server may wait for the connections that the browser keeps open.
        if (!isClosed) process.kill(-child.pid, "SIGKILL");
        await closed;
      }
    },
  };
}

/** The module that most stacks build. `area` of a square of side 3 is 9. */
const shapes = `export type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };

export function area(shape: Shape): number {
  return match (shape) {
    when { kind: "circle", radius } -> Math.PI * radius ** 2
    when { kind: "square", side } -> side ** 2
  };
}
`;
const squareArm = 'when { kind: "square", side } -> side ** 2';

module.exports = { createStack, npx, pinned, shapes, squareArm, tarball, versions };
