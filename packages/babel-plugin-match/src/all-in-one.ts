import matchPlugin from "./index";

/** The plugin as `match-syntax/babel`: compiled code loads the runtime from that same package. */
const allInOnePlugin: typeof matchPlugin = (api, options) =>
  matchPlugin(api, { ...options, runtime: options?.runtime ?? "match-syntax/runtime" });

export = allInOnePlugin;
