// A package manager runs this when it installs match-syntax from git. It may have installed only the
// root's dependencies, so types cannot be checked.
import { join } from "node:path";
import { assembleAllInOne } from "./assemble.mjs";
import { root, run } from "./workspace.mjs";

// `npm run setup` makes a checked build of its own.
if (!process.env.MATCH_SYNTAX_SETUP) {
  run(process.execPath, [join(root, "scripts/build.mjs"), "--noCheck"]);
  assembleAllInOne(root);
}
