import type * as t from "@babel/types";
import type {
  IsExpression,
  Located,
  MatchExpression,
  MatchProperty,
  Node,
  PatternHolder,
} from "../tree/nodes";
import { testsInChain } from "../tree/walk";

/** What each name in a file refers to. */
export interface Scopes {
  /** Every match, outer ones first. */
  matches: MatchExpression[];
  /** Every `is`. */
  tests: IsExpression[];
  /** The nodes that are, or hold, a match or an `is`. */
  holdsMatch: Set<Node>;
  /** The scope whose variables are the bindings of an arm or an `is`. */
  bindingScopes: Map<PatternHolder, Scope>;
  /** What each reference refers to. A global has no entry. */
  variableOf: Map<Node, Variable>;
  /** Where each name is declared or referred to, in order. */
  offsetsOf: Map<string, number[]>;
  topLevel: Map<string, Variable>;
  declaredNames: Set<string>;
  globalNames: Set<string>;
  /** The references to names that the file does not declare. */
  unresolved: Reference[];
  /** The declarations and declarators that follow `export`. */
  exported: Set<Node>;
  /** The member expressions that are assigned to or deleted. */
  writtenMembers: Set<Node>;
  /** Each `var` that is hoisted past a binding of its name. */
  varsOverBindings: t.Identifier[];
  /** With `eval` or `with`, any variable may be read or written unseen. */
  isDynamic: boolean;
  hasJsx: boolean;
  hasVar: boolean;
}

export interface Reference {
  id: (t.Identifier | t.JSXIdentifier) & Located;
  parent: Node;
  isWrite: boolean;
  scope: Scope;
}

/** One place where a pattern binds a name. Alternatives give a binding several. */
export interface BindingSite {
  id: t.Identifier;
  /** Written as a plain name, which could have been meant as something else. */
  isBare: boolean;
  /** The `a: String` that binds `a`, if the arm uses `a`. */
  impliedBy?: MatchProperty;
}

export interface Variable {
  name: string;
  kind:
    | "var"
    | "let"
    | "const"
    | "param"
    | "function"
    | "class"
    | "import"
    | "enum"
    | "ambient"
    | "pattern";
  /** The declarator, function, class, import declaration, arm or `is`. */
  declaredBy: Node;
  scope: Scope;
  references: Reference[];
  /** Whether its value can change once it has one. */
  isReassigned: boolean;
  /** Empty unless `kind` is `"pattern"`. */
  sites: BindingSite[];
  /** Set if the compiled code cannot use `name`. */
  emittedName?: string;
  /** Set for the binding of an `is` once the compiled code has a declaration of it. */
  isDeclared?: boolean;
}

export class Scope {
  readonly variables = new Map<string, Variable>();
  /** The function, class member or program whose run creates this scope. */
  readonly owner: Node;
  /** The arm or `is` whose bindings this scope holds. */
  holder?: PatternHolder;
  /** Where a `var` in this scope is declared. */
  readonly varScope: Scope;

  constructor(parent: undefined, owner: Node);
  constructor(parent: Scope, owner?: Node);
  constructor(
    readonly parent: Scope | undefined,
    owner?: Node,
  ) {
    this.owner = (owner ?? parent?.owner) as Node;
    this.varScope = owner || !parent ? this : parent.varScope;
  }

  declare(name: string, kind: Variable["kind"], declaredBy: Node): Variable {
    const existing = this.variables.get(name);
    if (existing) {
      existing.isReassigned = true;
      return existing;
    }
    // An import is a live view, and a `var` can be read before its declaration runs, or runs again.
    const isReassigned = kind === "var" || kind === "import" || kind === "ambient";
    const variable = {
      name,
      kind,
      declaredBy,
      scope: this,
      references: [],
      isReassigned,
      sites: [],
    };
    this.variables.set(name, variable);
    return variable;
  }

  lookup(name: string): Variable | undefined {
    let variable = this.variables.get(name);
    for (let scope = this.parent; !variable && scope; scope = scope.parent) {
      variable = scope.variables.get(name);
    }
    return variable;
  }
}

/** False for the name that `{ a: String }` would bind, when the arm does not use it. */
export function isInEffect(variable: Variable): boolean {
  const isOnlyImplied =
    variable.kind === "pattern" && variable.sites.every((site) => site.impliedBy);
  return !isOnlyImplied || variable.references.length > 0;
}

export function bindingsOf(holder: PatternHolder, scopes: Scopes): Variable[] {
  return [...(scopes.bindingScopes.get(holder)?.variables.values() ?? [])].filter(isInEffect);
}

/** The bindings of the `is` expressions in a chain of `&&` that have no declaration yet. */
export function undeclaredBindings(chain: Node | null, scopes: Scopes): Variable[] {
  const bindings = testsInChain(chain).flatMap((test) => bindingsOf(test, scopes));
  return bindings.filter(({ isDeclared }) => !isDeclared);
}

/** Whether `node` is a variable that has the same value whenever it is read. */
export function isStable(node: t.Node, { variableOf, isDynamic }: Scopes): boolean {
  return !isDynamic && variableOf.get(node)?.isReassigned === false;
}

/** Whether a function that is made in the variable's scope uses it. */
export function isCaptured({ scope, references }: Variable): boolean {
  return references.some((reference) => reference.scope.owner !== scope.owner);
}

/** The name of a binding in the compiled code. */
export function emittedName(variable: Variable): string {
  return variable.emittedName ?? variable.name;
}
