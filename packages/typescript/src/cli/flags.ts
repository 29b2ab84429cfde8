import { UsageError } from "./engine";

/** Flags that read no source file, so that `tsc` itself can answer. */
const forTsc = ["all", "h", "help", "?", "init", "showConfig", "v", "version"];

const refusals: [reason: string, flags: string[]][] = [
  [
    "it keeps no build information, and checks everything each time",
    [
      "i",
      "incremental",
      "tsBuildInfoFile",
      "assumeChangesOnlyAffectDirectDependencies",
      "clean",
      "dry",
    ],
  ],
  [
    "the figures would describe generated code",
    ["diagnostics", "extendedDiagnostics", "generateTrace", "generateCpuProfile", "pprofDir"],
  ],
  ["only tsc can print that", ["explainFiles", "traceResolution", "verbose"]],
  ["its messages are in English", ["locale"]],
  [
    "it has one way of watching",
    [
      "watchFile",
      "watchDirectory",
      "watchInterval",
      "fallbackPolling",
      "synchronousWatchDirectory",
      "excludeDirectories",
      "excludeFiles",
    ],
  ],
  [
    "TypeScript's API has no such setting",
    ["checkers", "builders", "singleThreaded", "quiet", "q", "lsp", "api"],
  ],
];

export interface Flags {
  isForTsc: boolean;
  isBuild: boolean;
  /** The command line, without what only `--build` knows. */
  rest: string[];
}

export function readFlags(commandLine: string[]): Flags {
  const isAmong = (word: string, names: string[]): boolean =>
    word.startsWith("-") &&
    names.some((name) => name.toLowerCase() === word.replace(/^--?/, "").toLowerCase());

  commandLine.forEach((word, index) => {
    const refusal = refusals.find(([, flags]) => isAmong(word, flags));
    const isOff = ["false", "null"].includes(commandLine[index + 1] ?? "");
    if (refusal && !isOff)
      throw new UsageError(`${word} is not supported: ${refusal[0]}. Leave it out.`);
  });
  const isBuild = isAmong(commandLine[0] ?? "", ["b", "build"]);
  return {
    isForTsc: commandLine.some((word) => isAmong(word, forTsc)),
    isBuild,
    // Every build is forced, and stops at no error.
    rest: isBuild
      ? commandLine.slice(1).filter((word) => !isAmong(word, ["f", "force"]))
      : commandLine,
  };
}
