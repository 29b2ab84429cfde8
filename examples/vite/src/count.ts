export type Action = { type: "add"; amount: number } | { type: "reset" };

export function reduce(count: number, action: Action): number {
  return match (action) {
    when { type: "add", amount } -> count + amount
    when { type: "reset" } -> 0
  };
}
