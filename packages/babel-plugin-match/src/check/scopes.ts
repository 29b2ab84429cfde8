import type * as t from "@babel/types";
import type { MatchArm, MatchExpression, Node } from "../tree/nodes";
import { declaredNames, forEachChild, isFunction, unwrap } from "../tree/walk";
import { declareArm } from "./arm-scope";
import { isInEffect, Scope } from "./variables";
import type { Reference, Variable } from "./variables";

/** Which name means what in a file. Babel's own analysis cannot see into a match. */
export interface Scopes {
  /** Every match, outer ones first. */
  matches: MatchExpression[];
  /** The nodes that are, or hold, a match. */
  holdsMatch: Set<Node>;
  /** The scope of each arm's guard and body. Its variables are the arm's bindings. */
  ofArm: Map<MatchArm, Scope>;
  /** What each reference refers to. A global has no entry. */
  variableOf: Map<Node, Variable>;
  /** Where each name is declared or referred to, in order. */
  offsetsOf: Map<string, number[]>;
  declaredNames: Set<string>;
  globalNames: Set<string>;
  /** Each `var` that is hoisted past a binding of its name. */
  varsOverBindings: t.Identifier[];
  /** With `eval` or `with`, any variable may be read or written unseen. */
  isDynamic: boolean;
}

const typeKeys = new Set([
  "typeAnnotation",
  "returnType",
  "typeParameters",
  "typeArguments",
  "superTypeParameters",
  "superTypeArguments",
  "implements",
  "predicate",
]);

const typeDeclaration =
  /^(?:TS(?:TypeAlias|Interface)Declaration|TSDeclare|TSIndexSignature|Declare|TypeAlias|OpaqueType|InterfaceDeclaration)/;

/** Keys under which an identifier names a property, a label or an export, and no variable. */
const nameKeys = new Set(["key", "property", "label", "exported", "meta", "id"]);

