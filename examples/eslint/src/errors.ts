export class NotFound extends Error {}

export const describe = (error: unknown): string => match (error) <
  when NotFound -> "not found"
  when <message: String> -> message
  default -> "unknown"
>;
