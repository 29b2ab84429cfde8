import { canMatch, needsKey, rangeOf, staticKey } from "babel-plugin-match/internal";
import type { Domain } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { bindingNames } from "./bindings";
import { planChoice, unionOver } from "./choices";
import { helpers } from "./code";
import type { Code, Origin } from "./code";
import { planEntry, planOtherKeys } from "./collections";
import { textOf } from "./context";
import { bind, isPlainName, planPattern } from "./patterns";
import { narrowOwner } from "./plan";
import { assumeUndefined } from "./clauses";
import type { Scrutinee } from "./clauses";
import type { ArmPlan } from "./plan";

export function planObject(
  pattern: m.MatchObjectPattern,
  scrutinee: Scrutinee,
  plan: ArmPlan,
): void {
  const { reference } = scrutinee;
  plan.test(scrutinee, { kind: "shape", condition: `${reference}!=null` });
  const others = pattern.properties.find((member) => member.type === "MatchOtherKeys");
  if (pattern.exact)
    plan.testInconclusively(scrutinee, pattern, `${helpers}.isObject(${reference},0)`);
  if (others) {
    const condition = `typeof ${reference}==="object"&&!${helpers}.isArray(${reference},0)`;
    plan.test(scrutinee, { kind: "test", condition });
  }
  const keys: string[] = [];
  for (const member of pattern.properties) {
    if (member.type === "MatchEntry") planEntry(member, scrutinee, plan);
    else if (member.type === "MatchProperty")
      keys.push((member.computed ? planComputed : planProperty)(member, scrutinee, plan));
  }
  if (others) planOtherKeys(others, keys, scrutinee, plan);
  const rest = pattern.rest?.argument;
  if (rest?.type === "MatchBindingPattern") {
    const { freshName } = plan.state.context;
    const name = freshName();
    const taken = keys.map((key) => `[${key}]:${freshName()},`).join("");
    const value = `(()=>{const{${taken}...${name}}=${reference};return ${name}})()`;
    plan.bindings.push({ name: rest.id.name, value });
  }
}

