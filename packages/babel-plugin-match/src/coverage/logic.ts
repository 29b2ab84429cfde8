/** `"maybe"` stands for what cannot be known: a guard, a regular expression, a pin. */
export type Truth = boolean | "maybe";

/** A formula of three-valued logic over some kind of atom. */
export type Formula<Atom> =
  | Truth
  | { op: "and" | "or"; operands: Formula<Atom>[] }
  | { op: "not"; operand: Formula<Atom> }
  | { op: "atom"; atom: Atom };

/** Joins operands, simplifying. The result is a `Truth` as soon as no atom can change it. */
export function join<Atom>(op: "and" | "or", operands: Formula<Atom>[]): Formula<Atom> {
  const decisive = op === "or";
  const open: Formula<Atom>[] = [];
  let isUnsure = false;
  for (const operand of operands) {
    if (operand === decisive) return decisive;
    if (operand === "maybe") isUnsure = true;
    else if (operand !== !decisive) open.push(operand);
  }
  if (isUnsure) open.push("maybe");
  return open.length > 1 ? { op, operands: open } : (open[0] ?? !decisive);
}

export function negate<Atom>(operand: Formula<Atom>): Formula<Atom> {
  if (typeof operand === "object") return { op: "not", operand };
  return operand === "maybe" ? operand : !operand;
}

export function substitute<From, To>(
  formula: Formula<From>,
  replace: (atom: From) => Formula<To>,
): Formula<To> {
  if (typeof formula !== "object") return formula;
  if (formula.op === "atom") return replace(formula.atom);
  if (formula.op === "not") return negate(substitute(formula.operand, replace));
  return join(
    formula.op,
    formula.operands.map((operand) => substitute(operand, replace)),
  );
}

export function forEachAtom<Atom>(formula: Formula<Atom>, visit: (atom: Atom) => void): void {
  if (typeof formula !== "object") return;
  if (formula.op === "atom") visit(formula.atom);
  else if (formula.op === "not") forEachAtom(formula.operand, visit);
  else for (const operand of formula.operands) forEachAtom(operand, visit);
}
