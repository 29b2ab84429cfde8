export type Shape =
  { kind: "circle"; radius: number } | { kind: "rectangle"; width: number; height: number };

export function parse(words: string[]): Shape | undefined {
  return match (words) {
    when ["circle", radius] -> ({ kind: "circle", radius: Number(radius) })
    when ["rectangle", `${width}x${height}`] -> ({
      kind: "rectangle",
      width: Number(width),
      height: Number(height),
    })
    when _ -> undefined
  };
}

// Add a kind to `Shape`, and `npm run check` names the arm that this match lacks.
export function area(shape: Shape): number {
  return match (shape) {
    when { kind: "circle", radius } -> Math.PI * radius ** 2
    when { kind: "rectangle", width, height } -> width * height
  };
}
