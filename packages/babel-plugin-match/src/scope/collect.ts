/** Walks a file, and records its scopes, its declarations and the names that it uses. */
import type * as t from "@babel/types";
import {
  declaredNames,
  isClassField,
  isFunction,
  isIntrinsicTag,
  isMember,
  nodeTest,
  unwrap,
} from "../tree/host-nodes";
import type { MatchArm, Node, PatternHolder } from "../tree/nodes";
import { forEachChild, located } from "../tree/walk";
import { declareBindings } from "./bindings";
import { Scope } from "./variables";
import type { Reference, Scopes, Variable } from "./variables";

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

/** Keys under which an identifier names a property, a label or an export, and no variable. */
const nameKeys = new Set(["key", "property", "label", "exported", "meta", "id"]);

const declaresOnlyTypes = nodeTest(
  "TSTypeAliasDeclaration",
  "TSInterfaceDeclaration",
  "TSDeclareFunction",
  "TSDeclareMethod",
  "TSIndexSignature",
  "TypeAlias",
  "OpaqueType",
  "InterfaceDeclaration",
  "DeclareClass",
  "DeclareFunction",
  "DeclareInterface",
  "DeclareModule",
  "DeclareModuleExports",
  "DeclareTypeAlias",
  "DeclareOpaqueType",
  "DeclareVariable",
  "DeclareExportDeclaration",
  "DeclareExportAllDeclaration",
);

const isDestructuring = nodeTest(
  "ObjectPattern",
  "ArrayPattern",
  "AssignmentPattern",
  "RestElement",
  "ObjectProperty",
  "TSParameterProperty",
);

export class Collector {
  /** They are resolved afterwards, because a declaration can follow its uses. */
  readonly references: Reference[] = [];
  readonly #scopes: Scopes;
  readonly #isSloppy: boolean;

  constructor(program: t.Program, scopes: Scopes) {
    this.#scopes = scopes;
    this.#isSloppy = program.sourceType !== "module";
    const scope = new Scope(undefined, program);
    scopes.topLevel = scope.variables;
    this.#visit(program, program, scope);
  }

  #recordOffset(id: t.Identifier | t.JSXIdentifier): void {
    const { name, start } = located(id);
    if (!this.#scopes.offsetsOf.get(name)?.push(start)) this.#scopes.offsetsOf.set(name, [start]);
  }

