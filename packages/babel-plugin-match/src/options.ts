import { inspect } from "node:util";

export interface Options {
  /** The module that compiled code loads its helpers from. By default, `"@match-syntax/runtime"`. */
  runtime?: string;
  /** What to do about an arm that can never be reached. By default, `"error"`. */
  unreachable?: "error" | "warn" | "off";
  /** What to do about valid code that seldom does what was meant. By default, `"warn"`. */
  pitfalls?: "error" | "warn" | "off";
}

function refuse(problem: string): never {
  throw new Error(`babel-plugin-match: ${problem} [match/invalid-option]`);
}

export function resolveOptions(options: Options): Required<Options> {
  const {
    runtime = "@match-syntax/runtime",
    unreachable = "error",
    pitfalls = "warn",
    ...others
  } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    refuse(
      `There is no option "${unknown}". The options are "runtime", "unreachable" and "pitfalls".`,
    );
  if (typeof runtime !== "string" || runtime === "") {
    refuse(`"runtime" is ${inspect(runtime)}. Give the name of a module.`);
  }
  for (const [name, level] of Object.entries({ unreachable, pitfalls })) {
    if (!["error", "warn", "off"].includes(level))
      refuse(`"${name}" is ${inspect(level)}. Give "error", "warn" or "off".`);
  }
  return { runtime, unreachable, pitfalls };
}
