import { matchesSymbol } from "@match-syntax/runtime";

export class Point {}
const isEven = (n) => n % 2 === 0;
export const Color = { Red: "red", Blue: Symbol("blue") };
const ruler = {
  limit: 3,
  isShort(text) {
    return text.length < this.limit;
  },
};
const Halves = { [matchesSymbol]: (n) => isEven(n) && [n / 2, n / 2] };

export const classify = (x) => match (x) {
  when Point -> "point"
  when Color.Red | Color.Blue -> "color"
  when String and ruler.isShort -> "short"
  when Number and ^isEven -> "even"
  when _ -> "other"
};
export const isPinned = (x, value) => match (x) { when ^value -> true when _ -> false };
export const isNamed = (x, Value) => match (x) { when Value -> true when _ -> false };
export const half = (x) => match (x) { when Halves(a, _) -> a };
export const firstPart = (x, Extractor) => match (x) { when Extractor(a) -> a when _ -> null };
export const checked = (x) => [String(x), match (x) { when 1 -> "one" when 2 -> throw new RangeError("two") }];
