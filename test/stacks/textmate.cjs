// Tokenizes as VS Code does: its own library, over its own grammars.
const { readFileSync } = require("node:fs");
const oniguruma = require("vscode-oniguruma");
const { INITIAL, Registry } = require("vscode-textmate");

const hosts = { js: "javascript", jsx: "jsx", ts: "typescript", tsx: "tsx" };
const readHost = (language) => require(`tm-grammars/grammars/${hosts[language]}.json`);

const onigLib = oniguruma
  .loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")))
  .then(() => oniguruma);

/** Gives `tokenize(source, language)`, with the injections `{ injectTo, grammar }` applied. */
async function createTokenizer(injections) {
  const all = [...Object.keys(hosts).map(readHost), ...injections.map(({ grammar }) => grammar)];
  const registry = new Registry({
    onigLib,
    loadGrammar: async (scope) => all.find(({ scopeName }) => scopeName === scope),
    // VS Code injects into a scope whatever is meant for a prefix of its name.
    getInjections: (scope) =>
      injections
        .filter(({ injectTo }) => injectTo.some((host) => `${scope}.`.startsWith(`${host}.`)))
        .map(({ grammar }) => grammar.scopeName),
  });
  const grammars = {};
  for (const language of Object.keys(hosts))
    grammars[language] = await registry.loadGrammar(readHost(language).scopeName);

  return (source, language) => {
    let state = INITIAL;
    return source.split("\n").flatMap((text, index) => {
      const { tokens, ruleStack } = grammars[language].tokenizeLine(text, state);
      state = ruleStack;
      return tokens.map(({ startIndex, endIndex, scopes }) => ({
        at: `${index + 1}:${startIndex}`,
        text: text.slice(startIndex, endIndex),
        scopes,
      }));
    });
  };
}

module.exports = { createTokenizer };
