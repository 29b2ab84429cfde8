// Random programs, each written twice: with matches, and in plain code that calls the interpreter.
// `SUSPEND` stands for `yield` or `await`. The plain program always yields.

/** A piece of code in both forms. As a template tag, it builds a larger piece. */
function code(texts, ...parts) {
  const write = (form) => String.raw({ raw: texts }, ...parts.map((part) => part?.[form] ?? part));
  return { real: write("real"), plain: write("plain") };
}

const joined = (parts, separator = "\n") => ({
  real: parts.map(({ real }) => real).join(separator),
  plain: parts.map(({ plain }) => plain).join(separator),
});

// Each is a pattern for numbers, and the names that it binds.
const heads = [
  ["0"],
  ["1"],
  ["2 | 3"],
  ["> 2"],
  ["Number as a", "a"],
  ["(1 | 2) as b", "b"],
  ["< 2 as a", "a"],
  ["const b", "b"],
  ["^(v % 3)"],
];

function randomProgram(random) {
  const { pick, chance, some, below } = random;
  let count = 0;
  const label = () => count++;
  const hoisted = [];
  const deeper = (at, changes) => ({ ...at, depth: at.depth - 1, ...changes });
  // The plain program has one variable for each `is`, which would not do for a closure.
  const inFunction = (at) =>
    deeper(at, {
      names: at.names.filter((name) => typeof name === "string"),
      canSuspend: false,
      inLoop: false,
      canReturn: false,
    });

  function arms(at, body) {
    const chosen = some(1, 3, () => pick(heads));
    return [...chosen, ...(chance(12) ? [] : [["_"]])].map(([pattern, ...names]) => {
      const inner = deeper(at, { names: [...at.names, ...names] });
      return {
        pattern,
        names,
        guard: pattern !== "_" && chance(4) && expression(inner),
        body: body(inner),
      };
    });
  }

  function written(subject, list) {
    const [open, close] = pick(["{}", "<>"]);
    const texts = list.map(
      ({ pattern, guard, body }) =>
        `when ${pattern}${guard ? ` if (${guard.real})` : ""} -> ${body.real}`,
    );
    return `match (${subject.real}) ${open}\n${texts.join("\n")}\n${close}`;
  }

  function interpreted(list, exit) {
    const texts = list.map(
      ({ pattern, names, guard, body }) =>
        `{ const found = test(${JSON.stringify(pattern)}, subject, v); if (found) { const { ${names} } = found;
          if (${guard ? guard.plain : true}) { ${body.plain}; ${exit} } } }`,
    );
    return `${texts.join("\n")} throw new MatchError(subject);`;
  }

  function valueBody(at) {
    const inner = {
      ...at,
      inLoop: false,
      canReturn: false,
      canSuspend: at.canSuspend && !at.isCramped,
    };
    const value = (context) => {
      const { real, plain } = expression(context);
      return { real: `(${real})`, plain: `return ${plain}` };
    };
    return pick([
      () => value(at),
      () => value(at),
      () => code`{ ${statement(inner)}\n;${value(inner)}; }`,
      () => code`{ if (${expression(inner)}) { ${value(inner)} } else ${value(inner)}; }`,
      () => (chance(4) ? code`throw note(${label()}, "thrown")` : value(at)),
    ])();
  }

  function matchExpression(at) {
    const subject = expression(deeper(at));
    const list = arms(at, valueBody);
    const call = `(function${at.canSuspend ? "*" : ""} (subject) { ${interpreted(list, "")} }).call(this, ${subject.plain})`;
    return {
      real: `(${written(subject, list)})`,
      plain: at.canSuspend ? `(yield* ${call})` : call,
    };
  }

  function matchStatement(at) {
    const subject = expression(deeper(at));
    const list = arms(at, (inner) =>
      chance(3) ? code`(${expression(inner)})` : code`{ ${statement(inner)} }`,
    );
    const name = `match${label()}`;
    const outer = `subject${label()}`;
    return {
      real: written(subject, list) + ";",
      plain: `${name}: { const ${outer} = ${subject.plain}, subject = ${outer}; ${interpreted(list, `break ${name}`)} }`,
    };
  }

  /** An `is` that binds, and the context for the code that runs only if it passes. */
  function boundTest(at) {
    const subject = expression(deeper(at));
    const name = `n${label()}`;
    const declared = `plain${name}`;
    hoisted.push(declared);
    const inner = deeper(at, { names: [...at.names, { real: name, plain: declared }] });
    const more = expression(inner);
    return {
      real: `[${subject.real}] is [Number and not 1 as ${name}] && ${more.real}`,
      plain: `typeof (${declared} = ${subject.plain}) === "number" && ${declared} !== 1 && ${more.plain}`,
      inner,
    };
  }

  /** Gives a small number, or something that counts as one. */
  function expression(at) {
    if (at.depth <= 0)
      return pick([
        code`${below(4)}`,
        code`${pick(at.names)}`,
        code`note(${label()}, ${below(4)})`,
        code`(v = (v + 1) % 5)`,
        code`this.n`,
      ]);
    const e = (changes) => expression(deeper(at, changes));
    const cramped = () => e({ isCramped: true });
    const apart = () => expression(inFunction(at));
    if (chance(3)) return matchExpression(at);
    return pick([
      () => code`(${e()} ${pick(["+", "-", "&&", "||", "??", ","])} ${e()})`,
      () => code`(${e()} ? ${e()} : ${e()})`,
      () => {
        const test = boundTest(at);
        return code`(${test} ? ${expression(test.inner)} : ${e()})`;
      },
      () => code`note(${label()}, ${e()})`,
      () => code`box.add(${e()}, ${e()})`,
      () => code`pickBox(${e()}).add(...list, ${e()})`,
      () => code`(maybeBox(${e()})?.add(${e()}).valueOf() ?? 1)`,
      () => code`(maybeBox(${e()})?.[keyOf(${e()})] ?? 2)`,
      () => code`(maybeBox(${e()})?.self.add?.(${e()}) ?? 3)`,
      () => code`box[(${e()}, "add")](${e()})`,
      () => code`(${pick(["v", "box.n", "this.n"])} ${pick(["=", "+=", "||=", "&&="])} ${e()})`,
      () => code`(pickBox(${e()})[keyOf(${e()})] ${pick(["=", "+="])} ${e()})`,
      // No computed key here: with one, Babel's own ES5 output reorders a suspending object and its key.
      () => code`(pickBox(${e()}).m ??= ${e()})`,
      () => code`sum([${e()}, ...list, list.push(1), ${e()}])`,
      () =>
        code`sum(Object.values({ v, a: ${e()}, ...counts, [keyOf(${e()})]: ${e()}, b: counts.c++ }))`,
      () => code`note(\`\${loud}\${${e()}}\${v}\${${e()}}\`, 1)`,
      () => code`box.tag\`\${${e()}}\${${e()}}\``,
      () => code`new Box(${e()}, ${e()}).n`,
      () => code`(-${e()} + 4)`,
      () => (at.canSuspend ? code`(SUSPEND note(${label()}, ${e()}))` : e()),
      () => (at.canSuspend ? code`(SUSPEND ${e()})` : e()),
      () => code`later.push(() => ${apart()})`,
      () => code`((p = ${apart()}) => p + ${apart()})()`,
      () => code`([v = ${cramped()}] = [], v)`,
      () => code`new (class extends (${e()}, Box) {})(2).n`,
    ])();
  }

  function statement(at) {
    const e = (changes) => expression(deeper(at, changes));
    const s = (changes) => statement(deeper(at, changes));
    if (at.depth <= 0) return code`note(${label()}, ${e()});`;
    const i = `i${label()}`;
    const loop = { names: [...at.names, i], inLoop: true };
    const jumps = [
      at.inLoop && "break;",
      at.inLoop && "continue;",
      at.canReturn && "return v;",
    ].filter(Boolean);
    return pick([
      () => matchStatement(at),
      () => matchStatement(at),
      () => code`note(${label()}, ${e()});`,
      () => code`{ ${s()} ${s()} }`,
      () => code`{ const ${i} = ${e()}, ${i}b = ${e({ names: loop.names })}; note(${i}, ${i}b); }`,
      () => code`{ const { ${i} = ${e({ isCramped: true })} } = {}; note(${label()}, ${i}); }`,
      () => code`if (${e()}) { ${s()} } else ${s()}`,
      () => {
        const test = boundTest(at);
        return code`if (${test}) { ${statement(test.inner)} } else ${s()}`;
      },
      () => {
        const test = boundTest(at);
        const body = statement({ ...test.inner, inLoop: true });
        return code`{ let ${i} = 0; while (${i}++ < 2 && ${test}) ${body} }`;
      },
      () =>
        code`for (let ${i} = ${e()} * 0; ${e({ names: loop.names })}, ${i} < 2; ${e({ names: loop.names })}, ${i}++) ${s(loop)}`,
      () => code`for (const ${i} of [${e()}, 2]) ${s(loop)}`,
      () => code`{ let ${i} = 0; while (${i}++ < 2 && ${e()}) ${s(loop)} }`,
      () => code`{ let ${i} = 0; do ${s(loop)} while (${e()}, ${i}++ < 1); }`,
      () => code`switch (${e()}) { case ${e()}: ${s()} default: ${s()} break; case 2: ${s()} }`,
      () => code`try { ${s()} } catch (error) { note("caught", String(error)); }`,
      () => (jumps.length > 0 ? code`${pick(jumps)}` : s()),
      () => (jumps.length > 0 ? code`if (${e()}) ${pick(jumps)} else ;` : s()),
    ])();
  }

  const start = {
    depth: 4,
    names: ["v", "given"],
    canSuspend: true,
    canReturn: true,
    inLoop: false,
    isCramped: false,
  };
  const body = code`${joined(some(1, 3, () => statement(start)))}\nreturn ${expression(start)};`;
  return code`let v = 1${{ real: "", plain: hoisted.map((name) => `, ${name}`).join("") }};\n${body}`;
}

module.exports = { randomProgram };
