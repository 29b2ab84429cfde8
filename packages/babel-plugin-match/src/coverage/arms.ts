import type * as m from "../tree/nodes";
import { subpatterns } from "../tree/patterns";
import type { Domain } from "./domain";
import { lowerPattern } from "./lower";
import type { Lowering, LoweredPattern } from "./lower";
import { computeUsefulness } from "./usefulness";
import type { Usefulness, Row } from "./usefulness";

export interface Typing<Type> extends Omit<Lowering, "override"> {
  domain: Domain<Type>;
  /** The type of each subject. */
  subjects: Type[];
  /** How many steps one search may take. By default, enough for any match of its size but a hard one. */
  budget?: number;
}

export interface Useless {
  node: m.MatchArm | m.Pattern;
  /** The arms and alternatives that take its values. Empty if it matches nothing. */
  coveredBy: (m.MatchArm | m.Pattern)[];
}

const MAX_COVERS_TRIMMED = 8;

/** Linear in the size of the match, so that no match makes a build slow. */
function budgetFor(match: m.MatchExpression): number {
  const size = match.arms.reduce((sum, arm) => sum + arm.arrowStart - arm.start, 0);
  return 100_000 + 20 * size;
}

function lowerArm(arm: m.MatchArm, lowering: Lowering, mayBeUseless: boolean): Row {
  const cells = arm.patterns.map((pattern) => lowerPattern(pattern, lowering));
  return { cells: arm.guard ? [...cells, "maybe"] : cells, mayBeUseless, coveredBy: new Set() };
}

/** Up to `limit` witnesses: values that no arm is certain to take. */
export function findMissing<Type>(
  match: m.MatchExpression,
  typing: Typing<Type>,
  limit: number,
): Usefulness<Type> {
  const rows = match.arms.map((arm) => lowerArm(arm, typing, false));
  return computeUsefulness(rows, {
    ...typing,
    budget: typing.budget ?? budgetFor(match),
    missingLimit: limit,
  });
}

/** Whether some value of `type` may match `pattern`. */
export function canMatch<Type>(pattern: m.Pattern, typing: Typing<Type>): boolean {
  const row: Row = {
    cells: [lowerPattern(pattern, typing)],
    mayBeUseless: true,
    coveredBy: new Set(),
  };
  const { isComplete } = computeUsefulness([row], {
    ...typing,
    budget: typing.budget ?? 10_000,
    missingLimit: 0,
  });
  return !isComplete || !row.mayBeUseless;
}

/** The arms and alternatives that are proved never to be taken, and the steps that it took. */
export function findUseless<Type>(
  match: m.MatchExpression,
  typing: Typing<Type>,
): { useless: Useless[]; steps: number } {
  const budget = typing.budget ?? budgetFor(match);
  const nodeOf = new Map<Row, Useless["node"]>();
  let steps = 0;

  function findUselessRows(rows: Row[]): Useless[] {
    const outcome = computeUsefulness(rows, { ...typing, budget, missingLimit: 0 });
    steps += outcome.steps;
    const node = (row: Row): Useless["node"] => nodeOf.get(row) as Useless["node"];
    return (outcome.isComplete ? rows : [])
      .filter((row) => row.mayBeUseless)
      .map((row) => ({ node: node(row), coveredBy: minimizeCovers(row).map(node) }));
  }

  /** Some covers take only values that another would take anyway, and naming them would confuse. */
  function minimizeCovers(useless: Row): Row[] {
    let covers = [...useless.coveredBy];
    for (const candidate of covers.length <= MAX_COVERS_TRIMMED ? covers : []) {
      const others = covers.filter((cover) => cover !== candidate);
      const row: Row = { ...useless, coveredBy: new Set() };
      const outcome = computeUsefulness([...others, row], {
        ...typing,
        budget: 1000,
        missingLimit: 0,
      });
      if (outcome.isComplete && row.mayBeUseless) covers = others;
    }
    return covers;
  }

  const arms = match.arms.map((arm) => {
    const row = lowerArm(arm, typing, true);
    nodeOf.set(row, arm);
    return { arm, row };
  });
  const uselessArms = findUselessRows(arms.map(({ row }) => row));

  // Alternatives get a search of their own, so that they cannot use up the budget for arms.
  const uselessNodes = new Set(uselessArms.map(({ node }) => node));
  let rowBudget = budget;
  const rows = arms.flatMap(({ arm, row }) => {
    if (uselessNodes.has(arm)) return [];
    row.mayBeUseless = false;
    const choices = arm.patterns.flatMap((pattern) => findAlternatives(pattern, []));
    const added = choices.flatMap((path) => {
      const [alternative, or] = path as [m.Pattern, m.Pattern];
      rowBudget -=
        arm.arrowStart - arm.start - (or.end - or.start) + alternative.end - alternative.start;
      const made = rowBudget > 0 ? alternativeRows(arm, path, typing) : [];
      for (const each of made) nodeOf.set(each, alternative);
      return made;
    });
    return [...added, row];
  });
  const uselessAlternatives = rows.some((row) => row.mayBeUseless) ? findUselessRows(rows) : [];
  return { useless: [...uselessArms, ...uselessAlternatives], steps };
}

/** For each alternative in `pattern`: it, its `or`, and each pattern around that. */
function findAlternatives(pattern: m.Pattern, around: m.Pattern[]): m.Pattern[][] {
  if (pattern.type === "MatchNotPattern") return [];
  const path = [pattern, ...around];
  const own = around[0]?.type === "MatchOrPattern" ? [path] : [];
  return own.concat(subpatterns(pattern).flatMap((inner) => findAlternatives(inner, path)));
}

/**
 * Two rows for an alternative. The first is its arm as if it were the only choice: is it useful?
 * The second asks nothing but the alternative, and covers the later ones of the same `or`.
 */
function alternativeRows(arm: m.MatchArm, path: m.Pattern[], lowering: Lowering): Row[] {
  const [alternative, group] = path as [m.Pattern, m.Pattern];

  function row(mayBeUseless: boolean): Row {
    const narrowed: Lowering = {
      ...lowering,
      override(pattern): LoweredPattern | undefined {
        if (pattern === alternative) return lowerPattern(pattern, lowering);
        const index = path.indexOf(pattern);
        if (index < 0) return mayBeUseless ? undefined : true;
        const chosen = pattern.type === "MatchOrPattern" && path[index - 1];
        return chosen ? lowerPattern(chosen, narrowed) : undefined;
      },
    };
    const cells = arm.patterns.map((pattern) => lowerPattern(pattern, narrowed));
    // The first row must not cover the second.
    return {
      cells: mayBeUseless ? [...cells, "maybe"] : cells,
      group,
      mayBeUseless,
      coveredBy: new Set(),
    };
  }

  return [row(true), row(false)];
}
