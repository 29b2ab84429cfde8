const ITEMS_SHOWN = 5;
const MAX_LENGTH = 120;

/**
 * A short description of any value. It never throws, and shows a getter as `…`.
 *
 * @param errors Receives each error that the description mentions.
 */
export const describe = (value: unknown, errors: object[] = [], depth = 0): string => {
  let text = "…";
  try {
    if (typeof value === "string") text = JSON.stringify(value.slice(0, MAX_LENGTH));
    else if (typeof value === "function") text = "function";
    else if (Object(value) !== value) text = String(value) + (typeof value === "bigint" ? "n" : "");
    else if (depth < 2) text = describeObject(value as object, errors, depth);
  } catch {
    // A proxy refused to be inspected.
  }
  return text.length > MAX_LENGTH ? text.slice(0, MAX_LENGTH) + "…" : text;
};

const describeObject = (object: object, errors: object[], depth: number): string => {
  const className: string = Object.getPrototypeOf(object)?.constructor?.name || "Object";
  if (className === "Promise") return "Promise (is `await` missing?)";

  // An error from another realm is no instance of this realm's `Error`.
  if (object instanceof Error || {}.toString.call(object) === "[object Error]") {
    const { name, message } = object as Error;
    errors.push(object);
    return (name === "Error" ? className : name) + ": " + message;
  }

  // Listing the keys of a huge array would take as long as it is, so a string supplies the indexes.
  const isList = Array.isArray(object) || ArrayBuffer.isView(object);
  const items = Object.keys(isList ? "......" : object)
    .slice(0, ITEMS_SHOWN + 1)
    .flatMap((key, index) => {
      const property = Object.getOwnPropertyDescriptor(object, key);
      if (!property) return [];
      const isShown = index < ITEMS_SHOWN && !property.get;
      return (
        (isList ? "" : key + ": ") + (isShown ? describe(property.value, errors, depth + 1) : "…")
      );
    })
    .join(", ");
  if (isList) return `[${items}]`;
  if (className === "Object") return items ? `{ ${items} }` : "{}";
  // A `Map` or a `Response` keeps its contents in no property.
  return `${className} { ${items || "…"} }`;
};
