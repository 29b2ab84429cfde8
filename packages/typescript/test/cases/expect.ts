type IsAny<T> = 0 extends 1 & T ? true : false;
type Same<A, B> = [A, IsAny<A>, IsAny<A[keyof A]>] extends [B, IsAny<B>, IsAny<B[keyof B]>]
  ? [B] extends [A]
    ? true
    : false
  : false;

/** `type(value).is<T>()` is an error unless `value` has just the type `T`. */
export declare function type<const Actual>(value: Actual): {
  is<Expected>(...differ: Same<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

/** Guards a match that is not exhaustive, which would narrow its subject for the lines below. */
export declare function coin(): boolean;

export type Shape =
  | { kind: "circle"; radius: number }
  | { kind: "square"; side: number }
  | { kind: "triangle"; base: number; height: number };

declare const loose: any;
type(loose).is<string>();
//          ^ 2554
type("a" as "a" | "b").is<string>();
//                     ^ 2554
