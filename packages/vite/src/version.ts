const OLDEST_VITE = 5;

/** Before Vite 7, a plugin is not told the version. Vite may then lie out of this package's reach. */
function installedVersion(): string | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Vite need not be installed
    return require("vite/package.json").version;
  } catch {
    return undefined;
  }
}

/** An older Vite cannot take this plugin into the bundle of a worker. */
export function requireSupportedVite(version = installedVersion()): void {
  if (version === undefined || parseInt(version) >= OLDEST_VITE) return;
  throw new Error(
    `@match-syntax/vite needs Vite ${OLDEST_VITE} or later, but found ${version}. Update Vite.`,
  );
}
