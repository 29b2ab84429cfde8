export const sum = (numbers: number[]): number => match (numbers) {
  when [] -> 0
  when [first, ...rest] -> first + sum(rest)
};
