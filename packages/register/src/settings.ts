import type { Options } from "@match-syntax/transform";
import { withDefaults } from "@match-syntax/transform/internal";

export interface Settings {
  options: Required<Options>;
  /** tsx then strips the types, by the project's tsconfig.json. */
  isBesideTsx: boolean;
}

const tsx = /(?:^|=)tsx(?:\/(?:esm|cjs))?$|[\\/]tsx[\\/]dist[\\/]loader\.mjs/;

function readOptions(): Options {
  try {
    return JSON.parse(process.env.MATCH_SYNTAX_OPTIONS || "{}") ?? {};
  } catch (cause) {
    throw new Error('MATCH_SYNTAX_OPTIONS must be JSON, such as {"unreachable":"warn"}.', {
      cause,
    });
  }
}

export function readSettings(): Settings {
  const flags = [...(process.env.NODE_OPTIONS?.split(/\s+/) ?? []), ...process.execArgv];
  const tsxIndex = flags.findIndex((flag) => tsx.test(flag));
  const ourIndex = flags.findIndex((flag) => flag.includes("match-syntax/register"));
  if (tsxIndex >= 0 && tsxIndex < ourIndex) {
    throw new Error(
      "match-syntax/register must load before tsx, which cannot read a match. " +
        "Run `node --import match-syntax/register --import tsx`.",
    );
  }
  return { options: withDefaults(readOptions()), isBesideTsx: tsxIndex >= 0 };
}
