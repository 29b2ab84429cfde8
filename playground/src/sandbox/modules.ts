import * as runtime from "@match-syntax/runtime";
import * as caseMatch from "@match-syntax/runtime/case-match";
import * as finite from "@match-syntax/runtime/finite";
import * as matchon from "@match-syntax/runtime/matchon";
import * as typescriptPatternMatch from "@match-syntax/runtime/typescript-pattern-match";

const modules = new Map<string, object>([
  ["match-syntax/runtime", runtime],
  ["match-syntax/runtime/finite", finite],
  ["match-syntax/runtime/matchon", matchon],
  ["match-syntax/runtime/case-match", caseMatch],
  ["match-syntax/runtime/typescript-pattern-match", typescriptPatternMatch],
]);

export function loadModule(name: string): object {
  const found = modules.get(name.replace(/^@/, ""));
  if (found) return { ...found, __esModule: true };
  throw new Error(`The playground cannot import "${name}". It has only match-syntax/runtime.`);
}
