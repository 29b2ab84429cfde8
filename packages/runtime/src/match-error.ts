import { describe } from "./describe.js";

// Registered, so that the ESM and CommonJS copies of this class accept each other's instances.
const brand: unique symbol = /* @__PURE__ */ Symbol.for("match-syntax.MatchError");

/** Thrown when no arm matches. If the subject is or holds an error, that is its `cause`. */
export class MatchError extends TypeError {
  /** The subject, or the array of them if there were several. */
  declare readonly value: unknown;

  constructor(value: unknown) {
    const errors: object[] = [];
    // A match in a `catch` must not hide the error that it could not handle.
    super("No arm matches " + describe(value, errors), errors[0] && { cause: errors[0] });
    Object.defineProperty(this, "value", { value });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === MatchError ? brand in Object(value) : super[Symbol.hasInstance](value);
  }
}

MatchError.prototype.name = "MatchError";
(MatchError.prototype as MatchError & { [brand]?: true })[brand] = true;
