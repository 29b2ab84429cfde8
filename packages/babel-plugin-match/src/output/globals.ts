import type * as t from "@babel/types";
import type { Scopes } from "../scope/variables";
import * as b from "./build";

/** A global, or a way to it that the file's own names cannot hide. */
export function referToGlobal(name: string, { declaredNames }: Scopes): t.Expression {
  if (!declaredNames.has(name)) return b.identifier(name);
  switch (name) {
    case "undefined":
      return b.unaryExpression("void", b.numericLiteral(0));
    case "Infinity":
      return b.binaryExpression(b.numericLiteral(1), "/", b.numericLiteral(0));
    default:
      return b.memberExpression(b.identifier("globalThis"), name);
  }
}
