// A first match
// The first arm whose pattern fits gives the result.
const describe = (response) =>
  match (response) {
    when { status: 200, body: [] } -> "Nothing yet"
    when { status: 200, body: [first, ...rest] } ->
      `${first} and ${rest.length} more`
    when { status: 301 | 302, location } -> `Moved to ${location}`
    when { status: >= 500, retries } if retries < 3 -> "Trying again"
    default -> "Something went wrong"
  };

console.log(describe({ status: 200, body: ["Tea", "Milk", "Jam"] }));
console.log(describe({ status: 302, location: "/login" }));
console.log(describe({ status: 503, retries: 1 }));
console.log(describe(null));
