import { describe } from "./describe.js";

/** The error for a bad argument: `explode: type must be a type built with T, but got 1`. */
export function wrongArgument(
  caller: string,
  parameter: string,
  expected: string,
  actual: unknown,
): TypeError {
  return new TypeError(`${caller}: ${parameter} must be ${expected}, but got ${describe(actual)}`);
}

export function requireFunction(caller: string, parameter: string, actual: unknown): void {
  if (typeof actual !== "function") throw wrongArgument(caller, parameter, "a function", actual);
}
