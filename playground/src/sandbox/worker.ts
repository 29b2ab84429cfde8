// Runs one script, and reports what it prints and when it ends.
import { formatWithOptions } from "node-inspect-extracted";
import { loadModule } from "./modules";
import { maxLines } from "./reports";
import type { Level, Report } from "./reports";
import { watchTimers } from "./timers";

const maxLineLength = 10_000;
const format = (...values: unknown[]): string => formatWithOptions({ depth: 6 }, ...values);

/** There is no React here, so an element is plain data. */
const jsxGlobals = {
  __jsx: (type: unknown, props: object, ...children: unknown[]) => ({ type, props, children }),
  __fragment: "Fragment",
};

function describeThrown(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `Uncaught ${format(thrown)}`;
  const [, line] = /playground\.js:(\d+)/.exec(thrown.stack ?? "") ?? [];
  return `${thrown.name}: ${thrown.message}${line ? ` (line ${line})` : ""}`;
}

async function run(script: string, report: (message: Report) => void): Promise<void> {
  let lines = 0;
  function print(level: Level, whole: string): void {
    const text = whole.length > maxLineLength ? `${whole.slice(0, maxLineLength)}…` : whole;
    // One line past the limit tells the page to stop. More would only flood it.
    if (lines++ <= maxLines) report({ kind: "line", level, text });
  }
  function fail(thrown: unknown): void {
    print("error", describeThrown(thrown));
    report({ kind: "end", hasFailed: true });
  }
  const printer =
    (level: Level) =>
    (...values: unknown[]): void =>
      print(level, format(...values));

  for (const method of ["log", "info", "debug", "dir", "table"] as const)
    console[method] = printer("log");
  console.warn = printer("warning");
  console.error = printer("error");
  console.assert = (holds, ...values) => holds || console.error("Assertion failed", ...values);
  addEventListener("error", ({ error }) => fail(error));
  addEventListener("unhandledrejection", ({ reason }) => fail(reason));
  Object.assign(self, jsxGlobals, { require: loadModule, exports: {} });

  let hasReturned = false;
  const timers = watchTimers(() => hasReturned && report({ kind: "end", hasFailed: false }));
  try {
    // The function allows a top-level `await`. It starts on the script's line, so lines keep their numbers.
    await (0, eval)(`(async () => {${script}\n})()\n//# sourceURL=playground.js`);
    hasReturned = true;
    timers.checkIdle();
  } catch (error) {
    fail(error);
  }
}

addEventListener(
  "message",
  ({ data, ports: [port] }) => void run(data, (message) => port?.postMessage(message)),
  { once: true },
);
