/** The checker of TypeScript 7. Each question is a round trip to its process, so they go in batches. */
import type * as Sync from "typescript-7/sync" with { "resolution-mode": "import" };
import type { Checker, Type } from "../types/checker";

/** A pattern names few of a large type's properties, so their types are asked for one by one. */
const MAX_PREFETCHED_PROPERTIES = 6;

function cached<Key, Value>(cache: Map<Key, Value>, ask: (key: Key) => Value): (key: Key) => Value {
  return (key) => {
    if (!cache.has(key)) cache.set(key, ask(key));
    return cache.get(key) as Value;
  };
}

export function createNativeChecker(
  sync: typeof Sync,
  api: Sync.API,
  checker: Sync.Checker,
): Checker {
  const { TypeFlags, SymbolFlags, ElementFlags, SignatureKind } = sync;
  const prefetched = new Set<Sync.Type>();
  const isArray = new Map<Sync.Type, boolean>();
  const typeOfSymbol = new Map<Sync.Symbol, Sync.Type>();

  /** Asks at once what is asked of each member of a union. A type keeps most of the answers itself. */
  function prefetch(members: readonly Sync.Type[]): void {
    const types = members.filter((type) => type.flags & TypeFlags.Object && !prefetched.has(type));
    if (types.length < 2) return;
    for (const type of types) prefetched.add(type);
    // A spread of many thousands of arguments would overflow the stack.
    for (let start = 0; start < types.length; start += 1000) {
      const chunk = types.slice(start, start + 1000);
      api.batch(
        ...chunk.map((type) =>
          sync.all(
            type.getCallSignatures.gen(),
            type.getConstructSignatures.gen(),
            type.getProperties.gen(),
            ...(type.isClassOrInterface() ? [type.getSymbol.gen()] : []),
          ),
        ),
      );
    }
    const symbols = types
      .map((type) => type.getProperties())
      .filter(({ length }) => length <= MAX_PREFETCHED_PROPERTIES)
      .flat();
    if (symbols.length === 0) return;
    checker
      .getTypeOfSymbol(symbols)
      .forEach((type, index) => typeOfSymbol.set(symbols[index] as Sync.Symbol, type));
  }

  const shortcuts = {
    isArrayType: cached(isArray, (type) => type.isTypeReference() && checker.isArrayType(type)),
    getTypeOfSymbol: cached(typeOfSymbol, (symbol) => checker.getTypeOfSymbol(symbol)),
    getPropertyOfType: (type: Sync.Type, key: string) =>
      (prefetched.has(type) ? type.getProperties() : []).find(({ name }) => name === key) ??
      checker.getPropertyOfType(type, key),
  };

  // The two compilers have the same types under the same names, so one is cast to the other.
  const own = (type: Type): Sync.Type => type as unknown as Sync.Type;
  const adapter = {
    TypeFlags,
    SymbolFlags,
    ElementFlags,
    SignatureKind,
    common: new Proxy(checker, {
      get: (_, name) => Reflect.get(name in shortcuts ? shortcuts : checker, name),
    }),
    typesAt: (fileName: string, offsets: number[]) => checker.getTypeAtPosition(fileName, offsets),
    constituents(type: Type) {
      const members = (own(type) as Sync.UnionType).getTypes();
      prefetch(members);
      return members;
    },
    target: (type: Type) =>
      own(type).isTypeReference() ? (own(type) as Sync.TypeReference).getTarget() : type,
    indexSignatures: (type: Type) =>
      checker
        .getIndexInfosOfType(own(type))
        .map(({ keyType, valueType }) => ({ keyType, type: valueType })),
    literalValue: (type: Type) => (own(type) as Sync.LiteralType).value,
    templateTexts: (type: Type) => (own(type) as Sync.TemplateLiteralType).texts,
    isError: (type: Type) => own(type).isErrorType(),
  } satisfies Record<keyof Checker, unknown>;
  return adapter as unknown as Checker;
}
