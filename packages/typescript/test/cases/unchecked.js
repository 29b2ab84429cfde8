// @ts-nocheck
export const sign = (n) => match (n) { when 0 -> n.missing.deeply };
