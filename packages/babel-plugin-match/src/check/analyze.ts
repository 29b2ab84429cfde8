import type * as t from "@babel/types";
import type { Diagnostic } from "../diagnostics";
import type { MatchExpression, MatchProperty, MatchValuePattern } from "../tree/nodes";
import { isTypeName } from "../tree/patterns";
import type { TypeName } from "../tree/patterns";
import { checkBindings, impliedBindings } from "./bindings";
import { checkBlocks } from "./blocks";
import type { Use } from "./blocks";
import { checkPatterns, checkReachability } from "./reachability";
import { analyzeScopes } from "../scope/analyze-scopes";
import type { Scopes } from "../scope/variables";

/** What a file's matches mean, and what is wrong with them. */
export interface Analysis {
  program: t.Program;
  scopes: Scopes;
  uses: Map<MatchExpression, Use>;
  /** The properties like `a: String` that bind their key. */
  implied: Set<MatchProperty>;
  /** The built-in type that a name tests, unless the file shadows it. */
  typeNameOf(pattern: MatchValuePattern): TypeName | undefined;
  /** In source order. */
  diagnostics: Diagnostic[];
}

/** Analyses a tree from `parse`, in Babel's own format: without its `estree` plugin. */
export function analyze(file: t.File, { unreachable = true } = {}): Analysis {
  const scopes = analyzeScopes(file.program);
  const implied = impliedBindings(scopes);
  const blocks = checkBlocks(file.program, scopes);

  function typeNameOf({ expression, pinned }: MatchValuePattern): TypeName | undefined {
    if (pinned || expression.type !== "Identifier" || scopes.variableOf.has(expression))
      return undefined;
    return isTypeName(expression.name) ? expression.name : undefined;
  }

  const errors = [
    ...checkBindings(scopes, implied),
    ...blocks.diagnostics,
    ...[...scopes.bindingScopes.keys()].flatMap((holder) => checkPatterns(holder, typeNameOf)),
  ];
  const dead = unreachable
    ? scopes.matches.flatMap((match) => checkReachability(match, typeNameOf))
    : [];
  const diagnostics = [...errors, ...dead].sort((left, right) => left.start - right.start);
  return { program: file.program, scopes, uses: blocks.uses, implied, typeNameOf, diagnostics };
}
