import type { Script } from "./scripts";

const frontmatter = /^(?<opening>\s*(?:<!--[^]*?-->\s*)*---[^\S\n]*\n)(?<code>[^]*?)^[^\S\n]*---/my;

/** Astro compiles a script only if it has no attribute. Comments are matched to step over them. */
const scriptOrComment = /<!--[^]*?-->|(?<opening><script\s*>)(?<code>[^]*?)<\/script/g;

/** Astro has no hook for scripts, and its parser refuses a match, so these are found by their marks. */
export function findAstroScripts(source: string): Script[] {
  frontmatter.lastIndex = 0;
  const head = frontmatter.exec(source);
  const body = source.matchAll(
    Object.assign(scriptOrComment, { lastIndex: head?.[0].length ?? 0 }),
  );
  return [...(head ? [head] : []), ...body].flatMap(({ index, groups }) => {
    const { opening, code = "" } = groups ?? {};
    if (opening === undefined) return [];
    const start = index + opening.length;
    return { start, end: start + code.length, lang: "ts" };
  });
}
