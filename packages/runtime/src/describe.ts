const ITEMS_SHOWN = 5;

/** A short description of any value. It never throws and runs no getter. */
export const describe = (value: unknown, depth = 0): string => {
  let text = "…";
  try {
    if (typeof value === "string") text = JSON.stringify(value.slice(0, 120));
    else if (typeof value === "function") text = "function";
    else if (Object(value) !== value) text = String(value) + (typeof value === "bigint" ? "n" : "");
    else if (depth < 2) {
      // Listing the keys of a huge array would take as long as it is.
      const isList = Array.isArray(value) || ArrayBuffer.isView(value);
      text = Object.keys(isList ? "......" : (value as object))
        .slice(0, ITEMS_SHOWN + 1)
        .flatMap((key, index) => {
          const property = Object.getOwnPropertyDescriptor(value, key);
          return property
            ? (isList ? "" : key + ": ") +
                (index < ITEMS_SHOWN && !property.get ? describe(property.value, depth + 1) : "…")
            : [];
        })
        .join(", ");
      text = isList ? `[${text}]` : `{ ${text} }`;
    }
  } catch {
    // A proxy refused to be inspected.
  }
  return text.length > 120 ? text.slice(0, 120) + "…" : text;
};