/** Plans one property, and gives its key as an expression. */
function planComputed(property: m.MatchProperty, owner: Scrutinee, plan: ArmPlan): string {
  const key = `${plan.declareTemporary([`${helpers}.same(`, plan.copyCode(property.key), ")"])}.equal`;
  const { reference } = owner;
  if (!acceptsMissing(property, plan)) {
    plan.test(owner, { kind: "test", condition: `${key} in ${reference}` });
  }
  const part = { reference: plan.declareTemporary(`${helpers}.property(${reference},${key})`) };
  if (property.optional && !isPlainName(property.value)) {
    planChoice(
      [isUndefined(property, part), (inner) => planPropertyValue(property, part, inner)],
      part,
      plan,
    );
  } else {
    planPropertyValue(property, part, plan);
  }
  return key;
}

/** Plans one property, and gives its key as an expression. */
function planProperty(property: m.MatchProperty, owner: Scrutinee, plan: ArmPlan): string {
  const name = String(staticKey(property));
  const key = JSON.stringify(name);
  const access = accessOf(property, owner, plan);
  const mention = plan.state.context.isForEditor ? [access, ";"] : "";
  const isName = /^[a-z_$][\w$]*$/i.test(name);
  const part: Scrutinee = {
    reference: owner.reference + (isName ? `.${name}` : `[${key}]`),
    owner: { scrutinee: owner, key },
    access,
  };
  const isPresent = `${key} in ${owner.reference}`;

  if (!acceptsMissing(property, plan)) {
    const leftover = (): string => (plan.state.tested.has(part.reference) ? narrowOwner(part) : "");
    plan.test(owner, { kind: "shape", condition: isPresent, mention, leftover, property: part });
    plan.parts.push(part);
    planPropertyValue(property, part, plan);
    if (!isPlainName(property.value)) plan.refinements.addPresent(part);
    return key;
  }

  plan.clauses.push({
    kind: "declaration",
    open: [`{if(${isPresent}){`, mention, "}"],
    close: "}",
  });
  const absent = `${helpers}.absent(${owner.reference})`;
  if (isPlainName(property.value)) {
    planPropertyValue(property, { reference: `(${isPresent}?${part.reference}:${absent})` }, plan);
    return key;
  }

  const whenPresent = (inner: ArmPlan): void => {
    // The first alternative has taken each value that lacks the key.
    inner.clauses.push({
      kind: "shape",
      condition: isPresent,
      otherwise: "throw 0;",
      scrutinee: owner,
    });
    inner.parts.push(part);
    planPropertyValue(property, part, inner);
  };
  const whenAbsent = (inner: ArmPlan): void => {
    // The assumption keeps `s.a` narrowed where the paths join.
    const open = `if(!(${isPresent})){${assumeUndefined(part, owner)}`;
    inner.clauses.push({ kind: "choice", open, close: "throw 0;}" });
    bindAll(property, absent, inner);
  };
  const optional = property.optional ? [isUndefined(property, part)] : [];
  const present = planChoice([whenAbsent, ...optional, whenPresent], owner, plan).slice(-1);
  plan.refinements.addProperty(part, (base, _, written) => {
    // `same` keeps a literal from being widened when it is returned.
    const value = unionOver(
      present,
      ({ refinements }) => `return ${helpers}.same(${refinements.apply(part, written)}).equal;`,
    );
    return `${helpers}.refineOptional(${base},${key},${value},0)`;
  });
  return key;
}

function planPropertyValue(property: m.MatchProperty, part: Scrutinee, plan: ArmPlan): void {
  planPattern(property.value, part, plan);
  const binding = plan.bindings.at(-1);
  if (binding && property.default) binding.default = property.default;
  if (plan.state.context.analysis.implied.has(property))
    bind(String(staticKey(property)), part, plan);
}

function isUndefined(property: m.MatchProperty, part: Scrutinee): (plan: ArmPlan) => void {
  return (plan) => {
    plan.test(part, { kind: "test", condition: `${part.reference}===undefined` });
    bindAll(property, part.reference, plan);
  };
}

function bindAll(property: m.MatchProperty, value: string, plan: ArmPlan): void {
  for (const name of bindingNames(property, plan.variables)) plan.bindings.push({ name, value });
}

const onlyMissing: Domain<undefined> = {
  members: () => [{ kind: "missing", part: () => undefined, named: () => false }],
};

function acceptsMissing(property: m.MatchProperty, plan: ArmPlan): boolean {
  if (needsKey(property)) return false;
  if (property.optional || isPlainName(property.value)) return true;
  const { value } = property;
  if (value.type === "MatchLiteralPattern") return value.value === undefined;
  // Coverage cannot judge a pinned bound, but `undefined` is in no range.
  if (value.type === "MatchRangePattern") return false;
  const { typeNameOf } = plan.state.context.analysis;
  return canMatch(value, { domain: onlyMissing, subjects: [undefined], typeNameOf });
}

/** `s.key`, through which the editor finds the property that a key names. */
function accessOf(property: m.MatchProperty, { reference }: Scrutinee, plan: ArmPlan): Code {
  const { context } = plan.state;
  const text = textOf(context, property.key);
  const origin: Origin = { ...rangeOf(property.key), role: "mention" };
  if (property.shorthand) {
    const end = property.optional ? context.text.indexOf("?", origin.end) + 1 : origin.end;
    origin.renaming = {
      start: origin.start,
      end,
      suffixText: `${property.optional ? "?" : ""}: ${text}`,
    };
  } else if (context.analysis.implied.has(property)) {
    const suffixText = `${context.text.slice(origin.end, property.end)} as ${text}`;
    origin.renaming = { ...rangeOf(property), suffixText };
  }
  const key = { text, origins: [origin] };
  return property.key.type === "Identifier" ? [reference, ".", key] : [reference, "[", key, "]"];
}
