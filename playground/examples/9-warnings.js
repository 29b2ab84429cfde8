// Warnings
// This compiles, but not to what was meant. Read the warnings below.
const label = (value) =>
  match (value) {
    when { id: _ } -> "has an id"
    when not null | undefined -> "something"
    default -> "nothing"
  };

console.log(label({}));
console.log(label(undefined));
