import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const packageFolders = readdirSync(join(root, "packages")).map((name) =>
  join(root, "packages", name),
);

/** Runs a command, and exits with its status if it fails. Its output goes to stderr. */
export function run(command, args, cwd = root) {
  // Windows finds npm and npx only through a shell.
  const shell = process.platform === "win32" && /^np[mx]$/.test(command);
  const { status, error } = spawnSync(command, args, { cwd, shell, stdio: ["ignore", 2, 2] });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs pnpm through npx, so that Node and npm are all a contributor needs. */
export function pnpm(args, cwd) {
  run("npx", ["--yes", "--prefer-offline", "pnpm@10.34.10", ...args], cwd);
}
