/** Something that keeps the command from doing its job. The message names the fix. */
export class CommandError extends Error {}

/** A command line that `tsc` refuses too. Its words for that differ by version, so it says them. */
export class RefusedByTsc extends Error {}

/** Prints an error that the user can fix, and throws any other again. */
export function printError(error: unknown): void {
  const isFileError = error instanceof Error && "syscall" in error;
  if (!(error instanceof CommandError) && !isFileError) throw error;
  process.stdout.write(`error match-tsc: ${error.message}\n`);
}
