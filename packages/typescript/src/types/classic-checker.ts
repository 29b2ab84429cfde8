import type ts from "typescript";
import type { Checker } from "./checker";

/** The checker of TypeScript 5 and 6. */
export function classicChecker(typescript: typeof ts, program: ts.Program): Checker {
  const { TypeFlags, SymbolFlags, ElementFlags, SignatureKind } = typescript;
  const common = program.getTypeChecker();
  return {
    TypeFlags,
    SymbolFlags,
    ElementFlags,
    SignatureKind,
    common,
    typesAt(fileName, offsets) {
      const names = new Map<number, ts.Node>();
      const pending: ts.Node[] = [program.getSourceFile(fileName) ?? []].flat();
      for (let node = pending.pop(); node; node = pending.pop()) {
        // A probe's name follows `const` and one space.
        if (typescript.isVariableDeclaration(node)) names.set(node.pos + 1, node.name);
        typescript.forEachChild(node, (child) => void pending.push(child));
      }
      return offsets
        .map((offset) => names.get(offset))
        .map((name) => name && common.getTypeAtLocation(name));
    },
    constituents: (type) => (type.isUnionOrIntersection() ? type.types : [type]),
    target: (type) => (type.flags & TypeFlags.Object && (type as ts.TypeReference).target) || type,
    indexSignatures: (type) => common.getIndexInfosOfType(type),
    literalValue(type) {
      if (!type.isLiteral()) return common.typeToString(type) === "true";
      const { value } = type;
      return typeof value === "object"
        ? BigInt(value.base10Value) * (value.negative ? -1n : 1n)
        : value;
    },
    templateTexts: (type) => (type as ts.TemplateLiteralType).texts,
    isError: (type) => Boolean(type.flags & TypeFlags.Any) && Object(type).intrinsicName !== "any",
  };
}
