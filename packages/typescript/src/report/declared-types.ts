/**
 * A refined binding can make TypeScript refuse correct code. After `when { done: false } as task`,
 * a copy of `task` has `done: false` too, and cannot be set to `true`. A file that would pass with
 * the declared types is sound, so what only the refined ones show in it is a warning.
 */
import { COMPILER_NUMBER, ERROR, hasErrors, WARNING } from "../diagnostics";
import type { Diagnostic } from "../diagnostics";
import { project } from "../projection/project";
import type { ProjectionOf } from "../projection/project";
import { semanticDiagnostics } from "./diagnostics";
import type { Settings } from "./settings";

const advice =
  "A binding has the narrower type that its pattern proved. For the declared type, annotate what takes its value.";

function isTypeScriptError({ code, category }: Diagnostic): boolean {
  return category === ERROR && code < COMPILER_NUMBER;
}

/** @param checkText Gives what TypeScript finds in the file if it has another text. */
export function warnIfDeclaredTypesPass(
  diagnostics: Diagnostic[],
  fileName: string,
  projectionOf: ProjectionOf,
  settings: Settings,
  checkText: (text: string) => readonly Diagnostic[],
): Diagnostic[] {
  const { source = "", tree, syntaxError } = projectionOf(fileName) ?? {};
  if (!tree?.hasRefinedBindings || syntaxError || !diagnostics.some(isTypeScriptError))
    return diagnostics;
  const plain = project(fileName, source, { refinesBindings: false });
  if (!plain) return diagnostics;
  const withDeclaredTypes = semanticDiagnostics(
    { fileName, found: checkText(plain.text), typed: [] },
    (name) => (name === fileName ? plain : projectionOf(name)),
    settings,
  );
  if (hasErrors(withDeclaredTypes)) return diagnostics;
  return diagnostics.map((diagnostic) => {
    if (!isTypeScriptError(diagnostic)) return diagnostic;
    const note = { ...diagnostic, category: WARNING, text: advice, messageChain: undefined };
    return {
      ...note,
      text: diagnostic.text,
      messageChain: [...(diagnostic.messageChain ?? []), note],
    };
  });
}
