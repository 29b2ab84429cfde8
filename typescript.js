// tsserver finds a plugin without reading `exports`, so "match-syntax/typescript" must be a file.
module.exports = require("./dist/typescript/dist/index.js");
