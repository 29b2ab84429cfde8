const babel = require("@babel/core");

const plugin = require.resolve("../..");
const toCommonJs = require.resolve("@babel/plugin-transform-modules-commonjs");

/** Compiles with the plugin alone. `match` holds its options, and the rest are Babel's. */
function transform(source, { match = {}, plugins = [], ...options } = {}) {
  return babel.transformSync(source, {
    configFile: false,
    babelrc: false,
    highlightCode: false,
    compact: false,
    filename: "input.js",
    plugins: [[plugin, match], ...plugins],
    ...options,
  });
}

const compile = (source, options) => transform(source, options).code;

/** Compiles a module, runs it, and gives its exports. `globals` become its variables. */
function run(source, { globals = {}, plugins = [], ...options } = {}) {
  const code = compile(source, { ...options, plugins: [...plugins, toCommonJs] });
  const module = { exports: {} };
  const scope = { require, module, exports: module.exports, ...globals };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  return module.exports;
}

module.exports = { compile, transform, run, plugin };
