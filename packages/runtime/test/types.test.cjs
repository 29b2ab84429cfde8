const { spawnSync } = require("node:child_process");
const { join } = require("node:path");

test("the type assertions hold for the built declarations", () => {
  const tsc = require.resolve("typescript/bin/tsc");
  const { status, stdout } = spawnSync(process.execPath, [tsc, "-p", join(__dirname, "types")], {
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
