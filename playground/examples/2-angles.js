// The angle spelling
// Angle brackets mean the same as braces, in a match and in a pattern.
const limit = 100;

const shipping = (order) =>
  match (order) <
    when <pickup: true> -> "Collect it in the shop"
    // A bare name would bind. `^` compares with a variable.
    when <total: >= ^limit> -> "Free shipping"
    // A key with a type tests the type, and binds the key.
    when <address: <city: String>> -> `5.00 to ${city}`
    when _ -> "We need an address"
  >;

console.log(shipping({ pickup: true }));
console.log(shipping({ total: 120 }));
console.log(shipping({ total: 30, address: { city: "Oslo" } }));
