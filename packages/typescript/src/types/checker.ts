import type ts from "typescript";
import type { Primitive } from "babel-plugin-match/parser";

export type Type = ts.Type;

/** The methods that the checkers of TypeScript 5, 6 and 7 have in common. */
export type CommonChecker = Pick<
  ts.TypeChecker,
  | "getApparentType"
  | "getBaseConstraintOfType"
  | "getBigIntType"
  | "getBooleanType"
  | "getESSymbolType"
  | "getNeverType"
  | "getNumberType"
  | "getPropertiesOfType"
  | "getPropertyOfType"
  | "getReturnTypeOfSignature"
  | "getSignaturesOfType"
  | "getStringLiteralType"
  | "getStringType"
  | "getTypeArguments"
  | "getTypeOfSymbol"
  | "getTypePredicateOfSignature"
  | "getUnknownType"
  | "isArrayType"
  | "isTupleType"
  | "isTypeAssignableTo"
  | "typeToString"
>;

/** One program's types, whichever version of TypeScript has them. Flags differ by version. */
export interface Checker extends Pick<
  typeof ts,
  "TypeFlags" | "SymbolFlags" | "ElementFlags" | "SignatureKind"
> {
  common: CommonChecker;
  /** The types of the variables that are declared at these offsets. */
  typesAt(fileName: string, offsets: number[]): (Type | undefined)[];
  /** The members of a union or intersection. */
  constituents(type: Type): readonly Type[];
  /** `Box<T>` for `Box<number>`, and any other type itself. */
  target(type: Type): Type;
  indexSignatures(type: Type): readonly { keyType: Type; type: Type }[];
  literalValue(type: Type): Primitive;
  /** The fixed texts of a template literal type. */
  templateTexts(type: Type): readonly string[];
  /** Whether TypeScript gave up on the type, and has said so. */
  isError(type: Type): boolean;
}
