// For astahmer/openapi-zod-client: turns an API of 100 routes into Zod schemas.
export default function prepare({ getZodiosEndpointDefinitionList }) {
  const schema = {
    type: "object",
    properties: {
      id: { type: "integer", minimum: 1 },
      email: { type: "string", format: "email" },
      tags: { type: "array", items: { type: "string", default: "new" } },
    },
  };
  const content = { "application/json": { schema } };
  const post = {
    parameters: [{ name: "page", in: "query", schema: { type: "number" } }],
    requestBody: { content },
    responses: { 200: { description: "done", content } },
  };
  const paths = Object.fromEntries(Array.from({ length: 100 }, (_, id) => [`/a${id}`, { post }]));
  return () => getZodiosEndpointDefinitionList({ openapi: "3.0.3", paths }).endpoints;
}
