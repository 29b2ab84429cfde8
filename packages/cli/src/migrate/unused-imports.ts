import type * as t from "@babel/types";
import { located, rangeOf } from "babel-plugin-match/internal";
import type { Edit } from "babel-plugin-match/internal";
import { contains } from "./code/source";
import type { Source } from "./code/source";
import { requiresLibrary } from "./ts-pattern/library";

interface Import {
  statement: t.Statement;
  items: { node: t.Node; name: string }[];
}

function findImports({ program }: Source): Import[] {
  return program.body.flatMap((statement): Import[] => {
    if (statement.type === "ImportDeclaration") {
      return [
        { statement, items: statement.specifiers.map((node) => ({ node, name: node.local.name })) },
      ];
    }
    const [declarator, other] =
      statement.type === "VariableDeclaration" ? statement.declarations : [];
    if (!declarator || other || !requiresLibrary(declarator)) return [];
    const nodes =
      declarator.id.type === "ObjectPattern" ? declarator.id.properties : [declarator.id];
    const items = nodes.map((node) => {
      const target = node.type === "ObjectProperty" ? node.value : node;
      return { node, name: target.type === "Identifier" ? target.name : "" };
    });
    return [{ statement, items }];
  });
}

function findUsedNames(source: Source): Set<string> {
  const imports = findImports(source).map(({ statement }) => statement);
  const ids = source.program.body
    .filter((each) => !imports.includes(each))
    .flatMap((each) => source.namesIn(each));
  const { topLevel } = source.analysis.scopes;
  function isUse(id: t.Identifier | t.JSXIdentifier): boolean {
    const variable = source.variableOf(id);
    if (variable) return variable === topLevel.get(id.name);
    // A name in a type has no variable. Nor has the name that a declaration gives.
    return (
      !topLevel.has(id.name) || /^TS|Type|Implements|Extends/.test(source.parentOf(id)?.type ?? "")
    );
  }
  return new Set(ids.filter(isUse).map(({ name }) => name));
}

/** The edits that remove the imports whose last use the migration took away. */
export function removeUnusedImports(before: Source, after: Source): Edit[] {
  const [usedBefore, usedAfter] = [findUsedNames(before), findUsedNames(after)];
  return findImports(after).flatMap(({ statement, items }) => {
    const kept = items.filter(({ name }) => !usedBefore.has(name) || usedAfter.has(name));
    if (
      kept.length === items.length ||
      after.comments.some((comment) => contains(rangeOf(statement), comment))
    )
      return [];
    if (kept.length === 0) {
      // In JavaScript, loading another module may have an effect. TypeScript would drop the import.
      const isNeeded =
        !after.isTyped &&
        statement.type === "ImportDeclaration" &&
        statement.source.value !== "ts-pattern";
      if (isNeeded) return [];
      const edit = after.remove(rangeOf(statement));
      const [blank = ""] =
        edit.start === 0 ? (/^\r?\n/.exec(after.text.slice(edit.end)) ?? []) : [];
      return [{ ...edit, end: edit.end + blank.length }];
    }
    return items.flatMap((item, index) => {
      if (kept.includes(item)) return [];
      const isLast = items.slice(index).every((each) => !kept.includes(each));
      const neighbour = items[index + (isLast ? -1 : 1)]?.node;
      // A brace lies between a default import and the others.
      if (neighbour?.type !== item.node.type) return [];
      const [first, second] = isLast ? [neighbour, item.node] : [item.node, neighbour];
      const edge = isLast ? "end" : "start";
      return [{ start: located(first)[edge], end: located(second)[edge], text: "" }];
    });
  });
}
