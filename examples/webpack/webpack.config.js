module.exports = {
  mode: "production",
  target: "node",
  entry: "./src/main.tsx",
  devtool: "source-map",
  module: { rules: [{ test: /\.[jt]sx?$/, include: `${__dirname}/src`, use: "babel-loader" }] },
};
