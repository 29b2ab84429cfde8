// Hooks: your own patterns
import { matchesSymbol } from "match-syntax/runtime";

// A hook that returns an array takes its subject apart.
const Email = {
  [matchesSymbol]: (text) => text is `${user}@${host}` && [user, host],
};

const greet = (contact) =>
  match (contact) {
    when Email(user, "example.com") -> `Hello, colleague ${user}`
    when Email(_, host) -> `Hello, guest from ${host}`
    default -> "That is no address"
  };

console.log(greet("ada@example.com"));
console.log(greet("alan@example.org"));
console.log(greet(42));
