const reply = match (process.argv.slice(2)) {
  when ["greet", name] -> `Hello, ${name}`
  when <length: 0> -> "Usage: greet <name>"
};

console.log(reply);
