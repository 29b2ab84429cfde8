import type * as t from "@babel/types";
import type { Helpers } from "../output/helpers";
import type { Names, NewName } from "../output/names";
import type { Place } from "../plan/steps";
import type { Scopes } from "../scope/variables";

/** What code generation needs to know about the position of a match. */
export interface CodegenContext {
  scopes: Scopes;
  comments: t.Comment[];
  names: Names;
  helpers: Helpers;
  /** Names a temporary or a label of the current function. */
  newName: NewName;
  /** Set where React Compiler would give up on an `&&`, `||`, `?:`, `?.` or `throw`. */
  avoidsOperators: boolean;
  /** Compiles the matches in an expression of the user's. */
  lowerCode(code: t.Expression): t.Expression;
}

/** Gives an expression for the value of a place that has been read. */
export type UsePlace = (place: Place) => t.Expression;
