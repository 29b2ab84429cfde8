import { inspect } from "node:util";

export interface Options {
  /** The module that compiled code loads its helpers from. By default, `"@match-syntax/runtime"`. */
  runtime?: string;
  /** What to do about an arm that can never be reached. By default, `"error"`. */
  unreachable?: "error" | "warn" | "off";
}

function refuse(problem: string): never {
  throw new Error(`babel-plugin-match: ${problem} [match/invalid-option]`);
}

export function resolveOptions(options: Options): Required<Options> {
  const { runtime = "@match-syntax/runtime", unreachable = "error", ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    refuse(`There is no option "${unknown}". The options are "runtime" and "unreachable".`);
  if (typeof runtime !== "string" || runtime === "") {
    refuse(`"runtime" is ${inspect(runtime)}. Give the name of a module.`);
  }
  if (!["error", "warn", "off"].includes(unreachable)) {
    refuse(`"unreachable" is ${inspect(unreachable)}. Give "error", "warn" or "off".`);
  }
  return { runtime, unreachable };
}
