import {
  acceptCompletion,
  autocompletion,
  moveCompletionSelection,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { linter, type Diagnostic } from '@codemirror/lint';
import { Transaction } from '@codemirror/state';
import { Decoration, EditorView, keymap, tooltips, type DecorationSet } from '@codemirror/view';
import { CyclideError } from '../../../../engine/error';
import { MAX_EXPRESSION_LENGTH } from '../../../../engine/language/equations/expression';
import { givenNamesOf, isGivenName } from '../../../../engine/language/formulas/formula-names';
import { FORMULA_FUNCTIONS, parseFormula } from '../../../../engine/language/formulas/formula-syntax';
import { FormulaMistake, formulaTokens, type FormulaToken } from '../../../../engine/language/formulas/formula-tokens';
import type { Model } from '../../../../engine/models/shared/model';
import './code-styles';

/** Read afresh at each use. */
interface Subject {
  readonly label: string;
  readonly value: string;
  /** The names that have values. */
  readonly known: readonly string[];
  readonly model: Model;
}

interface Listener {
  begin(): void;
  set(text: string): void;
  finish(): void;
}

const THEME = EditorView.theme({
  '.cm-scroller': { font: '13px/17px ui-monospace, Menlo, Consolas, monospace' },
  '&:has(.cm-content)': {
    height: '58px',
    borderRadius: 'var(--radius-sm)',
    background: 'var(--field)',
    cursor: 'text',
    userSelect: 'text',
  },
  '&.cm-focused': { outline: '2px solid var(--accent)' },
  '.cm-content': { padding: '3px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 var(--space-1)' },
  '.token-function': { color: 'var(--accent)' },
  '.token-given': { color: 'color-mix(in srgb, var(--socket-curve) 80%, var(--text))' },
  '.token-number': { color: 'color-mix(in srgb, var(--socket-vector) 65%, var(--text))' },
  '.token-symbol': { color: 'var(--text-muted)' },
  '.token-name': { fontWeight: '700' },
  // CodeMirror's own underline is a data: image, which a host's policy may block.
  '.cm-lintRange-error': { backgroundImage: 'none', textDecoration: 'underline wavy var(--danger)' },
  '.cm-tooltip': {
    border: '1px solid var(--border-strong)',
    borderRadius: 'var(--radius-sm)',
    background: 'var(--surface-2)',
    color: 'var(--text)',
    maxWidth: '340px',
  },
  '.cm-tooltip-autocomplete ul li[aria-selected]': { background: 'var(--accent)', color: 'var(--on-accent)' },
});

/** The field of a Formula node: highlighting, completion and mistakes in place, all from the language's own parser. */
export class CodeEditor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, subject: Subject, listener: Listener) {
    const leave = ({ contentDOM }: EditorView): boolean => (contentDOM.blur(), true);
    this.#view = new EditorView({
      parent,
      doc: subject.value,
      extensions: [
        THEME,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': subject.label }),
        EditorView.decorations.of(({ state }) => highlightsOf(state.doc.toString(), subject.known)),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((change) => change.annotation(Transaction.remote)))
            listener.set(state.doc.toString());
        }),
        EditorView.domEventObservers({
          focus: listener.begin,
          blur: listener.finish,
          wheel: (event, { scrollDOM }) => scrollDOM.scrollHeight > scrollDOM.clientHeight && event.stopPropagation(),
        }),
        // The canvas is scaled, and would cut them off.
        tooltips({ parent: document.body }),
        history(),
        // Enter ends the formula, since `T` is as likely a name as the start of `T_x`. Tab takes a completion.
        autocompletion({
          override: [(context) => completionsAt(context, subject)],
          icons: false,
          selectOnOpen: false,
          interactionDelay: 0,
        }),
        linter(({ state }) => mistakesIn(state.doc.toString(), subject.known), { delay: 300 }),
        keymap.of([
          { key: 'Tab', run: completeFirst },
          { key: 'Enter', run: leave },
          { key: 'Escape', run: leave },
          ...historyKeymap,
          ...standardKeymap,
        ]),
      ],
    });
  }

  /** For a change from elsewhere, such as an undo. */
  show(text: string): void {
    const { doc } = this.#view.state;
    const annotations = [Transaction.remote.of(true), Transaction.addToHistory.of(false)];
    if (text !== doc.toString())
      this.#view.dispatch({ changes: { from: 0, to: doc.length, insert: text }, annotations });
  }

  focus(): void {
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }
}

const completeFirst = (view: EditorView): boolean =>
  acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));

function highlightsOf(text: string, known: readonly string[]): DecorationSet {
  const roleOf = ({ kind, text }: FormulaToken): string =>
    kind !== 'name' || known.includes(text)
      ? kind
      : FORMULA_FUNCTIONS.has(text)
        ? 'function'
        : isGivenName(text)
          ? 'given'
          : kind;
  const tokens = formulaTokens(text.slice(0, MAX_EXPRESSION_LENGTH), known).slice(0, -1);
  return Decoration.set(
    tokens.map((token) => Decoration.mark({ class: `token-${roleOf(token)}` }).range(token.start, token.end)),
  );
}

function completionsAt(context: CompletionContext, { known, model }: Subject): CompletionResult | null {
  const word = context.matchBefore(/[A-Za-z]\w*/);
  if (!context.explicit && (word?.text.length ?? 0) < 2) return null;
  const options: Completion[] = [
    ...known.map((label) => ({ label, detail: 'input', boost: 1 })),
    ...[...FORMULA_FUNCTIONS.keys()].map((label) => ({ label, detail: 'function', apply: `${label}(` })),
    ...givenNamesOf(model).map((label) => ({ label, detail: model.name })),
  ];
  return { from: word?.from ?? context.pos, options, validFor: /^\w*$/ };
}

function mistakesIn(text: string, known: readonly string[]): Diagnostic[] {
  try {
    parseFormula(text, known);
    return [];
  } catch (error) {
    if (!(error instanceof CyclideError)) throw error;
    const { start, end } = error instanceof FormulaMistake ? error.place : { start: 0, end: text.length };
    return [
      { from: start === end ? Math.max(0, start - 1) : start, to: end, severity: 'error', message: error.message },
    ];
  }
}
