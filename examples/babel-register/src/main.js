const { basename } = require("node:path");

const kind = match (basename(process.argv[2] ?? "notes.md")) {
  when `${name}.md` -> `a note called ${name}`
  when /\.[jt]s$/ -> "a program"
};

console.log(kind);
