import type * as t from "@babel/types";
import * as b from "./build";

/** The declaration that `statement` is or exports, if it is one of variables. */
export function variablesDeclaredBy(statement: t.Statement): t.VariableDeclaration | undefined {
  const declaration =
    statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  return declaration?.type === "VariableDeclaration" ? declaration : undefined;
}

/**
 * Puts statements ahead of declarators, and splits `const a = 1, b = 2` where some come between.
 *
 * @param statement One for which `variablesDeclaredBy` finds a declaration.
 */
export function splitDeclaration(
  statement: t.Statement,
  statementsBefore: (declarator: t.VariableDeclarator) => t.Statement[],
): t.Statement[] {
  const whole = variablesDeclaredBy(statement) as t.VariableDeclaration;
  const statements: t.Statement[] = [];
  let part: t.VariableDeclaration | undefined;
  for (const declarator of whole.declarations.splice(0)) {
    const ahead = statementsBefore(declarator);
    for (const each of ahead) statements.push(each);
    if (!part) {
      part = whole;
      statements.push(statement);
    } else if (ahead.length > 0) {
      const { kind } = whole;
      part = b.withLocation(declarator, { type: "VariableDeclaration", kind, declarations: [] });
      const exported = { type: "ExportNamedDeclaration", declaration: part } as const;
      statements.push(statement === whole ? part : { ...exported, specifiers: [] });
    }
    part.declarations.push(declarator);
  }
  return statements;
}
