// Runs one job with a real bundler, in the project that is the working folder, and prints the result.
const { runInNewContext } = require("node:vm");
const match = require("@match-syntax/vite");

const [tool, job, argument] = process.argv.slice(2);

const jobs = {
  async scan({ createServer }, config) {
    const server = await createServer(config);
    const optimizer = server.environments.client.depsOptimizer;
    await optimizer.scanProcessing;
    const { discovered, optimized } = optimizer.metadata;
    await server.close();
    return Object.keys({ ...discovered, ...optimized }).sort();
  },
  async load({ createServer }, config) {
    const server = await createServer({ ...config, optimizeDeps: { noDiscovery: true } });
    try {
      return (await server.ssrLoadModule(argument)).default;
    } finally {
      await server.close();
    }
  },
  async serve({ createServer }, config) {
    const server = await createServer({ ...config, optimizeDeps: { noDiscovery: true } });
    try {
      return (await server.transformRequest(argument)).code;
    } finally {
      await server.close();
    }
  },
  async bundle({ build }, config) {
    const lib = { entry: argument, formats: ["iife"], name: "bundle" };
    const [{ output }] = await build({ ...config, build: { write: false, lib } });
    // As in a browser, there is no `require` or `module`.
    const globals = {};
    runInNewContext(output[0].code, globals);
    return globals.result;
  },
  async build({ build }, config) {
    const { output } = await build({ ...config, build: { write: false, minify: false } });
    return output.map((file) => file.code ?? String(file.source)).join("\n");
  },
  async warnings({ build, createLogger }, config) {
    const warnings = [];
    const customLogger = { ...createLogger("silent"), warn: (text) => warnings.push(text) };
    const lib = { entry: argument, formats: ["es"] };
    await build({ ...config, logLevel: "warn", customLogger, build: { write: false, lib } });
    return warnings;
  },
  async rollup({ rollup }, { plugins }) {
    const bundle = await rollup({ input: argument, plugins, external: /runtime/ });
    return (await bundle.generate({})).output[0].code;
  },
};

async function main() {
  const config = {
    configFile: false,
    logLevel: "silent",
    server: { middlewareMode: true, ws: false, watch: null },
  };
  try {
    config.plugins = [match(JSON.parse(process.env.MATCH_OPTIONS))];
    console.log(JSON.stringify({ result: await jobs[job](await import(tool), config) }));
  } catch ({ message, loc, frame }) {
    console.log(JSON.stringify({ error: { message, loc, frame } }));
  }
}

main();
