#!/usr/bin/env node
// As in tsc itself. Node 20 has no such cache.
require("node:module").enableCompileCache?.();
require("../dist/cli/main.js");
