import { CommandError } from "./errors";

/** The switches that only `--build` has, with their short forms. */
const buildSwitches = {
  clean: [],
  dry: ["d"],
  force: ["f"],
  stopBuildOnErrors: [],
  verbose: ["v"],
} satisfies Record<string, string[]>;

type BuildSwitch = keyof typeof buildSwitches;
export type BuildFlags = Partial<Record<BuildSwitch, boolean>>;

export interface Flags {
  /** All the arguments, as given. */
  args: string[];
  /** Absent without `--build`. */
  build?: BuildFlags;
  /** The arguments without those that only `--build` has. */
  compilerArgs: string[];
}

const unsupported: [reason: string, flags: string[]][] = [
  [
    "the figures would describe generated code",
    ["diagnostics", "extendedDiagnostics", "generateTrace", "generateCpuProfile", "pprofDir"],
  ],
  ["only tsc can print that", ["explainFiles", "traceResolution"]],
  ["the messages about matches are in English", ["locale"]],
  [
    "there is one way of watching",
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
    ["checkers", "builders", "singleThreaded", "quiet", "q"],
  ],
];

/** As in `tsc`, a flag has one dash or two, and its case does not matter. */
export function isFlag(arg: string | undefined, names: string[]): boolean {
  const given = /^--?(.*)/.exec(arg ?? "")?.[1]?.toLowerCase();
  return names.some((name) => name.toLowerCase() === given);
}

function isOff(value: string | undefined): boolean {
  return value === "false" || value === "null";
}

export function readFlags(args: string[]): Flags {
  if (!isFlag(args[0], ["b", "build"])) return { args, compilerArgs: args };
  const build: BuildFlags = {};
  const compilerArgs: string[] = [];
  const names = Object.keys(buildSwitches) as BuildSwitch[];
  const pending = args.slice(1);
  for (let arg = pending.shift(); arg !== undefined; arg = pending.shift()) {
    const name = names.find((name) => isFlag(arg, [name, ...buildSwitches[name]]));
    if (name) {
      build[name] = !isOff(pending[0]);
      if (pending[0] === "true" || isOff(pending[0])) pending.shift();
    } else if (isFlag(arg, ["builders"])) pending.shift();
    else compilerArgs.push(arg);
  }
  return { args, build, compilerArgs };
}

/** Throws for a flag that only `tsc` itself can honour. */
export function refuseUnsupportedFlags({ args }: Flags): void {
  args.forEach((arg, index) => {
    const [reason] = unsupported.find(([, names]) => isFlag(arg, names)) ?? [];
    if (reason && !isOff(args[index + 1]))
      throw new CommandError(
        `${arg} is not supported with a match or with --watch: ${reason}. Leave it out.`,
      );
  });
}

/** Arguments that make `tsc` say what is wrong with the command line, and write nothing. */
export function withoutWriting({ build, compilerArgs }: Flags): string[] {
  if (!build) return [...compilerArgs, "--watch", "false", "--listFilesOnly"];
  return [
    "--build",
    "--dry",
    "true",
    ...compilerArgs.filter((arg) => !isFlag(arg, ["w", "watch"])),
  ];
}
