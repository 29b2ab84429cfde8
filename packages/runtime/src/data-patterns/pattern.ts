import { matchesSymbol } from "../matches-symbol.js";
import { matches } from "./matches.js";
import type { Guardable, Narrowed } from "./narrowing.js";

/** A value that matches subjects of the type `Matched`. */
export interface Pattern<Matched> {
  [matchesSymbol](subject: unknown): subject is Matched;
}

/**
 * Wraps a pattern written as data for use in the syntax, which compares objects by identity.
 *
 * @example
 * const Admin = pattern({ role: "admin" });
 * match (user) { when Admin -> "welcome" when _ -> "keep out" }
 */
export function pattern<const Data>(data: Data & Guardable<Data>): Pattern<Narrowed<unknown, Data>>;
export function pattern(data: unknown): { [matchesSymbol](subject: unknown): boolean };
export function pattern(data: unknown): { [matchesSymbol](subject: unknown): boolean } {
  return { [matchesSymbol]: (subject) => matches(data, subject) };
}
