// Routes and query strings
function route(method, address) {
  const { pathname, searchParams } = new URL(address, "https://example.com");

  return match (method, pathname, searchParams) {
    // `=>` looks a key up in a Map, Headers or URLSearchParams.
    when "GET", "/search", { "q" => query } -> `Search for ${query}`
    when "GET", /^\/posts\/(?<year>\d{4})$/, _ -> `Posts of ${year}`
    when "PUT" | "PATCH", `/users/${id}`, _ -> `Update user ${id}`
    default -> "404"
  };
}

console.log(route("GET", "/search?q=tea"));
console.log(route("GET", "/posts/2024"));
console.log(route("PATCH", "/users/7"));
console.log(route("GET", "/search"));
