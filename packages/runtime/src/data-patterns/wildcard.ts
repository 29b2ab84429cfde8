/**
 * The pattern that matches anything.
 *
 * @example
 * matches([_, 2], [1, 2]); // true
 */
export const _: (input?: unknown) => true = () => true;
