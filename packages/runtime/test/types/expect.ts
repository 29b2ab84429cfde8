type AreSame<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;

/** `typeOf(value).is<T>()` compiles only if each type is assignable to the other, and not `any`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: AreSame<Actual, Expected> extends true ? [] : [Actual]): void;
};
