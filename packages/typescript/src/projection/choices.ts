import { writeCandidates } from "./clause-tree";
import type { Scrutinee, TestClause } from "./clauses";
import { helpers, separated, unmapped } from "./code";
import type { Code } from "./code";
import type { ArmPlan, Binding } from "./plan";

export type Planner = (plan: ArmPlan) => void;

function planAlternative(planner: Planner, outer: ArmPlan): ArmPlan {
  const plan = outer.startAlternative();
  planner(plan);
  return plan;
}

/** The only clause of a plan, if that is a plain condition which can stand in an expression. */
function asSingleTest({ clauses, parts }: ArmPlan): TestClause | undefined {
  const [only, ...others] = clauses;
  const isPlain = only && "condition" in only && !only.then && !only.otherwise && !only.mention;
  return isPlain && others.length + parts.length === 0 ? only : undefined;
}

function tryEach(plans: ArmPlan[], onSuccess: (plan: ArmPlan) => Code): Code {
  const candidates = plans.map((plan) => ({
    clauses: plan.clauses,
    body: [plan.narrowOwners(), onSuccess(plan)],
    isFinal: true,
  }));
  return writeCandidates(candidates, true);
}

/** An expression whose type is the union of what `onSuccess` returns in each alternative. */
export function unionOver(plans: ArmPlan[], onSuccess: (plan: ArmPlan) => Code): string {
  // TypeScript lets such a function narrow the code after it, unless there is a way around the call.
  return `(${helpers}.maybe()?(()=>{${unmapped(tryEach(plans, onSuccess))}throw 0})():${helpers}.nothing)`;
}

/** A long chain of `||` is too deep for TypeScript, so it is cut into pieces that nest. */
function anyOf(conditions: Code[]): Code {
  if (conditions.length <= 8) return separated(conditions, "||");
  const middle = conditions.length >>> 1;
  return ["(", anyOf(conditions.slice(0, middle)), ")||(", anyOf(conditions.slice(middle)), ")"];
}

/**
 * Plans `failed: { passed: { if (P) break passed; if (Q) break passed; break failed; } … }`, or
 * `P || Q` where that will do. Gives the plan of each alternative.
 */
export function planChoice(planners: Planner[], scrutinee: Scrutinee, plan: ArmPlan): ArmPlan[] {
  const plans = planners.map((planner) => planAlternative(planner, plan));
  const tests = plans.map(asSingleTest).filter((test) => test !== undefined);
  if (tests.length === plans.length) {
    const condition = anyOf(tests.map((test) => test.condition));
    const labels = tests.every((test) => test.labels)
      ? tests.flatMap((test) => test.labels ?? [])
      : undefined;
    plan.clauses.push({ kind: "test", condition, labels, scrutinee });
  } else {
    const [failed, passed] = [plan.state.context.freshName(), plan.state.context.freshName()];
    const open = [
      `${failed}:{${passed}:{`,
      tryEach(plans, () => `break ${passed};`),
      `break ${failed};}`,
    ];
    const alternatives = plans.map(({ clauses }) => clauses);
    plan.clauses.push({ kind: "choice", open, close: "}", alternatives, scrutinee });
  }
  for (const binding of plans.flatMap(({ bindings }) => bindings)) {
    const isNew = plan.bindings.every(({ name }) => name !== binding.name);
    if (isNew) plan.bindings.push(mergeBinding(binding, plans));
  }
  return plans;
}

/** Plans `P | Q`. A binding of the whole gets the union of what each alternative proves. */
export function planOr(planners: Planner[], scrutinee: Scrutinee, plan: ArmPlan): void {
  const plans = planChoice(planners, scrutinee, plan);
  if (!plans.some(({ refinements }) => refinements.has(scrutinee))) return;
  plan.refinements.add(scrutinee, (base, written) =>
    unionOver(plans, ({ refinements }) => `return ${refinements.apply(scrutinee, written, base)};`),
  );
}

/** A binding has the union of its types in all alternatives. */
function mergeBinding({ name }: Binding, plans: ArmPlan[]): Binding {
  const merged = unionOver(plans, (plan) => {
    const { context } = plan.state;
    const binding = plan.bindings.find((candidate) => candidate.name === name);
    if (!binding) return "throw 0;";
    const { value } = plan.refine(binding);
    if (!binding.default) return ["return ", value, ";"];
    const held = context.freshName();
    const fallback = context.copy(binding.default, context);
    return [`const ${held}=`, value, `;return ${held}!==undefined?${held}:(`, fallback, ");"];
  });
  // The union maps to nothing in the source, so each default is copied once more to be checked.
  const defaults = plans.flatMap(({ bindings, state: { context } }) =>
    bindings.flatMap((binding) =>
      binding.name === name && binding.default
        ? ["(", context.copy(binding.default, context), "),"]
        : [],
    ),
  );
  return { name, value: defaults.length > 0 ? ["(0,", defaults, merged, ")"] : merged };
}

/** Plans `failed: { if (P) break failed; … }`, or `!P` where that will do. */
export function planNegation(planner: Planner, scrutinee: Scrutinee, plan: ArmPlan): void {
  const inner = planAlternative(planner, plan);
  const test = asSingleTest(inner);
  if (test) {
    plan.clauses.push({ kind: "test", condition: ["!(", test.condition, ")"], scrutinee });
    return;
  }
  const failed = plan.state.context.freshName();
  const open = [`${failed}:{`, tryEach([inner], () => `break ${failed};`)];
  const alternatives = [inner.clauses];
  plan.clauses.push({ kind: "choice", open, close: "}", alternatives, isNegated: true, scrutinee });
}
