import { separated, unmapped } from "./code";
import type { Code } from "./code";
import type { Binding, Place, Plan } from "./plan";
import { writePaths } from "./steps";

export type Planner = (plan: Plan) => void;

function planned(planner: Planner, outer: Plan): Plan {
  const plan = outer.alternative();
  planner(plan);
  return plan;
}

/** The condition of a plan that is nothing but conditions. */
function conditionOf({ steps, parts }: Plan): Code | undefined {
  const [only, ...others] = steps;
  const isPlain = only && "condition" in only && !only.then && !only.otherwise && !only.mention;
  return isPlain && others.length + parts.length === 0 ? only.condition : undefined;
}

function tryEach(plans: Plan[], onSuccess: (plan: Plan) => Code): Code {
  return writePaths(
    plans.map((plan) => ({
      steps: plan.steps,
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
export function planChoice(alternatives: Planner[], place: Place, plan: Plan): void {
  const plans = alternatives.map((planner) => planned(planner, plan));
  const conditions = plans.map(conditionOf).filter((condition) => condition !== undefined);
  if (conditions.length === plans.length) {
    plan.steps.push({ kind: "test", condition: anyOf(conditions), reference: place.reference });
  } else {
    const [failed, passed] = [plan.state.context.freshName(), plan.state.context.freshName()];
    const open = [
      `${failed}:{${passed}:{`,
      tryEach(plans, () => `break ${passed};`),
      `break ${failed};}`,
    ];
    plan.steps.push({ kind: "choice", open, close: "}", reference: place.reference });
  }
  for (const binding of plans.flatMap(({ bindings }) => bindings)) {
    const isNew = plan.bindings.every(({ name }) => name !== binding.name);
    if (isNew) plan.bindings.push(eitherValue(binding, plans));
  }
}

/** A binding has the union of its types in all alternatives, which a function's returns give. */
function eitherValue({ name }: Binding, plans: Plan[]): Binding {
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
export function planNegation(planner: Planner, place: Place, plan: Plan): void {
  const inner = planned(planner, plan);
  const condition = conditionOf(inner);
  const { reference } = place;
  if (condition)
    return void plan.steps.push({ kind: "test", condition: ["!(", condition, ")"], reference });
  const failed = plan.state.context.freshName();
  const open = [`${failed}:{`, tryEach([inner], () => `break ${failed};`)];
  plan.steps.push({ kind: "choice", open, close: "}", reference });
}
