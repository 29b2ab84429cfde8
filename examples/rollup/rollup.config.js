import match from "match-syntax/rollup";

export default {
  input: "src/main.js",
  output: { dir: "dist", sourcemap: true },
  external: ["match-syntax/runtime"],
  plugins: [match()],
};
