import { rmSync } from "node:fs";
import { join } from "node:path";
import { pnpm, root } from "./workspace.mjs";

const destination = process.argv[2] ?? join(root, ".pack");

if (!process.argv[2]) rmSync(destination, { recursive: true, force: true });
pnpm(["--filter", "./packages/*", "pack", "--pack-destination", destination, "--loglevel=error"]);
