/** Guesses the kind of a named value. A wrong guess costs time or bytes, and changes no result. */
import type * as t from "@babel/types";
import type { Scopes } from "../scope/variables";
import { isFunction, isMember, isPrimitiveLiteral, unwrap } from "../tree/host-nodes";
import type { MatchValuePattern } from "../tree/nodes";
import { isCapitalised, namePath } from "../tree/patterns";
import { definitionOf, globalPath } from "./definitions";
import { tableOf } from "./known-constants";
import { branchesOf } from "./steps";
import type { Guess, Place, Step, ValueRule } from "./steps";

const inCapitals = /^[A-Z\d_]{2,}$/;
const predicateName =
  /^#?(?:is|has|can|should|are)(?:$|[A-Z_])|^#?(?:pred(?:icate)?|test|check|filter|guard)$/;
const className = /^#?(?:c(?:ls|tor|onstructor)|klass)$|Class$/;
const errorName = /\B(?:Error|Exception)$|(?:Errors|Exceptions)\./;
const plural = /[^isu]s$/;
const tagKey = /^(?:kind|type|tag|op|status|state|code|mode)$|[a-z](?:Kind|Type)$/;

/** The test that serves both classes and constants is long. Up to this many are worth their bytes. */
const FEW_MEMBERS = 5;
/** From this many constants on, the engine stops inlining the runtime's test for them. */
const MANY_CONSTANTS = 8;

export function guessKind(pattern: MatchValuePattern, place: Place, scopes: Scopes): Guess {
  const code = unwrap(pattern.expression);
  const path = namePath(code) ?? [];
  const name = path.at(-1) ?? "";
  if (pattern.pinned && isFunction(definitionOf(code, scopes))) return "predicate";
  if (!isCapitalised(name.replace("#", ""))) {
    if (pattern.pinned && className.test(name)) return "class";
    const isImported = scopes.variableOf.get(code)?.kind === "import";
    const isNamedSo = path.slice(-2).some((each) => predicateName.test(each));
    return isImported || isNamedSo ? "predicate" : "constant";
  }
  // A global such as `URL` is a class.
  if (inCapitals.test(name) && globalPath(code, scopes) !== name) return "constant";
  const isTag = place.kind === "property" && tagKey.test(String(place.key));
  if (isTag || startsAsConstant(code, scopes)) return "constant";
  const owner = path.at(-2) ?? "";
  if (!isCapitalised(owner) || errorName.test(path.join("."))) return "class";
  // Little tells `Shape.Circle` from `Color.Red`.
  return plural.test(owner) || holdsObject(place, scopes) ? "class or constant" : "member";
}

/** Whether `place` is a variable that was caught, or whose properties the file reads. */
function holdsObject(place: Place, { variableOf }: Scopes): boolean {
  const variable = place.kind === "subject" ? variableOf.get(place.code) : undefined;
  if (variable?.declaredBy.type === "CatchClause") return true;
  return !!variable?.references.some(({ id, parent }) => isMember(parent) && parent.object === id);
}

/** Whether the file first gives `Name` or `Table.Name` a value that is no function. */
function startsAsConstant(code: t.Node, scopes: Scopes): boolean {
  let value = definitionOf(isMember(code) ? code.object : code, scopes);
  if (isMember(code) && value?.type !== "TSEnumDeclaration") {
    const name = namePath(code.property)?.[0];
    const property = tableOf(value, scopes)?.properties.find(
      (each) => each.type === "ObjectProperty" && namePath(each.key)?.[0] === name,
    );
    value = property?.type === "ObjectProperty" ? unwrap(property.value) : undefined;
  }
  const type = value?.type;
  return type === "TSEnumDeclaration" || type === "ObjectExpression" || isPrimitiveLiteral(value);
}

/** Revises the guesses in the steps of one match, now that their number is known. */
export function reviseGuesses(steps: Step[]): void {
  const rulesIn = (step: Step): ValueRule[] =>
    step.kind === "test" && step.condition.kind === "value-rule"
      ? [step.condition]
      : branchesOf(step).flat().flatMap(rulesIn);
  const rules = steps.flatMap(rulesIn);
  const revise = (from: Guess, to: Guess, least: number): void => {
    const guessed = rules.filter(({ guess }) => guess === from);
    if (guessed.length >= least) for (const rule of guessed) rule.guess = to;
  };
  revise("member", "constant", FEW_MEMBERS + 1);
  revise("constant", "one of many constants", MANY_CONSTANTS);
}
