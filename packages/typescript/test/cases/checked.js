/** @param {import("./expect").Shape} shape */
export function area(shape) {
  return match (shape) {
//       ^ 990001 Add `when { kind: "triangle" }`.
    when { kind: "circle", radius } -> radius.length
    //                                        ^ 2339
    when { kind: "square" } -> shape.side
  };
}

/** @type {(list: string[]) => number} */
export const total = (list) => 0 + match (list) {
  when [] -> 0
  when [first, ...rest] -> first.length + total(rest)
};

/** @param {unknown} value */
export function cast(value) {
  match (/** @type {"a" | "b"} */ (value)) { when "a" -> 1 when other -> other.length }
}
