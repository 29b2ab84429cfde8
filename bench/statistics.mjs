export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (values) =>
  values.reduce((product, value) => product * value, 1) ** (1 / values.length);

/** A ratio, to the precision that the tables show. */
export const ratio = (value) => Number(value.toPrecision(3));
