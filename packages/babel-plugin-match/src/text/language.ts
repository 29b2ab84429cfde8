export type Language = "js" | "ts" | "tsx";

/** The language of a file by its extension. JavaScript includes JSX and Flow. */
export function languageOf(filename: string): Language | undefined {
  if (/\.[cm]?jsx?$/i.test(filename)) return "js";
  if (/\.[cm]?ts$/i.test(filename)) return "ts";
  return /\.tsx$/i.test(filename) ? "tsx" : undefined;
}

export function isDeclarationFile(filename: string): boolean {
  return /\.d\.(?:\w+\.)?[cm]?ts$/i.test(filename);
}
