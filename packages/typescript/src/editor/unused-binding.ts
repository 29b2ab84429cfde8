import type ts from "typescript";
import { forEachChild, isMatchNode, located } from "babel-plugin-match/internal";
import type { Range, Variable } from "babel-plugin-match/internal";
import type * as m from "babel-plugin-match/parser";
import { sourceRangeOf } from "../projection/project";
import type { Tree } from "../projection/project";
import { spanOf } from "./spans";

function findBindingAt(position: number, tree: Tree): Variable | undefined {
  return [...tree.analysis.scopes.bindingScopes.values()]
    .flatMap(({ variables }) => [...variables.values()])
    .find(({ sites }) => sites.some(({ id }) => tree.toSource(located(id).start) === position));
}

/** The edits that take a binding out of the patterns under `node`, where they then match the same. */
function removeBinding(
  node: m.Node,
  parent: m.Node,
  binding: Variable,
): (Range & { newText: string })[] {
  if (!isMatchNode(node)) return [];
  const isSite = "id" in node && binding.sites.some(({ id }) => id === node.id);
  if (isSite && node.type === "MatchAsPattern")
    return [{ start: node.pattern.end, end: node.end, newText: "" }];
  // A property that binds also tests that its key exists, which `_` does not.
  if (isSite && parent.type !== "MatchProperty")
    return [{ start: node.start, end: node.end, newText: "_" }];
  const edits: ReturnType<typeof removeBinding> = [];
  forEachChild(node, (child) => edits.push(...removeBinding(child, node, binding)));
  return edits;
}

/**
 * The fixes for the unused binding at `position`.
 *
 * @param findRenameLocations Gives the spots at which the binding is written.
 */
export function fixUnusedBinding(
  fileName: string,
  position: number,
  tree: Tree,
  findRenameLocations: () => readonly ts.RenameLocation[] | undefined,
): ts.CodeFixAction[] {
  const binding = findBindingAt(position, tree);
  if (!binding) return [];
  const { name, sites, declaredBy } = binding;
  const createFix = (description: string, textChanges: ts.TextChange[]): ts.CodeFixAction => ({
    fixName: "unusedBinding",
    description,
    changes: [{ fileName, textChanges }],
  });

  let newName = `_${name}`;
  while (tree.analysis.scopes.offsetsOf.has(newName)) newName = `_${newName}`;
  const renaming = (findRenameLocations() ?? []).map(
    ({ textSpan, prefixText = "", suffixText = "" }) => ({
      span: textSpan,
      newText: prefixText + newName + suffixText,
    }),
  );
  const removal = removeBinding(declaredBy, declaredBy, binding).map(({ newText, ...range }) => ({
    span: spanOf(sourceRangeOf(range, tree)),
    newText,
  }));
  return [
    ...(removal.length === sites.length
      ? [createFix(`Remove the binding '${name}'`, removal)]
      : []),
    createFix(`Rename '${name}' to '${newName}'`, renaming),
  ];
}
