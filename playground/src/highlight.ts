// Colours an editor with the grammar of the VS Code extension.
import { RangeSetBuilder } from "@codemirror/state";
import type { Extension } from "@codemirror/state";
import { Decoration, ViewPlugin } from "@codemirror/view";
import type { DecorationSet, EditorView, ViewUpdate } from "@codemirror/view";
import hostGrammar from "tm-grammars/grammars/tsx.json";
import * as oniguruma from "vscode-oniguruma";
import wasm from "vscode-oniguruma/release/onig.wasm";
import { INITIAL, Registry } from "vscode-textmate";
import type { IGrammar, IRawGrammar, ITokenizeLineResult } from "vscode-textmate";

/** The first row that fits a token's innermost coloured scope gives its class. */
const marks = Object.entries({
  match: /^(?:keyword\.control(?:\.arm)?|keyword\.operator\.expression\.\w+|.*\.arrow)\.match$/,
  comment: /^comment/,
  string: /^string/,
  keyword: /^(?:keyword\.(?:control|operator\.(?:new|expression))|storage|variable\.language)/,
  constant: /^constant/,
  function: /^(?:entity\.name\.function|support\.function)/,
  type: /^(?:entity|support\.(?:type|class))/,
  plain: /^meta\.template\.expression/,
}).map(([name, scope]) => ({ scope, mark: Decoration.mark({ class: `token-${name}` }) }));

function markOf(scopes: string[]): Decoration | undefined {
  for (const name of scopes.toReversed()) {
    const row = marks.find(({ scope }) => scope.test(name));
    if (row) return row.mark;
  }
  return undefined;
}

/** A longer line gets no colours, since the host grammar is slow on one. */
const maxLineLength = 2000;

class Highlighter {
  decorations: DecorationSet;
  /** The tokens of the first lines, up to the last one that has been on screen since it changed. */
  readonly #lines: ITokenizeLineResult[] = [];
  readonly #grammar: IGrammar;

  constructor(view: EditorView, grammar: IGrammar) {
    this.#grammar = grammar;
    this.decorations = this.#decorate(view);
  }

  update({ view, changes, startState, docChanged, viewportChanged }: ViewUpdate): void {
    changes.iterChangedRanges((from) => this.#lines.splice(startState.doc.lineAt(from).number - 1));
    if (docChanged || viewportChanged) this.decorations = this.#decorate(view);
  }

  #decorate({ state: { doc }, viewport }: EditorView): DecorationSet {
    const builder = new RangeSetBuilder<Decoration>();
    for (let index = 0; index < doc.lineAt(viewport.to).number; index++) {
      const { from, to, text } = doc.line(index + 1);
      const { tokens } = (this.#lines[index] ??= this.#grammar.tokenizeLine(
        text.length > maxLineLength ? "" : text,
        this.#lines[index - 1]?.ruleStack ?? INITIAL,
      ));
      if (to < viewport.from) continue;
      for (const { startIndex, endIndex, scopes } of tokens) {
        const mark = markOf(scopes);
        const end = Math.min(from + endIndex, to);
        if (mark && from + startIndex < end) builder.add(from + startIndex, end, mark);
      }
    }
    return builder.finish();
  }
}

export async function loadHighlighting(): Promise<Extension> {
  const host = hostGrammar as unknown as IRawGrammar;
  const registry = new Registry({
    onigLib: oniguruma.loadWASM(wasm).then(() => oniguruma),
    loadGrammar: async (scope) => [host, MATCH_GRAMMAR].find((each) => each.scopeName === scope),
    getInjections: (scope) => (scope === host.scopeName ? [MATCH_GRAMMAR.scopeName] : []),
  });
  const grammar = await registry.loadGrammar(host.scopeName);
  if (!grammar) throw new Error(`There is no grammar for ${host.scopeName}.`);
  return ViewPlugin.define((view) => new Highlighter(view, grammar), {
    decorations: ({ decorations }) => decorations,
  });
}
