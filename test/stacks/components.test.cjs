const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { browserTest, withVite } = require("./browser.cjs");
const { originalLine } = require("./example.cjs");
const { createStack } = require("./stack.cjs");

const viteProject = (importLine, plugin) => ({
  "package.json": { type: "module" },
  "index.html": '<div id="app"></div><script type="module" src="/main.js"></script>',
  "vite.config.js": `${importLine}
export default { plugins: [${plugin}], build: { sourcemap: true, minify: false } };`,
});

const frameworks = [
  {
    name: "Vue",
    tools: ["vite", "vue", "@vitejs/plugin-vue", "typescript"],
    component: "App.vue",
    files: {
      ...viteProject('import vue from "@vitejs/plugin-vue";', "vue()"),
      "main.js":
        'import { createApp } from "vue"; import App from "./App.vue"; createApp(App).mount("#app");',
      // Vue reads the type to learn that an attribute with no value means `true`.
      "props.ts": `export const show = (flag: unknown) => match (flag) { when true -> "cast" when _ -> "raw" };
        export interface Props { flag?: boolean }`,
      "Flag.vue": `<script setup lang="ts">
        import { show, type Props } from "./props";
        defineProps<Props>();
        const word = { first: "b" } is { first: String, id: _ } ? first : "";
        </script>
        <template><p :title="word">{{ show(flag) }}</p></template>`,
      "App.vue": `<template><button @click="count++">{{ label }}</button><Flag flag /></template>
<script lang="ts">
const first = match ("none") { when /n/ -> "none" };
</script>
<script setup lang="ts">
import { computed, ref } from "vue";
import Flag from "./Flag.vue";
const count = ref<number>(0);
const label = computed(() => match (String(count.value)) {
  when "0" -> first
  when /1/ -> "one click"
});
</script>`,
    },
  },
  {
    name: "Svelte",
    tools: ["vite", "svelte", "@sveltejs/vite-plugin-svelte"],
    component: "App.svelte",
    files: {
      ...viteProject('import { svelte } from "@sveltejs/vite-plugin-svelte";', "svelte()"),
      "main.js":
        'import { mount } from "svelte"; import App from "./App.svelte"; mount(App, { target: app });',
      "flag.svelte.js": 'export const flag = $state({ text: match (1) { when 1 -> "cast" } });',
      "App.svelte": `<script module>
  const first = match ("none") { when /n/ -> "none" };
</script>
<!-- <script>match (x) { when</script> -->
<script lang="ts">
  import { flag } from "./flag.svelte.js";
  let count: number = $state(0);
  const word = $derived({ count, tag: "b" } is { count: 1, tag: String, id: _ } && tag);
  const label = $derived(match (String(count)) {
    when "0" -> first
    when /1/ -> "one click"
  });
</script>
<button onclick={() => count++}>{label}</button><p title={word}>{flag.text}</p>`,
    },
  },
];

describe.each(frameworks)("$name", ({ name, tools, component, files }) => {
  const stack = createStack(name);
  let buildOutput;
  beforeAll(() => {
    stack.setUp(tools, files);
    buildOutput = stack.run("npx vite build");
  });

  test("a pitfall is a warning", () => {
    expect(buildOutput.match(/match\/unchecked-key/g)).toHaveLength(1);
  });

  async function click(page, url) {
    await page.goto(url);
    await page.getByText("none").click();
    expect(await page.textContent("button")).toBe("one click");
    expect(await page.textContent("p")).toBe("cast");
    expect(await page.getAttribute("p", "title")).toBe("b");
  }

  browserTest("the build runs", (page) =>
    withVite(stack.folder, ["preview"], (url) => click(page, url)),
  );

  test("the build maps back to the arm", () => {
    const bundle = readdirSync(join(stack.folder, "dist/assets")).find((each) =>
      each.endsWith(".js"),
    );
    const [code, map] = [bundle, `${bundle}.map`].map((file) => stack.read(`dist/assets/${file}`));
    expect(originalLine(code, map, '"one click"')).toBe('when /1/ -> "one click"');
  });

  test("an error has its place in the component", () => {
    const output = stack.withEdit(component, '"0" ->', '"0" =>', () =>
      stack.fail("npx vite build"),
    );
    const line = files[component].split("\n").findIndex((each) => each.includes('"0" ->')) + 1;
    expect(output).toContain(`${component}:${line}:`);
    expect(output).toContain("match/missing-arrow");
  });

  browserTest("the dev server runs it, and takes a hot update", async (page) => {
    const output = await withVite(stack.folder, [], async (url) => {
      await click(page, url);
      stack.write(component, stack.read(component).replace('-> "none"', '-> "fresh"'));
      await page.getByText("fresh").waitFor();
    });
    expect(output).not.toMatch(/error|failed|reload/i);
  });
});

test("Astro builds frontmatter and scripts", () => {
  const stack = createStack("astro");
  stack.setUp(["astro", "node-24"], {
    "package.json": { type: "module", scripts: { build: "astro build" } },
    "astro.config.mjs":
      'import { defineConfig } from "astro/config";\n\nexport default defineConfig({});\n',
    "src/pages/index.astro": `---
const path: string = await Promise.resolve(Astro.url.pathname);
if (path === "/old") return Astro.redirect("/");
const title = match (path) { when "/" -> "Home" }; // the last line
---
<h1>{title}</h1>
<script>
  document.title = match (location.hash as string) { when "" -> "no hash" when _ -> "hash" };
</script>`,
  });
  stack.run("npm run build");
  const html = stack.read("dist/index.html");
  expect(html).toContain("<h1>Home</h1>");
  const document = {};
  new Function("document", "location", /<script.*?>(.*)<\/script>/s.exec(html)[1])(document, {
    hash: "",
  });
  expect(document.title).toBe("no hash");
});
