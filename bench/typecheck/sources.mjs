// The same exhaustive matches, written three ways. Each has a type of its own, so none is cached.
const VARIANTS = 6;
const range = (length, write) => Array.from({ length }, (_, index) => write(index)).join("\n");

/** Each kind of match: its subject's type, and its arms in each style. */
const kinds = [
  {
    type: (n) => range(VARIANTS, (v) => `| { kind: "k${n}_${v}"; field${v}: number }`),
    tag: "value.kind",
    arm: (n, v) => ({
      match: `when { kind: "k${n}_${v}", field${v} } -> field${v} + ${v}`,
      switch: `case "k${n}_${v}": return value.field${v} + ${v};`,
      "ts-pattern": `.with({ kind: "k${n}_${v}" }, ({ field${v} }) => field${v} + ${v})`,
    }),
  },
  {
    type: (n) => range(VARIANTS, (v) => `| "s${n}_${v}"`),
    tag: "value",
    arm: (n, v) => ({
      match: `when "s${n}_${v}" -> ${v}`,
      switch: `case "s${n}_${v}": return ${v};`,
      "ts-pattern": `.with("s${n}_${v}", () => ${v})`,
    }),
  },
  {
    type: (n) =>
      `{ id: string; body: ${range(VARIANTS, (v) => `| { is: "b${n}_${v}"; text${v}: string }`)} }`,
    tag: "value.body.is",
    arm: (n, v) => ({
      match: `when { body: { is: "b${n}_${v}", text${v} } } -> text${v}.length`,
      switch: `case "b${n}_${v}": return value.body.text${v}.length;`,
      "ts-pattern": `.with({ body: { is: "b${n}_${v}" } }, ({ body }) => body.text${v}.length)`,
    }),
  },
];

const bodies = {
  match: (arms) => `return match (value) {\n${arms}\n};`,
  switch: (arms, tag) => `switch (${tag}) {\n${arms}\n}`,
  "ts-pattern": (arms) => `return match(value)\n${arms}\n.exhaustive();`,
};

/** With `isBroken`, the last match lacks an arm. */
export function source(style, count, isBroken = false) {
  const header = style === "ts-pattern" ? 'import { match } from "ts-pattern";\n' : "";
  const functions = range(count, (n) => {
    const { type, tag, arm } = kinds[n % kinds.length];
    const arms = range(VARIANTS - Number(isBroken && n === count - 1), (v) => arm(n, v)[style]);
    return `type T${n} = ${type(n)};\nexport function f${n}(value: T${n}): number {\n${bodies[style](arms, tag)}\n}`;
  });
  return header + functions;
}

/** One match over a tagged union of `size` members. With `isBroken`, it lacks an arm. */
export function union(style, size, isBroken = false) {
  const { tag, arm } = kinds[0];
  const type = range(size, (v) => `| { kind: "k0_${v}"; field${v}: number }`);
  const arms = range(size - Number(isBroken), (v) => arm(0, v)[style]);
  return `type T = ${type};\nexport function f(value: T): number {\n${bodies[style](arms, tag)}\n}`;
}
