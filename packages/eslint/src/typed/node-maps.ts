/** Gives each node of the user's tree the TypeScript node of its twin in the projection. */
import type { Projection } from "@match-syntax/typescript/internal";
import type { Use } from "babel-plugin-match/internal";
import type ts from "typescript";
import { typescriptDialect } from "../dialects";
import type { Parsed, Services } from "../dialects";
import { finalStatements } from "../shape";
import { isStatement, walk } from "../tree";
import type { Node, VisitorKeys } from "../tree";
import { missingHelpers } from "./program";
import type { TypedParse } from "./program";

export interface TypedServices extends Services {
  program: ts.Program;
  getContextualType(node: Node): ts.Type | undefined;
  getResolvedSignature(node: Node): ts.Signature | undefined;
  getSymbolAtLocation(node: Node): ts.Symbol | undefined;
  getTypeAtLocation(node: Node): ts.Type;
  getTypeFromTypeNode(node: Node): ts.Type;
  getTypeOfSymbolAtLocation(symbol: ts.Symbol, node: Node): ts.Type;
}

/** Gives a function that finds a node's twin, by its type and its range in the source. */
function indexTwins(
  { ast, visitorKeys }: Parsed,
  { map }: Projection,
): (node: Node) => Node | undefined {
  const twins = new Map<string, Node>();
  const add = (twin: Node, ...key: (string | number)[]): unknown =>
    twins.has(key.join()) || twins.set(key.join(), twin);

  walk(ast, visitorKeys, (twin) => {
    const [start, end] = twin.range;
    const origin = map.toSource({ start, end });
    if (!origin) return;
    const { role } = origin.first;
    if (role === "binding") {
      // One declaration stands for the name in every alternative.
      for (const site of map.allAt(start)) add(twin, twin.type, site.start, site.end);
    } else if (role === "code" || role === "stand-in") {
      // A node that ends in a match may end in generated text.
      if (start < end && map.allAt(end - 1).length === 0) add(twin, twin.type, origin.start);
      else add(twin, twin.type, origin.start, origin.end);
      // A match, an `await` or a `this` may become an expression of another type.
      if (role === "stand-in" && !isStatement(twin)) add(twin, origin.start, origin.end);
    }
  });
  return ({ type, range }) =>
    twins.get(`${type},${range}`) ?? twins.get(`${range}`) ?? twins.get(`${type},${range[0]}`);
}

/** The expressions that can give a match its value. */
export function resultsOf(match: Node): Node[] {
  return (match.arms as Node[]).flatMap((arm) =>
    finalStatements((arm.body as Node).body as Node).flatMap((final) => {
      let result = final;
      if (result.type === "ExpressionStatement") result = result.expression as Node;
      if (result.type === "MatchResult") result = result.expression as Node;
      if (result.type === "MatchExpression") return resultsOf(result);
      return isStatement(result) ? [] : result;
    }),
  );
}

/**
 * A match that is returned is projected as statements, so no node has its type. It takes the one
 * of its results that rules have most to say about: `any`, then what holds `any`, then a promise.
 */
function mostSuspect(results: ts.Node[], checker: ts.TypeChecker): ts.Node | undefined {
  const { isParenthesizedExpression, TypeFlags } = typescriptDialect().typescript;
  const isAny = ({ flags }: ts.Type): boolean => (flags & TypeFlags.Any) !== 0;
  const suspicions: ((type: ts.Type) => unknown)[] = [
    isAny,
    (type) => "target" in type && checker.getTypeArguments(type as ts.TypeReference).some(isAny),
    (type) => type.getProperty("then"),
    ({ flags }) => !(flags & (TypeFlags.VoidLike | TypeFlags.Never)),
  ];
  const result =
    suspicions
      .map((isSuspect) => results.find((node) => isSuspect(checker.getTypeAtLocation(node))))
      .find(Boolean) ?? results[0];
  // The parentheses keep rules from taking the match for an `await` or a call.
  return result && isParenthesizedExpression(result.parent) ? result.parent : result;
}

/** A node for syntax that has no type. `never` is the type that rules have nothing to say about. */
function findNever(helpers: ts.SourceFile | undefined): ts.Node {
  const { SyntaxKind } = typescriptDialect().typescript;
  const search = (node: ts.Node): ts.Node | undefined =>
    node.kind === SyntaxKind.NeverKeyword ? node : node.forEachChild(search);
  const never = helpers && search(helpers);
  if (never) return never;
  throw new Error(missingHelpers);
}

export function createServices(
  ast: Node,
  keys: VisitorKeys,
  uses: ReadonlyMap<object, Use>,
  { parsed, program, projection, helpers }: TypedParse,
): TypedServices {
  if (!projection) {
    throw new Error("A match can be linted with types only in a JavaScript or TypeScript file.");
  }
  const checker = program.getTypeChecker();
  const never = findNever(helpers);
  const twinOf = indexTwins(parsed, projection);
  const tsNodes = new Map<Node, ts.Node | undefined>();
  const originals = new Map<Node | undefined, Node>();
  walk(ast, keys, (node) => {
    const twin = node === ast ? parsed.ast : twinOf(node);
    if (!twin) return;
    tsNodes.set(node, parsed.services.esTreeNodeToTSNodeMap.get(twin));
    originals.set(twin, node);
  });

  function tsNodeOf<Kind extends ts.Node>(node: Node): Kind {
    if (node.type === "MatchOpaque") return tsNodeOf(node.expression as Node);
    const use = uses.get(node);
    if (use && use !== "statement" && !tsNodes.has(node)) {
      const results = resultsOf(node).flatMap((result) => tsNodes.get(result) ?? []);
      tsNodes.set(node, mostSuspect(results, checker));
    }
    return (tsNodes.get(node) ?? never) as Kind;
  }
  const originalOf = (tsNode: ts.Node): Node | undefined =>
    originals.get(parsed.services.tsNodeToESTreeNodeMap.get(tsNode));

  return {
    ...parsed.services,
    program,
    esTreeNodeToTSNodeMap: { get: tsNodeOf, has: (node) => tsNodes.has(node) },
    tsNodeToESTreeNodeMap: { get: originalOf, has: (tsNode) => originalOf(tsNode) !== undefined },
    getContextualType: (node) => checker.getContextualType(tsNodeOf(node)),
    getResolvedSignature: (node) => checker.getResolvedSignature(tsNodeOf(node)),
    getSymbolAtLocation: (node) => checker.getSymbolAtLocation(tsNodeOf(node)),
    getTypeAtLocation: (node) => checker.getTypeAtLocation(tsNodeOf(node)),
    getTypeFromTypeNode: (node) => checker.getTypeFromTypeNode(tsNodeOf(node)),
    getTypeOfSymbolAtLocation: (symbol, node) =>
      checker.getTypeOfSymbolAtLocation(symbol, tsNodeOf(node)),
  };
}
