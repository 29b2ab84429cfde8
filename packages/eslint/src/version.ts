/** Refuses a tool that is too old, since rules would then misread a match without saying so. */
export function requireVersion(name: string, version: string, oldestMajor: number): void {
  if (parseInt(version) >= oldestMajor) return;
  throw new Error(
    `The parser for match needs ${name} ${oldestMajor} or later, but found ${version}. Update ${name}.`,
  );
}
