/**
 * The hoisting pass. A match inside an expression usually becomes a `?:` or a function. One that
 * awaits or yields cannot be a function, and if it is too much for `?:`, it must become statements.
 * This pass rewrites the code around such a match, so that it is the whole of an initialiser.
 */
import type * as t from "@babel/types";
import * as b from "../output/build";
import type { Names } from "../output/names";
import type { Scopes } from "../scope/variables";
import { isFunction } from "../tree/host-nodes";
import type { Node } from "../tree/nodes";
import { forEachChild, isMatchOrIs } from "../tree/walk";
import { Hoister } from "./hoister";
import type { GuardSetups } from "./hoister";
import { hoistFromStatements } from "./statements";

export function hoistMatches(scopes: Scopes, names: Names, isInstrumented: boolean): GuardSetups {
  const hoister = new Hoister(scopes, names, isInstrumented);
  const owners = new Set(
    scopes.matches
      .filter((match) => hoister.mustBeStatements(match))
      .flatMap(({ arms: [arm] }) => (arm && scopes.bindingScopes.get(arm)?.owner) ?? []),
  );
  for (const owner of owners) {
    if (owner.type === "Program") owner.body = hoistFromStatements(owner.body, hoister);
    else if (isFunction(owner)) hoistFromFunction(owner, hoister);
  }

  function markHolders(node: Node): boolean {
    let holdsMatch: boolean = isMatchOrIs(node);
    forEachChild(node, (child) => (holdsMatch = markHolders(child) || holdsMatch));
    if (holdsMatch) scopes.holdsMatch.add(node);
    return holdsMatch;
  }
  [...owners, ...[...hoister.guardSetups.values()].flat()].forEach(markHolders);
  return hoister.guardSetups;
}

function hoistFromFunction(owner: t.Function, hoister: Hoister): void {
  const { body } = owner;
  if (body.type === "BlockStatement") {
    body.body = hoistFromStatements(body.body, hoister);
    return;
  }
  const returned = b.withLocation(body, b.returnStatement(body));
  hoister.reconsider(returned);
  const statements = hoistFromStatements([returned], hoister);
  if (statements.length > 1)
    Object.assign(owner, { body: b.blockStatement(statements), expression: false });
}
