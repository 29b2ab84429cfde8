// Works on the text and on the tree, as plugins that sort imports and class names do.
const { babel } = require("prettier/plugins/babel").parsers;

function shout(node) {
  if (node?.type === "Identifier") node.name = node.name.toUpperCase();
  else if (typeof node === "object" && node !== null) Object.values(node).forEach(shout);
  return node;
}

exports.parsers = {
  babel: {
    ...babel,
    preprocess: (text) => `// preprocessed\n${text}`,
    parse: (text, options) => shout(babel.parse(text, options)),
  },
};
