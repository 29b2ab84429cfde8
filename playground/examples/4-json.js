// Validating JSON
function register(text) {
  const body = JSON.parse(text);

  // `is` tests one pattern. `String[]` checks every element.
  if (!(body is { name: String, tags: String[] })) return "400 Bad request";

  return match (body) {
    // `*` stands for every other key.
    when { scores: { *: Number } as scores } ->
      `${body.name} has ${Object.keys(scores).length} scores`
    when { scores: not undefined } -> "400 Scores are numbers"
    default -> `Welcome, ${body.name}`
  };
}

console.log(register('{"name":"Ada","tags":["admin"]}'));
console.log(register('{"name":"Ada","tags":[],"scores":{"go":3,"chess":5}}'));
console.log(register('{"name":"Ada","tags":[],"scores":{"go":"high"}}'));
console.log(register('{"name":"Ada","tags":[7]}'));
