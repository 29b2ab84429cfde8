/** `classic` is TypeScript written in JavaScript, and `native` is TypeScript 7 and later. */
export type Generation = "classic" | "native";

export function describeUnsupported(version: string): string {
  return `TypeScript ${version} is not supported. Install 5.9, 6, or 7.1 or later.`;
}

/** Gives `undefined` for a version that is not supported. */
export function generationOf(version: string): Generation | undefined {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major > 7 || (major === 7 && minor >= 1)) return "native";
  return major === 6 || (major === 5 && minor >= 9) ? "classic" : undefined;
}