export function analyzeScopes(program: t.Program): Scopes {
  const scopes: Scopes = {
    matches: [],
    holdsMatch: new Set(),
    ofArm: new Map(),
    variableOf: new Map(),
    offsetsOf: new Map(),
    declaredNames: new Set(),
    globalNames: new Set(),
    varsOverBindings: [],
    isDynamic: false,
  };
  const references: Reference[] = [];
  const isSloppy = program.sourceType !== "module";

  function note({ name, start }: Reference["id"]): void {
    const offsets = scopes.offsetsOf.get(name);
    if (offsets) offsets.push(Number(start));
    else scopes.offsetsOf.set(name, [Number(start)]);
  }

  function refer(id: Reference["id"], parent: Node, scope: Scope, isWrite = false): void {
    note(id);
    references.push({ id, parent, scope, isWrite });
  }

  function declare(id: t.Identifier, kind: Variable["kind"], by: Node, scope: Scope): void {
    note(id);
    scopes.declaredNames.add(id.name);
    if (kind === "var") {
      for (let at: Scope | undefined = scope; at && at !== scope.varScope; at = at.parent) {
        const passed = at.variables.get(id.name);
        if (passed?.kind === "pattern") scopes.varsOverBindings.push(id);
        // In `catch (e) { var e = 1 }` it is the parameter that is assigned.
        else if (passed) passed.isReassigned = true;
      }
    }
    (kind === "var" ? scope.varScope : scope).declare(id.name, kind, by);
  }

  /** Runs `walk`, and records whether `node` turned out to hold a match. */
  function tracking(node: Node, walk: () => void): void {
    const before = scopes.matches.length;
    walk();
    if (scopes.matches.length > before) scopes.holdsMatch.add(node);
  }

  /** Visits what is declared or assigned to, and calls `onName` for each variable in it. */
  function visitTarget(node: Node, scope: Scope, onName: (id: t.Identifier) => void): void {
    const isPattern =
      /^(?:(?:Object|Array|Assignment)Pattern|RestElement|ObjectProperty|TSParameterProperty)$/;
    const bare = unwrap(node as t.Node);
    if (bare.type === "Identifier") onName(bare);
    else if (!isPattern.test(node.type)) return visit(node, node, scope);
    tracking(node, () =>
      forEachChild(bare, (child, key) => {
        const isCode =
          key === "key" || key === "right" || key === "decorators" || typeKeys.has(key);
        if (isCode) visitChild(child, key, bare, scope);
        else visitTarget(child, scope, onName);
      }),
    );
  }

  function visitAssigned(target: Node, parent: Node, scope: Scope): void {
    visitTarget(target, scope, (id) => refer(id, parent, scope, true));
  }

  /** In a type, only `typeof name` refers to a variable. */
  function visitType(node: Node, scope: Scope): void {
    if (node.type === "TSTypeQuery") {
      let name: t.Node = node.exprName;
      while (name.type === "TSQualifiedName") name = name.left;
      if (name.type === "Identifier") refer(name, node, scope);
    }
    forEachChild(node, (child) => visitType(child, scope));
  }

  function visitChild(child: Node, key: string, parent: Node, scope: Scope): void {
    if (typeKeys.has(key)) return visitType(child, scope);
    const isComputed = "computed" in parent && parent.computed;
    if (child.type === "Identifier" && nameKeys.has(key) && !isComputed) return;
    visit(child, parent, scope);
  }

  function visitChildren(node: Node, scope: Scope): void {
    forEachChild(node, (child, key) => visitChild(child, key, node, scope));
  }

  function visitFunction(node: t.Function, outer: Scope): void {
    const named = new Scope(outer);
    if (node.type === "FunctionExpression" && node.id) declare(node.id, "function", node, named);
    if (node.type === "FunctionDeclaration" && node.id) {
      declare(node.id, "function", node, outer);
      // In sloppy code, a function in a block is also a variable of the function around it.
      if (isSloppy && outer !== outer.varScope) outer.varScope.declare(node.id.name, "var", node);
    }
    const parameters = new Scope(named, node);
    forEachChild(node, (child, key) => {
      if (key === "params")
        visitTarget(child, parameters, (id) => declare(id, "param", node, parameters));
      else if (key !== "body")
        visitChild(child, key, node, key === "returnType" ? parameters : outer);
      else if (child.type !== "BlockStatement") visit(child, node, parameters);
      else tracking(child, () => visitChildren(child, new Scope(parameters, node)));
    });
  }

  function visitArm(arm: MatchArm, outer: Scope): void {
    const scope = declareArm(arm, outer, visit);
    scopes.ofArm.set(arm, scope);
    for (const { name, sites } of scope.variables.values()) {
      scopes.declaredNames.add(name);
      for (const { id } of sites) note(id);
    }
    if (arm.guard) visit(arm.guard, arm, scope);
    visit(arm.body, arm, scope);
  }

  function visit(node: Node, parent: Node, scope: Scope): void {
    if (node.type === "Identifier") refer(node, parent, scope);
    else tracking(node, () => visitCompound(node, scope));
  }

  function visitCompound(node: Node, scope: Scope): void {
    if (isFunction(node)) return visitFunction(node, scope);
    if (node.type === "VariableDeclaration" && node.declare) {
      for (const name of node.declarations.flatMap(({ id }) => declaredNames(id)))
        scope.declare(name, "ambient", node);
    }
    if (("declare" in node && node.declare) || typeDeclaration.test(node.type)) {
      return visitType(node, scope);
    }
    switch (node.type) {
      case "MatchExpression":
        scopes.matches.push(node);
        return visitChildren(node, scope);
      case "MatchArm":
        return visitArm(node, scope);
      case "VariableDeclaration": {
        const kind = node.kind === "var" || node.kind === "let" ? node.kind : "const";
        for (const declarator of node.declarations) {
          tracking(declarator, () => {
            visitTarget(declarator.id, scope, (id) => declare(id, kind, declarator, scope));
            if (declarator.init) visit(declarator.init, declarator, scope);
          });
        }
        return;
      }
      case "ImportDeclaration":
        for (const specifier of node.specifiers) {
          const kinds = [node.importKind, "importKind" in specifier && specifier.importKind];
          const isType = kinds.includes("type") || kinds.includes("typeof");
          if (!isType) declare(specifier.local, "import", node, scope);
        }
        return;
      case "ExportNamedDeclaration":
        return node.source ? undefined : visitChildren(node, scope);
      case "ClassDeclaration":
      case "ClassExpression": {
        const inner = new Scope(scope);
        if (node.id)
          declare(node.id, "class", node, node.type === "ClassExpression" ? inner : scope);
        return visitChildren(node, inner);
      }
      case "TSImportEqualsDeclaration":
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
      case "EnumDeclaration":
        if (node.id.type === "Identifier") declare(node.id, "enum", node, scope);
        return visitChildren(node, new Scope(scope));
      case "TSEnumMember":
        if (node.id.type === "Identifier") declare(node.id, "enum", node, scope);
        return visitChildren(node, scope);
      case "ClassProperty":
      case "ClassPrivateProperty":
      case "ClassAccessorProperty":
        return forEachChild(node, (child, key) =>
          visitChild(child, key, node, key === "value" ? new Scope(scope, node) : scope),
        );
      case "StaticBlock":
      case "TSModuleBlock":
        return visitChildren(node, new Scope(scope, node));
      case "CatchClause": {
        const inner = new Scope(scope);
        if (node.param) visitTarget(node.param, inner, (id) => declare(id, "let", node, inner));
        return visit(node.body, node, inner);
      }
      case "SwitchStatement": {
        const inner = new Scope(scope);
        visit(node.discriminant, node, scope);
        return node.cases.forEach((switchCase) => visit(switchCase, node, inner));
      }
      case "ForInStatement":
      case "ForOfStatement": {
        const inner = new Scope(scope);
        if (node.left.type === "VariableDeclaration") visit(node.left, node, inner);
        else visitAssigned(node.left, node, inner);
        visit(node.right, node, inner);
        return visit(node.body, node, inner);
      }
      case "BlockStatement":
      case "ForStatement":
        return visitChildren(node, new Scope(scope));
      case "AssignmentExpression":
        visitAssigned(node.left, node, scope);
        return visit(node.right, node, scope);
      case "UpdateExpression":
        return visitAssigned(node.argument, node, scope);
      case "JSXOpeningElement":
      case "JSXClosingElement": {
        let name: t.Node = node.name;
        while (name.type === "JSXMemberExpression") name = name.object;
        const isTag = name === node.name && "name" in name && /^[a-z]|-/.test(String(name.name));
        if (name.type === "JSXIdentifier" && !isTag) refer(name, node, scope);
        return visitChildren(node, scope);
      }
      case "WithStatement":
        scopes.isDynamic = true;
        return visitChildren(node, scope);
      default:
        return visitChildren(node, scope);
    }
  }

  /** `{ a: String }` hides an outer `a` from the rest of its pattern only if the guard or body uses `a`. */
  function isUndecided({ id }: Reference, variable: Variable): boolean {
    const { declaredBy } = variable;
    return (
      declaredBy.type === "MatchArm" &&
      Number(id.start) < Number(declaredBy.patterns.at(-1)?.end) &&
      !isInEffect(variable)
    );
  }

  function resolve(reference: Reference, variable: Variable | undefined): void {
    const { id, scope, isWrite } = reference;
    if (variable) {
      variable.references.push(reference);
      variable.isReassigned ||= isWrite;
      scopes.variableOf.set(id, variable);
      if (variable.kind !== "ambient") return;
    }
    scopes.globalNames.add(id.name);
    if (id.name === "eval") scopes.isDynamic = true;
    // In sloppy code, `arguments[0] = 1` assigns to a parameter.
    for (let at = id.name === "arguments" ? scope : undefined; at; at = at.parent) {
      for (const outer of at.variables.values()) outer.isReassigned ||= outer.kind === "param";
    }
  }

  visit(program, program, new Scope(undefined, program));
  const undecided = references.filter((reference) => {
    const variable = reference.scope.lookup(reference.id.name);
    if (variable && isUndecided(reference, variable)) return true;
    resolve(reference, variable);
    return false;
  });
  for (const reference of undecided) {
    const { name } = reference.id;
    let variable = reference.scope.lookup(name);
    while (variable && isUndecided(reference, variable))
      variable = variable.scope.parent?.lookup(name);
    resolve(reference, variable);
  }
  for (const offsets of scopes.offsetsOf.values()) offsets.sort((left, right) => left - right);
  return scopes;
}
