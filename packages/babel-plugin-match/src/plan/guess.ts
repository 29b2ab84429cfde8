/** Guesses the kind of a named value. A wrong guess costs time or bytes, and changes no result. */
import type * as t from "@babel/types";
import type { Scopes } from "../scope/variables";
import { isFunction, isMember, isPrimitiveLiteral, unwrap } from "../tree/host-nodes";
import type { MatchValuePattern, Node } from "../tree/nodes";
import { isCapitalised, isClassLike, namePath } from "../tree/patterns";
import { definitionOf, globalPath } from "./definitions";
import { tableOf } from "./known-constants";
import { isClass } from "./known-values";
import { branchesOf } from "./steps";
import type { Guess, Place, Step, ValueRule } from "./steps";

const inCapitals = /^[A-Z\d_]{2,}$/;
const predicateName = /^#?(?:is|has|can|should|are)(?:$|[A-Z_])/;
const tagKey = /^(?:kind|type|tag|op|status|state|code|mode)$|[a-z](?:Kind|Type)$/;

/** The test for a class serves a constant too, but is long. Up to this many are worth their bytes. */
const FEW_NAMES = 5;

/** From this many constants on, the engine stops inlining the runtime's test for them. */
const MANY_CONSTANTS = 8;

/** Revises the guesses in the steps of one match, now that their number is known. */
export function reviseGuesses(steps: Step[]): void {
  const rulesIn = (step: Step): ValueRule[] => {
    const isRule = step.kind === "test" && step.condition.kind === "value-rule";
    return isRule ? [step.condition as ValueRule] : branchesOf(step).flat().flatMap(rulesIn);
  };
  const rules = steps.flatMap(rulesIn);
  const revise = (from: Guess, to: Guess, least: number): void => {
    const guessed = rules.filter(({ guess }) => guess === from);
    if (guessed.length >= least) for (const rule of guessed) rule.guess = to;
  };
  revise("class or constant", "constant", FEW_NAMES + 1);
  revise("constant", "one of many constants", MANY_CONSTANTS);
}

export function guessKind(
  pattern: MatchValuePattern,
  place: Place,
  hasFields: boolean,
  scopes: Scopes,
): Guess {
  const code = unwrap(pattern.expression);
  const path = namePath(code) ?? [];
  if (!isClassLike(pattern)) {
    const isNamedSo = path.slice(-2).some((name) => predicateName.test(name));
    const isImported =
      scopes.variableOf.get(code)?.kind === "import" && !isCapitalised(path[0] ?? "");
    return isNamedSo || isImported || isFunction(definitionOf(code, scopes))
      ? "predicate"
      : "constant";
  }
  if (hasFields) return "class";
  const written = writtenValueOf(code, scopes);
  const isEnum = isMember(code) && definitionOf(code.object, scopes)?.type === "TSEnumDeclaration";
  if (isEnum || written?.type === "ObjectExpression" || isPrimitiveLiteral(written))
    return "constant";
  if (written?.type === "Identifier" || isClass(written)) return "class";
  const [name = "", owner] = path.toReversed();
  // A global such as `URL` is a class.
  if (inCapitals.test(name) && globalPath(code, scopes) !== name) return "constant";
  if (place.kind === "property" && tagKey.test(String(place.key))) return "constant";
  if (code.type !== "MemberExpression" || !isCapitalised(owner ?? "")) return "class";
  const isClassName = /.(?:Error|Exception)$/.test(name);
  return isClassName || holdsObject(place, scopes) || holdsClasses(code.object, owner ?? "", scopes)
    ? "class"
    : "class or constant";
}

/** Whether `place` is a variable that was caught, or whose properties the file reads. */
function holdsObject(place: Place, { variableOf }: Scopes): boolean {
  const variable = place.kind === "subject" ? variableOf.get(place.code) : undefined;
  if (variable?.declaredBy.type === "CatchClause") return true;
  return !!variable?.references.some(({ id, parent }) => isMember(parent) && parent.object === id);
}

/** What the file first gives `Name` or `Table.Name`, whether or not that can change. */
function writtenValueOf(code: t.Node, scopes: Scopes): Node | undefined {
  if (code.type !== "MemberExpression") return definitionOf(code, scopes);
  const name = namePath(code.property)?.[0];
  const property = tableOf(definitionOf(code.object, scopes), scopes)?.properties.find(
    (each) => each.type === "ObjectProperty" && namePath(each.key)?.[0] === name,
  );
  return property?.type === "ObjectProperty" ? unwrap(property.value) : undefined;
}

/** Tells a namespace, as in `Errors.NotFound`, from an enum, as in `Color.Red`. */
function holdsClasses(owner: t.Node, name: string, scopes: Scopes): boolean {
  const { declaredBy } = scopes.variableOf.get(owner) ?? {};
  const isNamespace =
    declaredBy?.type === "TSModuleDeclaration" ||
    (declaredBy?.type === "ImportDeclaration" &&
      declaredBy.specifiers.some(
        ({ type, local }) => type === "ImportNamespaceSpecifier" && local.name === name,
      ));
  const isPlural = /[^isu]s$/.test(name);
  return isNamespace || isPlural || globalPath(owner, scopes) === name;
}
