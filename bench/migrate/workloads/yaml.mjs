// For eemeli/yaml: writes and reads a document of 100 records.
export default function prepare({ parse, stringify }) {
  const records = Array.from({ length: 100 }, (_, id) => ({
    id,
    name: `item: "${id}"`,
    text: "first line\nsecond line\n",
    tags: ["a", id % 2 === 0, null],
  }));
  return () => parse(stringify(records));
}
