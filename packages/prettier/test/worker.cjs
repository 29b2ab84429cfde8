// Prettier loads its parts with `import()`, which Jest's own loader does not allow.
const { createRequire } = require("node:module");
const { parentPort, workerData } = require("node:worker_threads");

const load = createRequire(`${workerData}/`);
const prettier = load("prettier");

parentPort.on("message", async ({ method, source, options, reply }) => {
  try {
    const plugins = (options.plugins ?? ["@match-syntax/prettier"]).map((path) =>
      load.resolve(path),
    );
    reply.postMessage({ result: await prettier[method](source, { ...options, plugins }) });
  } catch ({ name, message, loc }) {
    reply.postMessage({ error: { name, message, loc } });
  }
});
