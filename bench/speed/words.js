/** The keys of the string table. Going through an object interns them, as literals are. */
export const words = Object.keys(
  Object.fromEntries(
    Array.from({ length: 256 }, (_, index) => [`op_${(index * 7919).toString(36)}`, 0]),
  ),
);
