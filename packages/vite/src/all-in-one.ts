import { withDefaults } from "@match-syntax/transform/internal";
import match from "./index";

/** The plugin as `match-syntax/vite`: compiled code loads the runtime from that same package. */
const allInOnePlugin: typeof match = (options) => match(withDefaults(options));

export = allInOnePlugin;
