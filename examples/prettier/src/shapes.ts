type Shape =
  { kind: "circle"; radius: number } | { kind: "square"; side: number };
export const area = (shape: Shape): number => match (shape) {
  when { kind: "circle", radius } -> Math.PI * radius ** 2
  when { kind: "square", side } -> side ** 2
};
