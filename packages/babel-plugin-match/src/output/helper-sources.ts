/** The helpers that are written into compiled code. Each is the source of one function. */

/** These are too long to repeat, and too small to be worth loading the runtime for. */
export const localHelpers = {
  // Whether `<` compares the two values as they are, or as the times of two dates.
  areComparable: `function (a, b) {
    if (typeof a === "number" || typeof a === "bigint") return typeof b === "number" || typeof b === "bigint";
    if (typeof a === "string") return typeof b === "string";
    return [a, b].every((value) => Object.prototype.toString.call(value) === "[object Date]");
  }`,

  // Whether the value rule is just `===`. It calls nothing, so the engine inlines it at every site.
  isPlainValue: `function (value) {
    return typeof value === "symbol" || typeof value === "string" || typeof value === "number" && value === value;
  }`,

  // Unlike `Object.keys(object).every(…)`, this builds no array.
  everyKey: `function (object, accepts) {
    for (const key in object)
      if (!accepts(key) && Object.prototype.hasOwnProperty.call(object, key)) return false;
    return true;
  }`,
  // Unlike `slice`, this fills holes and does not run the constructor of a subclass.
  copyItems: `function (array, start, end) {
    const items = [];
    for (let index = start; index < array.length - end; index++) items.push(array[index]);
    return items;
  }`,
};

/** These replace the runtime's helpers of the same names, in code that can import nothing. */
export const standaloneHelpers = {
  MatchError: `function (value) {
    let text;
    try {
      text = value instanceof Error ? String(value) : JSON.stringify(value);
    } catch {}
    const error = new TypeError("No arm matches " + (text ?? typeof value).slice(0, 200));
    return Object.defineProperties(error, {
      name: { value: "MatchError" },
      value: { value },
      [Symbol.for("match-syntax.MatchError")]: { value: true },
    });
  }`,

  matchesValue: `function (subject, value, name, slot, receiver) {
    const isCapitalised = name && slot && slot < 192;
    const hook = Symbol.for("match-syntax.matches");
    if (typeof value?.[hook] === "function") return !!value[hook](subject);
    if (typeof value !== "function") {
      if (value?.[Symbol.search]) return typeof subject === "string" && subject.search(value) >= 0;
      if (name && value === undefined) throw new TypeError(name + " is undefined: use ^" + name);
      return [subject].includes(value);
    }
    const isTypeName = /^(String|Number|Boolean|BigInt|Symbol|Function|Array|Object)$/.test(value.name);
    if (isTypeName && String(value).includes("[native")) {
      if (value.name === "Array") return Array.isArray(subject);
      return value.name === "Object" ? Object(subject) === subject : typeof subject === value.name.toLowerCase();
    }
    const { prototype } = value;
    if (isCapitalised && !prototype) throw new TypeError(name + " is no class: use ^ or ===");
    if (prototype && subject instanceof value) return true;
    const isClass = isCapitalised || prototype && (
      !Object.getOwnPropertyDescriptor(value, "prototype")?.writable ||
      Reflect.ownKeys(prototype).some((key) => key !== "constructor") ||
      !(Symbol.toStringTag in value) && Object.getPrototypeOf(Object.getPrototypeOf(prototype) ?? value)
    );
    return !isClass && Reflect.apply(value, receiver ?? {}, [subject]) === true;
  }`,

  partsOf: `function (answer, name) {
    if (!answer || Array.isArray(answer)) return answer;
    throw new TypeError(name + " needs a matchesSymbol hook to return an array");
  }`,

  raise: `function (error) {
    throw error;
  }`,
};
