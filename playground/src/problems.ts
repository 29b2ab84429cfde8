// Shows errors and warnings: underlined in the editor, and in a list that needs no pointer.
import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Problem } from "./compile";
import { createElement } from "./dom";

/** A message marks code with backquotes. */
const formatMessage = (message: string): (Node | string)[] =>
  message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? createElement("code", "", part) : part));

function createItem(view: EditorView, problem: Problem): HTMLElement {
  const { severity, message, code = "", start, end, suggestion } = problem;
  const { doc } = view.state;
  const createButton = (label: string, act: () => void): HTMLElement => {
    const button = createElement("button", "", label);
    button.addEventListener("click", () => {
      // The offsets are those of the text that was compiled.
      if (view.state.doc === doc) act();
      view.focus();
    });
    return button;
  };

  const place = `${severity === "error" ? "Error" : "Warning"}, line ${doc.lineAt(start).number}`;
  const item = createElement(
    "li",
    severity,
    createButton(place, () =>
      view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true }),
    ),
    createElement("p", "", ...formatMessage(message), " ", createElement("small", "", code)),
  );
  if (suggestion) {
    const changes = suggestion.edits.map(({ start, end, text }) => ({
      from: start,
      to: end,
      insert: text,
    }));
    item.append(createButton("Fix", () => view.dispatch({ changes })));
  }
  return item;
}

export function showProblems(view: EditorView, list: HTMLElement, problems: Problem[]): void {
  const underlines = problems.map(({ start, end, severity, message }) => ({
    from: start,
    to: end,
    severity,
    message,
    renderMessage: () => createElement("span", "", ...formatMessage(message)),
  }));
  view.dispatch(setDiagnostics(view.state, underlines));
  list.replaceChildren(...problems.map((problem) => createItem(view, problem)));
}
