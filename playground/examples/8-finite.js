// Finite types: find the missing case
import { Just, Nothing, T, unmatched } from "match-syntax/runtime/finite";

const access = ({ role, consent }) =>
  match (role, consent) {
    when "admin", _ -> "everything"
    when "member", Just(true) -> "the forum"
    when "member", Nothing -> "the consent form"
    when "guest", _ -> "the front page"
  };

// `unmatched` tries every value. Add the arm that it finds missing.
const visitor = T.record({
  role: T.oneOf("admin", "member", "guest"),
  consent: T.maybe(T.boolean),
});

console.log(unmatched(visitor, access));
