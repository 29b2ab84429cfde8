/** A problem that the user can mend. The command prints its message, with no stack trace, and fails. */
export class UserError extends Error {}
