/** For compiled code: `throw`, where only an expression fits. */
export const raise = (error: unknown): never => {
  throw error;
};
