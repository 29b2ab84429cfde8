// The built playground, in Chromium.
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const { join } = require("node:path");
const { deflateRawSync, inflateRawSync } = require("node:zlib");
const { blocksOf, createProject, env, root } = require("../project.cjs");
const { browserTest } = require("./browser.cjs");

const build = join(root, "playground/build.mjs");
const site = createProject("playground").folder;
const linkTo = (source) => `#v1=${deflateRawSync(source).toString("base64url")}`;
let server, address;

beforeAll(async () => {
  server = spawn(process.execPath, [build, "--serve", "--port", "0", "--outDir", site], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [printed] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  [address] = String(printed).match(/http:\S+\//);
});
afterAll(() => server.kill());

/** Opens the page, and gives what a user can do with it. */
async function open(page, fragment = "", base = address) {
  await page.goto(base + fragment);
  const source = page.getByRole("textbox", { name: "Source" });
  const status = (hasText) => page.locator("#status", { hasText }).waitFor();
  await status(/./);
  return {
    status,
    source: async () => (await source.locator(".cm-line").allTextContents()).join("\n"),
    press: (name) => page.getByRole("button", { name }).click(),
    async type(text) {
      await source.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
      // The address changes in the step that compiles.
      await page.waitForURL(
        ({ hash }) =>
          hash && String(inflateRawSync(Buffer.from(hash.slice(4), "base64url"))) === text,
      );
    },
    async output(end = "Finished") {
      await status(end);
      return page.locator("#output div").allTextContents();
    },
  };
}

test("the source has no type error", () => {
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  expect(String(execFileSync(process.execPath, [tsc, "-p", join(root, "playground")]))).toBe("");
});

browserTest("each example runs, from a file: address and with no network", async (page) => {
  await page.context().setOffline(true);
  const playground = await open(page, "", `file://${site}/index.html`);
  const printed = {};
  for (const label of await page.locator("#examples option:not([hidden])").allTextContents()) {
    await page.selectOption("#examples", { label });
    printed[label] = (await playground.output()).join(" / ");
    expect(await page.locator("#problems li").count()).toBe(label === "Warnings" ? 2 : 0);
  }
  expect(printed).toEqual({
    "A first match": "Tea and 2 more / Moved to /login / Trying again / Something went wrong",
    "The angle spelling": "Collect it in the shop / Free shipping / 5.00 to Oslo",
    "A reducer":
      "fetch { status: 'loading', items: [] } / loaded { status: 'done', items: [ 'tea' ] } / " +
      "reset { status: 'idle', items: [] }",
    "Validating JSON": "Welcome, Ada / Ada has 2 scores / 400 Scores are numbers / 400 Bad request",
    "Routes and query strings": "Search for tea / Posts of 2024 / Update user 7 / 404",
    "Hooks: your own patterns":
      "Hello, colleague ada / Hello, guest from example.org / That is no address",
    "Linked lists with Cons": "1 / 2 / 3",
    "Finite types: find the missing case": "[ { role: 'member', consent: Just(false) } ]",
    Warnings: "has an id / something",
  });
});

browserTest("it colours, compiles and underlines as you type", async (page) => {
  const playground = await open(page);
  const texts = (selector) => page.locator(selector).allTextContents();

  await playground.type("const n = 1;\nconsole.log(match (n) < when ^n if n is 1 -> <b /> >);");
  expect(await playground.output()).toEqual(["{ type: 'b', props: null, children: [] }"]);
  expect(await texts("#source .token-match")).toEqual(["match", "when", "^", "is", "->"]);
  expect(await page.textContent("#compiled")).toContain("n === 1");

  await playground.type("match (1) { when 1 => 2 }");
  expect(await playground.output("Not run")).toEqual([]);
  expect(await texts(".cm-lintRange-error")).toEqual(["=>"]);
  expect(await page.textContent("#problems")).toContain("match/missing-arrow");

  await playground.type("const = 1;");
  expect(await texts(".cm-lintRange-error")).toEqual(["="]);

  await playground.type("console.log(undefined is not null | undefined);");
  expect(await playground.output()).toEqual(["true"]);
  expect((await texts(".cm-lintRange-warning")).join("")).toBe("not null | undefined");
  await playground.press("Fix");
  await page.locator("#output", { hasText: "false" }).waitFor();
  expect(await texts("#problems li")).toEqual([]);
});

browserTest("it waits for timers, and reports what is thrown", async (page) => {
  const playground = await open(page);
  await playground.type("await null;\nsetTimeout(() => console.log(1), 200);\nexport const a = 1;");
  expect(await playground.output()).toEqual(["1"]);

  for (const [source, message] of [
    ["\n\nmatch ([7]) { when [] -> {} }", "MatchError: No arm matches [7] (line 3)"],
    ["setTimeout(() => { throw 7; });", "Uncaught 7"],
    ["Promise.reject(new RangeError('far'));", "RangeError: far (line 1)"],
    ["import a from 'react'; a;", expect.stringContaining('cannot import "react"')],
  ]) {
    await playground.type(source);
    expect(await playground.output("Failed")).toEqual([message]);
  }
});

browserTest("an endless loop is stopped, by hand or by a limit", async (page) => {
  const playground = await open(page);
  await playground.type("console.log(1); for (;;);");
  await page.locator("#output div").waitFor();
  const ended = page.workers().map((worker) => once(worker, "close"));
  await playground.press("Stop");
  expect(await playground.output(/^Stopped$/)).toEqual(["1"]);
  expect(ended).not.toHaveLength(0);
  await Promise.all(ended);

  await playground.type("for (;;) console.log(2);");
  expect(await playground.output("Stopped after 1000 lines")).toHaveLength(1000);
  await playground.type("setInterval(() => {}, 50);");
  await playground.status("Stopped after 10 s");
});

browserTest("code has no origin, page or network, and markup stays text", async (page) => {
  const playground = await open(page);
  const markup = "<img src=x><b>b</b>";
  await playground.type(`console.log(origin, typeof document, "${markup}");
console.log(await fetch("${address}style.css", { mode: "no-cors" }).catch(() => "refused"));`);
  expect(await playground.output()).toEqual([`null undefined ${markup}`, "refused"]);
  await playground.type(`match (1) { when 1 "${markup}" }`);
  expect(await page.textContent("#problems")).toContain("<img");
  expect(await page.locator("main img[src], main b").count()).toBe(0);
});

browserTest("a link of version 1 opens, and runs only when asked", async (page) => {
  const link =
    "#v1=S87PK87PSdXLyU_XyE0sSc5Q0FA6vFJJU6FaoTwjNU8huKQoMy9dIbFYoVhB106hWEFbQenD_JlNSgq1mtYA";
  expect(blocksOf("docs/playground.md").map(({ code }) => code)).toContain(`${link}\n`);
  const playground = await open(page, link);
  expect(await playground.source()).toBe(
    'console.log(match ("é") { when String as s -> s + "🙂" });',
  );
  expect(await playground.output("From a link")).toEqual([]);
  await playground.press("Run");
  expect(await playground.output()).toEqual(["é🙂"]);

  // A link that is opened in the same tab, and then edited, waits too.
  await page.goto(address + linkTo("console.log(1);"));
  await playground.status("From a link");
  await playground.type("console.log(2);");
  expect(await playground.output("From a link")).toEqual([]);
  expect(await page.locator("iframe").count()).toBe(0);
});

browserTest("what was typed survives a copied link, a reload and an example", async (page) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const playground = await open(page);
  await playground.type("// mine 🙂");
  await playground.press("Copy link");
  await page.getByText("The link is copied.").waitFor();
  expect(await page.evaluate("navigator.clipboard.readText()")).toBe(page.url());
  await page.reload();
  await playground.status("From a link");
  await page.selectOption("#examples", "1");
  await playground.status("Finished");
  await page.goBack();
  await playground.status("From a link");
  expect(await playground.source()).toBe("// mine 🙂");
});

browserTest("a bad link is explained", async (page) => {
  for (const [fragment, message] of [
    ["#v2=AAAA", "has version 2"],
    ["#v1=", "damaged"],
    ["#v1=%%%", "damaged"],
    [linkTo("console.log('a longer text, cut short');").slice(0, -8), "damaged"],
    [linkTo(" ".repeat(5_000_000)), "at most 200 kB"],
  ]) {
    await page.goto("about:blank");
    await open(page, fragment);
    expect(await page.textContent("#notice")).toContain(message);
  }
});

browserTest("it works by keyboard, at phone width and in the dark", async (page) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.emulateMedia({ colorScheme: "dark" });
  const playground = await open(page, linkTo(`console.log("${"wide".repeat(50)}");`));
  const stops = [];
  for (let count = 0; count < 6; count++) {
    await page.keyboard.press("Tab");
    const focused = page.locator(":focus");
    stops.push((await focused.getAttribute("aria-label")) ?? (await focused.textContent()));
    if (stops.at(-1) === "Source") await page.keyboard.press("ControlOrMeta+Enter");
  }
  expect(stops).toEqual(["Example", "Copy link", "Run", "Source", "Output", "Compiled code"]);
  expect(await playground.output()).toHaveLength(1);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
  expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe(
    "rgb(18, 17, 24)",
  );
});
