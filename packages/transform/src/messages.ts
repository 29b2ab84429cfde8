import { codeFrameColumns } from "@babel/code-frame";
import type { SourceMessage } from "./types";

/** The place, the message and a code frame. */
export function formatMessage(
  { message, loc }: SourceMessage,
  source: string,
  filename: string,
): string {
  const start = { line: loc.line, column: loc.column + 1 };
  return `${filename}:${start.line}:${start.column}: ${message}\n\n${codeFrameColumns(source, { start })}`;
}

/** A file that cannot be compiled. */
export class SourceError extends SyntaxError {
  /** The message without the place and the code frame, for a tool that adds its own. */
  declare readonly reason: string;
  declare readonly pos: number;
  declare readonly loc: SourceMessage["loc"];

  constructor(found: SourceMessage, source: string, filename: string) {
    super(formatMessage(found, source, filename));
    // The cause is in the user's file: frames from inside the compiler would only mislead.
    this.stack = `${this.name}: ${this.message}`;
    // Node prints enumerable properties after the message, which already says all this.
    const { message: reason, pos, loc } = found;
    for (const [key, value] of Object.entries({ reason, pos, loc })) {
      Object.defineProperty(this, key, { value, writable: true, configurable: true });
    }
  }

  get sourceMessage(): SourceMessage {
    return { message: this.reason, pos: this.pos, loc: this.loc };
  }
}
