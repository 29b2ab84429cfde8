/** A diagnostic in a form that every version of TypeScript can be converted to and from. */
export interface Problem {
  fileName?: string;
  pos: number;
  end: number;
  code: number;
  /** As `ts.DiagnosticCategory`. */
  category: number;
  text: string;
  messageChain?: Problem[];
  relatedInformation?: Problem[];
  reportsUnnecessary?: unknown;
  reportsDeprecated?: unknown;
}

export const WARNING = 0;
export const ERROR = 1;
