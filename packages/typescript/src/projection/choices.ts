import { separated, unmapped } from "./code";
import type { Code } from "./code";
import type { Binding, Scrutinee, ArmPlan } from "./plan";
import { writeCandidates } from "./clauses";

export type Planner = (plan: ArmPlan) => void;

function planAlternative(planner: Planner, outer: ArmPlan): ArmPlan {
  const plan = outer.alternative();
  planner(plan);
  return plan;
}

/** The condition of a plan that is nothing but conditions. */
function asSingleCondition({ clauses, parts }: ArmPlan): Code | undefined {
  const [only, ...others] = clauses;
  const isPlain = only && "condition" in only && !only.then && !only.otherwise && !only.mention;
  return isPlain && others.length + parts.length === 0 ? only.condition : undefined;
}

function tryEach(plans: ArmPlan[], onSuccess: (plan: ArmPlan) => Code): Code {
  return writeCandidates(
    plans.map((plan) => ({
      clauses: plan.clauses,
      body: [plan.narrowOwners(), onSuccess(plan)],
      isFinal: true,
    })),
    true,
  );
}

/** A long chain of `||` is too deep for TypeScript, so it is cut into pieces that nest. */
function anyOf(conditions: Code[]): Code {
  if (conditions.length <= 8) return separated(conditions, "||");
  const middle = conditions.length >>> 1;
  return ["(", anyOf(conditions.slice(0, middle)), ")||(", anyOf(conditions.slice(middle)), ")"];
}

/** `failed: { passed: { if (P) break passed; if (Q) break passed; break failed; } … }` */
export function planChoice(alternatives: Planner[], scrutinee: Scrutinee, plan: ArmPlan): void {
  const plans = alternatives.map((planner) => planAlternative(planner, plan));
  const conditions = plans.map(asSingleCondition).filter((condition) => condition !== undefined);
  if (conditions.length === plans.length) {
    plan.clauses.push({
      kind: "test",
      condition: anyOf(conditions),
      reference: scrutinee.reference,
    });
  } else {
    const [failed, passed] = [plan.state.context.freshName(), plan.state.context.freshName()];
    const open = [
      `${failed}:{${passed}:{`,
      tryEach(plans, () => `break ${passed};`),
      `break ${failed};}`,
    ];
    plan.clauses.push({ kind: "choice", open, close: "}", reference: scrutinee.reference });
  }
  for (const binding of plans.flatMap(({ bindings }) => bindings)) {
    const isNew = plan.bindings.every(({ name }) => name !== binding.name);
    if (isNew) plan.bindings.push(mergeBinding(binding, plans));
  }
}

/** A binding has the union of its types in all alternatives, which a function's returns give. */
function mergeBinding({ name }: Binding, plans: ArmPlan[]): Binding {
  const choose = tryEach(plans, ({ bindings, state: { context } }) => {
    const binding = bindings.find((candidate) => candidate.name === name);
    if (!binding) return "throw 0;";
    if (!binding.default) return ["return ", binding.value, ";"];
    const value = context.freshName();
    return [
      `const ${value}=`,
      binding.value,
      `;return ${value}!==undefined?${value}:(`,
      context.copy(binding.default, context),
      ");",
    ];
  });
  const defaults = plans.flatMap(({ bindings, state: { context } }) =>
    bindings.flatMap((binding) =>
      binding.name === name && binding.default
        ? ["(", context.copy(binding.default, context), ");"]
        : [],
    ),
  );
  return { name, value: ["(()=>{", defaults, unmapped(choose), "throw 0})()"] };
}

/** `failed: { if (P) break failed; … }` */
export function planNegation(planner: Planner, scrutinee: Scrutinee, plan: ArmPlan): void {
  const inner = planAlternative(planner, plan);
  const condition = asSingleCondition(inner);
  const { reference } = scrutinee;
  if (condition)
    return void plan.clauses.push({ kind: "test", condition: ["!(", condition, ")"], reference });
  const failed = plan.state.context.freshName();
  const open = [`${failed}:{`, tryEach([inner], () => `break ${failed};`)];
  plan.clauses.push({ kind: "choice", open, close: "}", reference });
}
