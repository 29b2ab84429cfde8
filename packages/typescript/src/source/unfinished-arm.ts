/** Finishes an arm whose head, the part from `when` to `->`, is being typed. */
import { asMatch } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { tryParse } from "./parse";

/** Stands for what is not typed yet at the cursor. A projection gives it the type `any`. */
export const placeholder = "$$matchSyntaxGap";
/** Stands for a guard or a result that is further on. Nothing declares it, so it too is `any`. */
export const unwritten = "$$matchSyntaxUnwritten";

const MAX_HEAD_LENGTH = 2000;
const closerOf: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** What closes the quotes and brackets that `text` leaves open. */
export function closersFor(text: string): string {
  const open: string[] = [];
  for (const [token] of text.matchAll(
    /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\.|(?!\1).)*\1|["'`].*|[()[\]{}]/g,
  )) {
    const [first = ""] = token;
    const isOpenQuote = /["'`]/.test(first) && (token.length === 1 || !token.endsWith(first));
    if (isOpenQuote || first in closerOf) open.push(closerOf[first] ?? first);
    else if (token === open.at(-1)) open.pop();
  }
  return open.reverse().join("");
}

/** The text from the last `when` up to `offset`. */
export function headBefore(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - MAX_HEAD_LENGTH), offset);
  return /.*(\bwhen\b.*)/s.exec(before)?.[1];
}

export interface FinishedArm {
  /** What closes the quotes and brackets of the head. */
  closers: string;
  /** The guard, unless the head has one, and the result. */
  ending: string;
  arm: m.MatchArm;
}

/** Parses an arm on its own, with as many subjects as it has patterns. */
function parseArm(text: string, subjects = 1): m.MatchArm | undefined {
  const attempt = tryParse(`match (${Array(subjects).fill(0)}) { ${text} }`, "ts");
  if ("error" in attempt) {
    const needsMore = attempt.error.text.endsWith("[match/pattern-count]");
    return needsMore && subjects < text.split(",").length
      ? parseArm(text, subjects + 1)
      : undefined;
  }
  const [statement] = attempt.file.program.body;
  const [arm, other] =
    (statement?.type === "ExpressionStatement" && asMatch(statement.expression)?.arms) || [];
  return other ? undefined : arm;
}

/** Finds the text that makes a whole arm of `head`. */
export function finishArm(head: string): FinishedArm | undefined {
  const brackets = closersFor(head);
  // Angles are closed by trial, since `<` also starts a range.
  for (const angles of head.includes("<") ? ["", " >", " > >", " > > >"] : [""]) {
    const closers = brackets.replace(/^["'`]?/, (quote) => quote + angles);
    // The guard keeps the arm from covering any case.
    for (const ending of [` if ${unwritten} -> ${unwritten} `, ` -> ${unwritten} `]) {
      const arm = parseArm(head + closers + ending);
      if (arm) return { closers, ending, arm };
    }
  }
  return undefined;
}
