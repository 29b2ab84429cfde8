// What the worker tells the page.

export type Level = "log" | "warning" | "error";

export type Report =
  { kind: "line"; level: Level; text: string } | { kind: "end"; hasFailed: boolean };

export const maxLines = 1000;
