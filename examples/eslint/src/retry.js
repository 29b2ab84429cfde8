import { NotFound } from "./errors.ts";

/**
 * @param {unknown} outcome
 * @param {number} attempts
 */
export function shouldRetry(outcome, attempts) {
  match (outcome) {
    when NotFound -> {
      return false;
    }
    when { status: >= 500 } -> {
      return attempts < 3;
    }
    default -> throw new Error("unexpected outcome")
  }
}
