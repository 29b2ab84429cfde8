const { browserTest } = require("./browser.cjs");
const { createStack, shapes, squareArm } = require("./stack.cjs");

const stack = createStack("next");
const address = /http:\/\/127\.0\.0\.1:\d+/;
const guard = 'isOpen(request) ? undefined : new Response("", { status: 401 })';
const guardWithMatch = `match (request) { when _ -> ${guard} }`;

beforeAll(() =>
  stack.setUp(["next", "react", "react-dom", "typescript", "@types/react", "@types/node"], {
    "package.json": { scripts: { build: "next build" } },
    "next.config.ts": `import type { NextConfig } from "next";

const nextConfig: NextConfig = {};

export default nextConfig;
`,
    "lib/shapes.ts": shapes,
    "lib/is-open.ts": `export const isOpen = (request: Request) =>
      match (request.headers.get("key")) { when "sesame" -> true when _ -> false };`,
    "proxy.ts": `import { isOpen } from "./lib/is-open";
      export const proxy = (request: Request) => ${guard};
      export const config = { matcher: "/private" };`,
    "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
      return <html><body>{children}</body></html>;
    }`,
    "app/page.tsx": `import { area } from "../lib/shapes";
      import { Toggle } from "./toggle";
      export default function Page() {
        return <><h1>{area({ kind: "square", side: 3 })}</h1><Toggle /></>;
      }`,
    "app/toggle.tsx": `"use client";
      import { useEffect, useState } from "react";
      export function Toggle() {
        const [state, setState] = useState<"loading" | "off" | "on">("loading");
        useEffect(() => setState("off"), []);
        const label = match (state) { when "loading" -> "wait" when "off" -> "turn on" when "on" -> "lit" };
        return <button onClick={() => setState("on")}>{label}</button>;
      }`,
  }),
);

describe.each([
  ["Turbopack", "npm run build"],
  ["webpack", "npm run build -- --webpack"],
])("%s", (_bundler, build) => {
  browserTest("a page runs, and the proxy guards only its routes", async (page) => {
    stack.run(build);
    const start = "node node_modules/next/dist/bin/next start --hostname 127.0.0.1 --port 0";
    await stack.whileRunning(start, async (printed) => {
      const url = await printed(address);
      await page.goto(url);
      expect(await page.textContent("h1")).toBe("9");
      await page.getByText("turn on").click();
      expect(await page.textContent("button")).toBe("lit");
      expect((await fetch(`${url}/private`)).status).toBe(401);
    });
  });

  test("a match in the proxy stops the build, with the way round", () => {
    expect(stack.withEdit("proxy.ts", guard, guardWithMatch, () => stack.fail(build))).toMatch(
      /proxy\.ts.*Move the match to another module/,
    );
  });
});

test("a match in a page stops Turbopack, with the way round", () => {
  const output = stack.withEdit("app/page.tsx", "side: 3", "side: match (1) { when _ -> 3 }", () =>
    stack.fail("npm run build"),
  );
  expect(output).toMatch(/page\.tsx.*Move the match to another module/);
});

test("the build reports a missing arm", () => {
  expect(
    stack.withEdit("lib/shapes.ts", squareArm, "", () => stack.fail("npm run build")),
  ).toContain("match/not-exhaustive");
});
