import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";

interface Listeners {
  onChange(): void;
  onRun(): void;
}

const labelled = (label: string): Extension =>
  EditorView.contentAttributes.of({ "aria-label": label });

/** Gives a function that makes the editor's state for a text. */
export function sourceStates(
  highlighting: Extension,
  { onChange, onRun }: Listeners,
): (doc: string) => EditorState {
  const run = { key: "Mod-Enter", run: () => (onRun(), true) };
  return (doc) =>
    EditorState.create({
      doc,
      extensions: [
        highlighting,
        labelled("Source"),
        lineNumbers(),
        EditorView.lineWrapping,
        history(),
        bracketMatching(),
        // Tab is left to the browser, so that the keyboard can always leave the editor.
        keymap.of([run, ...defaultKeymap, ...historyKeymap]),
        EditorState.languageData.of(() => [{ commentTokens: { line: "//" } }]),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
      ],
    });
}

export function createCodeViewer(parent: Element, highlighting: Extension): EditorView {
  const extensions = [highlighting, labelled("Compiled code"), EditorState.readOnly.of(true)];
  return new EditorView({ parent, extensions: [...extensions, EditorView.lineWrapping] });
}

export function replaceText(view: EditorView, insert: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}