  #addReference(
    id: t.Identifier | t.JSXIdentifier,
    parent: Node,
    scope: Scope,
    isWrite = false,
  ): void {
    this.#recordOffset(id);
    this.references.push({ id: located(id), parent, scope, isWrite });
  }

  #declare(id: t.Identifier, kind: Variable["kind"], declaredBy: Node, scope: Scope): void {
    this.#recordOffset(id);
    this.#scopes.declaredNames.add(id.name);
    if (kind === "var") {
      this.#scopes.hasVar = true;
      for (let at: Scope | undefined = scope; at && at !== scope.varScope; at = at.parent) {
        const passed = at.variables.get(id.name);
        if (passed?.kind === "pattern") this.#scopes.varsOverBindings.push(id);
        // In `catch (e) { var e = 1 }` it is the parameter that is assigned.
        else if (passed) passed.isReassigned = true;
      }
    }
    (kind === "var" ? scope.varScope : scope).declare(id.name, kind, declaredBy);
  }

  /** Runs `walk`, and records whether `node` turned out to hold a match. */
  #trackMatches(node: Node, walk: () => void): void {
    const { matches, tests, holdsMatch } = this.#scopes;
    const before = matches.length + tests.length;
    walk();
    if (matches.length + tests.length > before) holdsMatch.add(node);
  }

  #visit = (node: Node, parent: Node, scope: Scope): void => {
    if (node.type === "Identifier") this.#addReference(node, parent, scope);
    else this.#trackMatches(node, () => this.#visitCompound(node, scope));
  };

  #visitChild(child: Node, key: string, parent: Node, scope: Scope): void {
    if (typeKeys.has(key)) return this.#visitType(child, scope);
    const isComputed = "computed" in parent && parent.computed;
    if (child.type === "Identifier" && nameKeys.has(key) && !isComputed) return;
    this.#visit(child, parent, scope);
  }

  #visitChildren(node: Node, scope: Scope): void {
    forEachChild(node, (child, key) => this.#visitChild(child, key, node, scope));
  }

  /** In a type, only `typeof name` refers to a variable. */
  #visitType(node: Node, scope: Scope): void {
    if (node.type === "TSTypeQuery") {
      let name: t.Node = node.exprName;
      while (name.type === "TSQualifiedName") name = name.left;
      if (name.type === "Identifier") this.#addReference(name, node, scope);
    }
    forEachChild(node, (child) => this.#visitType(child, scope));
  }

  /** Visits what is declared or assigned to, and calls `onName` for each variable in it. */
  #visitTarget(node: Node, scope: Scope, onName: (id: t.Identifier) => void): void {
    const bare = unwrap(node as t.Node);
    if (isMember(bare)) this.#scopes.writtenMembers.add(bare);
    if (bare.type === "Identifier") onName(bare);
    else if (!isDestructuring(node)) return this.#visit(node, node, scope);
    this.#trackMatches(node, () =>
      forEachChild(bare, (child, key) => {
        const isCode = ["key", "right", "decorators"].includes(key) || typeKeys.has(key);
        if (isCode) this.#visitChild(child, key, bare, scope);
        else this.#visitTarget(child, scope, onName);
      }),
    );
  }

  #visitAssigned(target: Node, parent: Node, scope: Scope): void {
    this.#visitTarget(target, scope, (id) => this.#addReference(id, parent, scope, true));
  }

  #visitFunction(node: t.Function, outer: Scope): void {
    const named = new Scope(outer);
    if (node.type === "FunctionExpression" && node.id)
      this.#declare(node.id, "function", node, named);
    if (node.type === "FunctionDeclaration" && node.id) {
      this.#declare(node.id, "function", node, outer);
      // In sloppy code, a function in a block is also a variable of the function around it.
      if (this.#isSloppy && outer !== outer.varScope)
        outer.varScope.declare(node.id.name, "var", node);
    }
    const inner = new Scope(named, node);
    forEachChild(node, (child, key) => {
      if (key === "params")
        this.#visitTarget(child, inner, (id) => this.#declare(id, "param", node, inner));
      else if (key !== "body")
        this.#visitChild(child, key, node, key === "returnType" ? inner : outer);
      else if (child.type !== "BlockStatement") this.#visit(child, node, inner);
      else this.#trackMatches(child, () => this.#visitChildren(child, new Scope(inner, node)));
    });
  }

  #declareBindings(holder: PatternHolder, outer: Scope): Scope {
    const scope = declareBindings(holder, outer, this.#visit);
    this.#scopes.bindingScopes.set(holder, scope);
    for (const { name, sites } of scope.variables.values()) {
      this.#scopes.declaredNames.add(name);
      for (const { id } of sites) this.#recordOffset(id);
    }
    return scope;
  }

  #visitArm(arm: MatchArm, outer: Scope): void {
    const scope = this.#declareBindings(arm, outer);
    this.#visit(arm.body, arm, arm.guard ? this.#visitTest(arm.guard, arm, scope) : scope);
  }

  /** Visits an expression, and gives the scope of the code that runs only if it is true. */
  #visitTest(test: Node, parent: Node, outer: Scope): Scope {
    let scope = outer;
    this.#trackMatches(test, () => {
      if (test.type === "IsExpression") {
        this.#scopes.tests.push(test);
        this.#visit(test.subject, test, outer);
        scope = this.#declareBindings(test, outer);
      } else if (test.type === "LogicalExpression" && test.operator === "&&") {
        scope = this.#visitTest(test.right, test, this.#visitTest(test.left, test, outer));
      } else if (test.type === "ParenthesizedExpression") {
        scope = this.#visitTest(test.expression, test, outer);
      } else {
        this.#visit(test, parent, outer);
      }
    });
    return scope;
  }

  #visitVariables(node: t.VariableDeclaration, scope: Scope): void {
    const kind = node.kind === "var" || node.kind === "let" ? node.kind : "const";
    for (const declarator of node.declarations) {
      this.#trackMatches(declarator, () => {
        this.#visitTarget(declarator.id, scope, (id) => this.#declare(id, kind, declarator, scope));
        if (declarator.init) this.#visit(declarator.init, declarator, scope);
      });
    }
  }

  #visitImport(node: t.ImportDeclaration, scope: Scope): void {
    for (const specifier of node.specifiers) {
      const kinds = [node.importKind, "importKind" in specifier && specifier.importKind];
      const isType = kinds.includes("type") || kinds.includes("typeof");
      if (!isType) this.#declare(specifier.local, "import", node, scope);
    }
  }

  #visitExport(node: t.ExportNamedDeclaration | t.ExportDefaultDeclaration, scope: Scope): void {
    if ("source" in node && node.source) return;
    const { declaration } = node;
    const declarers = declaration?.type === "VariableDeclaration" ? declaration.declarations : [];
    for (const declarer of [declaration, ...declarers]) {
      if (declarer) this.#scopes.exported.add(declarer);
    }
    this.#visitChildren(node, scope);
  }

  #visitForEach(node: t.ForXStatement, scope: Scope): void {
    if (node.left.type === "VariableDeclaration") this.#visit(node.left, node, scope);
    else this.#visitAssigned(node.left, node, scope);
    this.#visit(node.right, node, scope);
    this.#visit(node.body, node, scope);
  }

  #visitTag(node: t.JSXOpeningElement | t.JSXClosingElement, scope: Scope): void {
    this.#scopes.hasJsx = true;
    let name: t.Node = node.name;
    while (name.type === "JSXMemberExpression") name = name.object;
    if (name.type === "JSXIdentifier" && !isIntrinsicTag(node.name))
      this.#addReference(name, node, scope);
    this.#visitChildren(node, scope);
  }

  #visitAmbient(node: Node, scope: Scope): void {
    const declarators = node.type === "VariableDeclaration" ? node.declarations : [];
    for (const name of declarators.flatMap(({ id }) => declaredNames(id)))
      scope.declare(name, "ambient", node);
    this.#visitType(node, scope);
  }

  #visitCompound(node: Node, scope: Scope): void {
    if (isFunction(node)) return this.#visitFunction(node, scope);
    if (("declare" in node && node.declare) || declaresOnlyTypes(node))
      return this.#visitAmbient(node, scope);
    if (isClassField(node)) {
      return forEachChild(node, (child, key) =>
        this.#visitChild(child, key, node, key === "value" ? new Scope(scope, node) : scope),
      );
    }
    switch (node.type) {
      case "MatchExpression":
        this.#scopes.matches.push(node);
        return this.#visitChildren(node, scope);
      case "MatchArm":
        return this.#visitArm(node, scope);
      case "IsExpression":
        return void this.#visitTest(node, node, scope);
      case "LogicalExpression":
        if (node.operator !== "&&") return this.#visitChildren(node, scope);
        return void this.#visitTest(node, node, scope);
      case "IfStatement":
      case "ConditionalExpression":
        this.#visit(node.consequent, node, this.#visitTest(node.test, node, scope));
        return node.alternate ? this.#visit(node.alternate, node, scope) : undefined;
      case "WhileStatement":
        return this.#visit(node.body, node, this.#visitTest(node.test, node, scope));
      case "VariableDeclaration":
        return this.#visitVariables(node, scope);
      case "ImportDeclaration":
        return this.#visitImport(node, scope);
      case "ExportNamedDeclaration":
      case "ExportDefaultDeclaration":
        return this.#visitExport(node, scope);
      case "ClassDeclaration":
      case "ClassExpression": {
        const inner = new Scope(scope);
        const home = node.type === "ClassExpression" ? inner : scope;
        if (node.id) this.#declare(node.id, "class", node, home);
        return this.#visitChildren(node, inner);
      }
      case "TSImportEqualsDeclaration":
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
      case "EnumDeclaration":
        if (node.id.type === "Identifier") this.#declare(node.id, "enum", node, scope);
        return this.#visitChildren(node, new Scope(scope));
      case "TSEnumMember":
        if (node.id.type === "Identifier") this.#declare(node.id, "enum", node, scope);
        return this.#visitChildren(node, scope);
      case "StaticBlock":
      case "TSModuleBlock":
        return this.#visitChildren(node, new Scope(scope, node));
      case "CatchClause": {
        const inner = new Scope(scope);
        if (node.param)
          this.#visitTarget(node.param, inner, (id) => this.#declare(id, "let", node, inner));
        return this.#visit(node.body, node, inner);
      }
      case "SwitchStatement": {
        const inner = new Scope(scope);
        this.#visit(node.discriminant, node, scope);
        return node.cases.forEach((switchCase) => this.#visit(switchCase, node, inner));
      }
      case "ForInStatement":
      case "ForOfStatement":
        return this.#visitForEach(node, new Scope(scope));
      case "BlockStatement":
      case "ForStatement":
        return this.#visitChildren(node, new Scope(scope));
      case "AssignmentExpression":
        this.#visitAssigned(node.left, node, scope);
        return this.#visit(node.right, node, scope);
      case "UpdateExpression":
        return this.#visitAssigned(node.argument, node, scope);
      case "UnaryExpression":
        if (node.operator === "delete") this.#scopes.writtenMembers.add(unwrap(node.argument));
        return this.#visitChildren(node, scope);
      case "JSXOpeningElement":
      case "JSXClosingElement":
        return this.#visitTag(node, scope);
      case "WithStatement":
        this.#scopes.isDynamic = true;
        return this.#visitChildren(node, scope);
      default:
        return this.#visitChildren(node, scope);
    }
  }
}
