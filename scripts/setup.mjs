import { pnpm } from "./workspace.mjs";

pnpm(["install", "--frozen-lockfile", "--config.confirm-modules-purge=false", "--loglevel=error"]);
await import("./build.mjs");
