// Linked lists with Cons
import { Cons } from "match-syntax/runtime";

// `null` is the empty list.
const withoutRepeats = (list) =>
  match (list) {
    when Cons(a, Cons(^a, _) as tail) -> withoutRepeats(tail)
    when Cons(head, tail) -> new Cons(head, withoutRepeats(tail))
    when null -> null
  };

let list = withoutRepeats(Cons.fromArray([1, 1, 2, 3, 3, 3]));

while (list is Cons(head, tail)) {
  console.log(head);
  list = tail;
}
