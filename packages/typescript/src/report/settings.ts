const packageName = "@match-syntax/typescript";

export function isPluginName(name: unknown): boolean {
  return name === packageName || name === "match-syntax/typescript";
}

/** What the package's entry in `compilerOptions.plugins` can set. */
export interface Settings {
  /** As the Babel plugin's option of this name. */
  unreachable: "error" | "warn" | "off";
}

export const defaultSettings: Settings = { unreachable: "error" };

export function readSettings(entry: Record<string, unknown> = {}): Settings | { error: string } {
  const { unreachable = defaultSettings.unreachable } = entry;
  const unknown = Object.keys(entry).find(
    (key) => !["name", "global", "unreachable"].includes(key),
  );
  if (unknown)
    return { error: `${packageName} has no option "${unknown}". Its one option is "unreachable".` };
  if (unreachable === "error" || unreachable === "warn" || unreachable === "off")
    return { unreachable };
  return { error: `The option "unreachable" of ${packageName} must be "error", "warn" or "off".` };
}
