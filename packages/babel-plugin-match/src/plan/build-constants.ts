import type * as t from "@babel/types";
import { isStable } from "../scope/variables";
import type { Scopes } from "../scope/variables";
import { unwrap } from "../tree/host-nodes";
import { namePath } from "../tree/patterns";
import { globalPath } from "./definitions";
import { isPure } from "./effects";
import type { Row } from "./steps";

/** Whether a bundler is likely to replace `code` by its value, as it does `process.env.NODE_ENV`. */
function isBuildConstant(code: t.Node, scopes: Scopes): boolean {
  if (code.type === "UnaryExpression" && code.operator === "typeof")
    return code.argument.type === "Identifier" && !scopes.variableOf.has(code.argument);
  if (/^(?:__[A-Z_]+__|process\.env\.[^.]+)$/.test(globalPath(code, scopes) ?? "")) return true;
  const env = code.type === "MemberExpression" && !code.computed ? code.object : undefined;
  return (
    env?.type === "MemberExpression" &&
    env.object.type === "MetaProperty" &&
    !env.computed &&
    namePath(env.property)?.[0] === "env"
  );
}

/** Whether a match is on a build constant, and runs no code that could change it. */
export function isOnBuildConstant(subjects: t.Node[], rows: Row[], scopes: Scopes): boolean {
  const others = subjects.filter((code) => !isBuildConstant(unwrap(code), scopes));
  return (
    others.length < subjects.length &&
    others.every((code) => isStable(code, scopes)) &&
    rows.every(({ steps }) => steps.every(isPure))
  );
}
