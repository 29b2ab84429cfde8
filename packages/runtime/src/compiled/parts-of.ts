/** For compiled code: gives back the answer of the extractor `name`, if it is falsy or an array. */
export const partsOf = (answer: unknown, name: string): unknown => {
  if (!answer || Array.isArray(answer)) return answer;
  throw TypeError(name + " needs a matchesSymbol hook to return an array");
};
