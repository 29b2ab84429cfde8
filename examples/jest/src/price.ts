export function price(ticket: { age: number; student?: boolean }): number {
  return match (ticket) {
    when { age: < 6 } -> 0
    when { student: true } -> 5
    default -> 10
  };
}

export const label = (amount: number): string =>
  "Price: " +
  (match (amount) <
    when 0 -> "free"
    when 5 -> "reduced"
    default -> "full"
  >);
