/** Tests that are too long to repeat, and too small to be worth loading the runtime for. */
import type * as t from "@babel/types";
import * as b from "./build";
import type { Module } from "./module";

export function isNumeric(value: () => t.Expression): t.Expression {
  return b.or([b.hasType(value(), "number"), b.hasType(value(), "bigint")]);
}

/** Whether `<` would compare two values without coercing either. */
export function areComparable(module: Module): t.Identifier {
  return module.function("areComparable()", "areComparable", ["a", "b"], () => {
    const [left, right] = [(): t.Identifier => b.name("a"), (): t.Identifier => b.name("b")];
    const areNumeric = b.and([isNumeric(left), isNumeric(right)]);
    return [
      b.returns(
        b.conditional(b.hasType(left(), "string"), b.hasType(right(), "string"), areNumeric),
      ),
    ];
  });
}

/** Whether an object has no own enumerable string key but those of another. */
export function hasOnlyKeys(module: Module): t.Identifier {
  return module.function("hasOnlyKeys()", "hasOnlyKeys", ["object", "allowed"], () => {
    const isOwn = (object: string): t.Expression =>
      b.method(b.member(b.object(), "hasOwnProperty"), "call", b.name(object), b.name("key"));
    const body = b.when(
      b.and([isOwn("object"), b.not(isOwn("allowed"))]),
      b.returns(b.boolean(false)),
    );
    return [
      {
        type: "ForInStatement",
        left: b.declare("const", b.name("key")),
        right: b.name("object"),
        body,
      },
      b.returns(b.boolean(true)),
    ];
  });
}

/**
 * Copies an array but for its first `start` and last `end` items. `slice` would keep holes, and run
 * the constructor of a subclass.
 */
export function itemsOf(module: Module): t.Identifier {
  return module.function("itemsOf()", "itemsOf", ["array", "start", "end"], () => {
    const [array, items, index] = [
      (): t.Identifier => b.name("array"),
      (): t.Identifier => b.name("items"),
      (): t.Identifier => b.name("index"),
    ];
    const copying: t.ForStatement = {
      type: "ForStatement",
      init: b.declare("let", index(), b.name("start")),
      test: b.binary(index(), "<", b.binary(b.member(array(), "length"), "-", b.name("end"))),
      update: { type: "UpdateExpression", operator: "++", argument: index(), prefix: false },
      body: b.run(b.method(items(), "push", b.member(array(), index()))),
    };
    return [b.declare("const", items(), b.array([])), copying, b.returns(items())];
  });
}
