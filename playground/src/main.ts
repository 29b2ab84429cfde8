import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { compileSource } from "./compile";
import { elementById } from "./dom";
import { createCodeViewer, replaceText, sourceStates } from "./editors";
import { loadHighlighting } from "./highlight";
import { decodeLink, encodeLink } from "./link";
import { showProblems } from "./problems";
import { Runner } from "./runner";

const typingPause = 250;

const menu = elementById<HTMLSelectElement>("examples");
const stopButton = elementById<HTMLButtonElement>("stop");

function notify(message: string): void {
  elementById("notice").textContent = message;
}

const runner = new Runner(elementById("output"), (status, isRunning) => {
  elementById("status").textContent = status;
  // A button that is disabled while it has the focus would lose the keyboard's place.
  if (!isRunning && document.activeElement === stopButton) elementById("run").focus();
  stopButton.disabled = !isRunning;
});

function start(highlighting: Extension): void {
  /** False for code from a link, edited or not, until the user asks to run it. */
  let mayRun = true;
  let pendingUpdate: number | undefined;

  const viewer = createCodeViewer(elementById("compiled"), highlighting);
  const editor = new EditorView({ parent: elementById("source") });
  const createState = sourceStates(highlighting, {
    onRun: run,
    onChange() {
      menu.value = "";
      clearTimeout(pendingUpdate);
      pendingUpdate = setTimeout(() => {
        notify("");
        saveInAddress();
        update();
      }, typingPause);
    },
  });

  function update(): void {
    clearTimeout(pendingUpdate);
    const { code, problems } = compileSource(editor.state.doc.toString());
    showProblems(editor, elementById("problems"), problems);
    elementById("compiled").classList.toggle("stale", !code);
    elementById("compiled-status").textContent = code ? "" : "Out of date";
    if (!code) return runner.clear("Not run: the source has an error");
    replaceText(viewer, code.shown);
    if (mayRun) runner.run(code.runnable);
    else runner.clear("From a link: read it, then press Run");
  }

  function run(): void {
    mayRun = true;
    saveInAddress();
    update();
  }

  /** So a reload loses nothing. Tells whether the source fits in a link. */
  function saveInAddress(): boolean {
    try {
      history.replaceState(null, "", encodeLink(editor.state.doc.toString()));
      return true;
    } catch (error) {
      notify(Object(error).message);
      return false;
    }
  }

  function open(source: string, isTrusted: boolean): void {
    mayRun = isTrusted;
    notify("");
    menu.value = "";
    // A new state has no history, so Undo cannot bring a link's code back to where it would run.
    editor.setState(createState(source));
    update();
  }

  function openExample(index: number): void {
    open(EXAMPLES[index]?.source ?? "", true);
    menu.value = String(index);
  }

  function openAddress(): void {
    try {
      const source = decodeLink(location.hash);
      if (source !== undefined) return open(source, false);
      openExample(0);
    } catch (error) {
      if (editor.state.doc.length === 0) openExample(0);
      notify(Object(error).message);
    }
  }

  async function copyLink(): Promise<void> {
    if (!saveInAddress()) return;
    try {
      await navigator.clipboard.writeText(location.href);
      notify("The link is copied.");
    } catch {
      notify("The link is in the address bar. Copy it from there.");
    }
  }

  menu.append(...EXAMPLES.map(({ title }, index) => new Option(title, String(index))));
  menu.addEventListener("change", () => {
    // A new entry in the history lets Back return to what was typed.
    if (location.hash) history.pushState(null, "", location.pathname + location.search);
    openExample(Number(menu.value));
  });
  elementById("run").addEventListener("click", run);
  stopButton.addEventListener("click", () => runner.stop("Stopped"));
  elementById("share").addEventListener("click", copyLink);
  addEventListener("hashchange", openAddress);
  openAddress();
}

loadHighlighting().then(start, (error) => {
  start([]);
  notify(`The code has no colours in this browser: ${error}`);
});
