const { spawn } = require("node:child_process");
const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { env } = require("../project.cjs");

const executablePath = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
  .find(existsSync);

/** Skips a test where there is no Chromium, except in CI. */
function browserTest(name, run) {
  if (!executablePath && !process.env.CI) return test.skip(`${name} (needs Chromium)`, run);
  test(name, async () => {
    if (!executablePath) throw new Error("Chromium is not on the PATH. `.ci/run` installs it.");
    const browser = await require("playwright-core").chromium.launch({ executablePath });
    try {
      await run(await browser.newPage());
    } finally {
      await browser.close();
    }
  });
}

/** Runs `use` with the address of a Vite server, and gives all that the server printed. */
async function withVite(folder, args, use) {
  const command = ["node_modules/vite/bin/vite.js", ...args, "--host", "127.0.0.1"];
  const server = spawn(process.execPath, command, { cwd: folder, env });
  const closed = new Promise((resolve) => server.on("close", resolve));
  let output = "";
  const address = new Promise((resolve, reject) => {
    function read(chunk) {
      output += stripVTControlCharacters(String(chunk));
      const [url] = output.match(/http:\/\/127\.0\.0\.1:\d+\//) ?? [];
      if (url) resolve(url);
    }
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    closed.then(() => reject(new Error(`Vite stopped:\n${output}`)));
  });
  try {
    await use(await address);
  } finally {
    server.kill();
    await closed;
  }
  return output;
}

module.exports = { browserTest, withVite };
