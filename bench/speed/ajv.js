import Ajv from "ajv";

// JSON has no NaN, and neither of the other styles tests for it.
const ajv = new Ajv({ strictNumbers: false });
const [string, number] = [{ type: "string" }, { type: "number" }];
const arrayOf = (items) => ({ type: "array", items });
const object = (properties, optional) => ({
  type: "object",
  properties: { ...properties, ...optional },
  required: Object.keys(properties),
});

export const areNumbers = ajv.compile(arrayOf(number));

export const isOrder = ajv.compile(
  object({
    id: number,
    customer: object({ name: string }, { email: string }),
    lines: arrayOf(object({ sku: string, count: number, tags: arrayOf(string) })),
    totals: { type: "object", additionalProperties: number },
  }),
);
