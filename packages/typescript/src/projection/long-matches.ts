/**
 * Writes a match of many arms so that checking it takes time in proportion to its length.
 * TypeScript narrows each reference by every test on the way to it, and gives up on a long chain.
 */
import { writeCandidates } from "./clause-tree";
import { idOf, prune, unmapClause } from "./clauses";
import type { Candidate, Clause, TestClause } from "./clauses";
import { helpers, unmapped } from "./code";
import type { Code } from "./code";
import type { ProjectionContext } from "./context";

/** Arms narrow the subject for each other only within a group of this size. A table counts as one. */
const ARMS_PER_GROUP = 150;
const MIN_ARMS_IN_TABLE = 24;

/** An arm whose first real test is a comparison with constants, such as the tag of a union. */
interface TaggedArm extends Candidate {
  /** The clauses up to and including that comparison. */
  prefix: Clause[];
  tag: TestClause;
}

function asTagged(arm: Candidate): TaggedArm | undefined {
  const index = arm.clauses.findIndex(({ kind }) => kind !== "shape" && kind !== "declaration");
  const tag = arm.clauses[index];
  if (!tag || !("condition" in tag) || !tag.labels) return undefined;
  // A `switch` ahead of the arm cannot name a constant that the arm declares.
  const isOnSubject = arm.clauses
    .slice(0, index)
    .every(({ kind, scrutinee }) => kind === "shape" || scrutinee === tag.scrutinee);
  return isOnSubject ? { ...arm, prefix: arm.clauses.slice(0, index + 1), tag } : undefined;
}

/** Neighbouring arms that all compare one reference, or a single arm of any other form. */
interface Run {
  arms: Candidate[];
  tagged: TaggedArm[];
}

function groupByTag(arms: Candidate[]): Run[] {
  const runs: Run[] = [];
  for (const arm of arms) {
    const tagged = asTagged(arm);
    const last = runs.at(-1);
    if (
      tagged &&
      last &&
      last.tagged[0]?.tag.scrutinee?.reference === tagged.tag.scrutinee?.reference
    ) {
      last.arms.push(arm);
      last.tagged.push(tagged);
    } else runs.push({ arms: [arm], tagged: tagged ? [tagged] : [] });
  }
  return runs;
}

/**
 * Names such as `Op.Add` are slow to check in a chain, so they get a table even in a short match.
 * A table does not subtract classes from later arms, but a name in a property is seldom a class.
 */
function isTableOfNames({ tagged }: Run, index: number, runs: Run[]): boolean {
  const isLast = index === runs.length - 1;
  return (
    tagged.length >= MIN_ARMS_IN_TABLE &&
    tagged.every(
      ({ tag }) =>
        tag.kind === "test" && tag.labels?.length === 1 && (isLast || tag.scrutinee?.owner),
    )
  );
}

/**
 * TypeScript goes through a variable's whole declared union at each mention of it. So a `case`
 * mentions the subject once, and hides it behind a constant of the narrowed type.
 */
function onNarrowedCopy(
  code: Code,
  arms: [TaggedArm, ...TaggedArm[]],
  context: ProjectionContext,
): Code {
  let root = arms[0].tag.scrutinee;
  if (!root?.owner || arms.some(({ mentionsSubject }) => mentionsSubject)) return code;
  while (root.owner) root = root.owner.scrutinee;
  if (!/^[\w$]+$/.test(root.reference)) return code;
  const copy = context.freshName();
  return [`{const ${copy}=${root.reference};{const ${root.reference}=${copy};`, code, "}}"];
}

/**
 * Puts a `switch` on the tag before all other tests. TypeScript finds the member for a `case` by
 * lookup, while `s != null` and `"kind" in s` go through the whole union for each reference.
 */
function writeTable(arms: TaggedArm[], isFollowed: boolean, context: ProjectionContext): Code {
  const byTag = new Map<string, [TaggedArm, ...TaggedArm[]]>();
  for (const arm of arms) {
    if (!byTag.get(idOf(arm.tag))?.push(arm)) byTag.set(idOf(arm.tag), [arm]);
  }
  const [{ prefix, tag }] = arms as [TaggedArm];
  const head = `switch(${tag.scrutinee?.reference}){`;
  const end = context.freshName();
  const labelsOf = ([{ tag }]: [TaggedArm, ...TaggedArm[]]): string[] =>
    (tag.labels ?? []).map((label) => `case ${unmapped(label)}:`);

  // Nothing is left of a case whose subject has no type left.
  const pruneSubject = [...new Set(prefix.map(({ scrutinee }) => prune(scrutinee)))].join("");
  const cases = [...byTag.values()].map((group) => {
    const leftover = {
      clauses: group[0].prefix.map(unmapClause),
      body: `${pruneSubject}break ${end};`,
      isFinal: true,
    };
    const code = writeCandidates(isFollowed ? [...group, leftover] : group, false);
    const isLong = arms.length > ARMS_PER_GROUP;
    return [labelsOf(group), isLong ? onNarrowedCopy(code, group, context) : code, "throw 0;"];
  });
  if (!isFollowed) return [head, cases, "default:}"];

  // The later arms get what each case left, and on a second path the values with none of the tags.
  const untagged = {
    clauses: prefix.filter(({ kind }) => kind === "shape").map(unmapClause),
    body: [head, [...byTag.values()].map(labelsOf), "throw 0;default:}"],
    isFinal: false,
  };
  return [
    [`${end}:{if(${helpers}.maybe()){`, head, cases, "default:}throw 0;}"],
    [writeCandidates([untagged], true), "}"],
  ];
}

/** Statements that try each arm in turn, and throw if none is taken. */
export function writeArms(arms: Candidate[], canSwitch: boolean, context: ProjectionContext): Code {
  const runs = groupByTag(arms);
  if (arms.length <= ARMS_PER_GROUP && !runs.some(isTableOfNames)) {
    return [writeCandidates(arms, false, canSwitch), "throw 0;"];
  }

  const closedGroups: Code[] = [];
  let group: Code[] = [];
  let pending: Candidate[] = [];
  let size = 0;
  const flush = (isFollowed: boolean): void => {
    group.push(writeCandidates(pending, isFollowed, canSwitch));
    pending = [];
  };
  const countArm = (): void => {
    if (++size <= ARMS_PER_GROUP) return;
    flush(false);
    closedGroups.push([`if(${helpers}.maybe()){`, group, "throw 0;}"]);
    [group, size] = [[], 1];
  };

  runs.forEach((run, index) => {
    if (canSwitch && run.tagged.length >= MIN_ARMS_IN_TABLE) {
      countArm();
      flush(true);
      group.push(writeTable(run.tagged, index < runs.length - 1, context));
      return;
    }
    for (const arm of run.arms) {
      countArm();
      pending.push(arm);
    }
  });
  flush(false);
  return [closedGroups, group, "throw 0;"];
}
