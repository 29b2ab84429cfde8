const packageName = "@match-syntax/typescript";

export function isPluginName(name: unknown): boolean {
  return name === packageName || name === "match-syntax/typescript";
}

const levels = ["error", "warn", "off"] as const;

/** What the package's entry in `compilerOptions.plugins` can set: the Babel plugin's options of these names. */
export type Settings = Record<"unreachable" | "pitfalls", (typeof levels)[number]>;

export const defaultSettings: Settings = { unreachable: "error", pitfalls: "warn" };

export function readSettings(entry: Record<string, unknown> = {}): Settings | { error: string } {
  const settings = { ...defaultSettings };
  for (const [key, value] of Object.entries(entry)) {
    if (key === "name" || key === "global" || value === undefined) continue;
    if (key !== "unreachable" && key !== "pitfalls") {
      return {
        error: `${packageName} has no option "${key}". Its options are "unreachable" and "pitfalls".`,
      };
    }
    const level = levels.find((each) => each === value);
    if (!level)
      return { error: `The option "${key}" of ${packageName} must be "error", "warn" or "off".` };
    settings[key] = level;
  }
  return settings;
}
