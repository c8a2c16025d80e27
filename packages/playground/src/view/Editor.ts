import { defaultKeymap, history, historyKeymap, isolateHistory, undo, undoDepth } from "@codemirror/commands";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { byId } from "./dom.js";

const LONG_INSERT = 10_000;

/** A remark on one line of a list. */
export interface Mark extends Pick<Diagnostic, "severity" | "message" | "markClass" | "actions"> {
  line: number;
}

/** The field for a list, with line numbers, marks and its own undo. Tab is not bound, so it leaves the field. */
export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  readonly #name: string;
  /** By owner, the texts that are not in view, each with its undo history. */
  readonly #parked = new Map<string, EditorState>();
  #owner = "";
  /** The document as a string, once that was asked for. */
  #text: string | undefined = "";
  #isWriting = false;

  /** Fills the element with the id `name`. `onEdit` gets the length of the text after each change by the user. */
  constructor(name: string, onEdit: (length: number) => void) {
    this.#name = name;
    this.#extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      // A CR inside a line stays there, and is shown. Only that of a plain CRLF is dropped.
      EditorState.lineSeparator.of("\n"),
      highlightSpecialChars(),
      EditorView.clipboardInputFilter.of((text) => text.replace(/(?<!\r)\r\n/g, "\n")),
      EditorView.contentAttributes.of({ "aria-labelledby": `${name}-label`, "aria-describedby": "error" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (!docChanged) return;
        this.#text = undefined;
        this.#showStatus();
        if (!this.#isWriting) onEdit(state.doc.length);
      }),
    ];
    this.#view = new EditorView({ parent: byId(name), extensions: this.#extensions });
    byId(`${name}-label`).onclick = () => this.focus();
    byId(`${name}-undo`).onclick = () => this.undo();
  }

  get text(): string {
    this.#text ??= this.#view.state.doc.toString();
    return this.#text;
  }

  get hasFocus(): boolean {
    return this.#view.hasFocus;
  }

  focus(): void {
    this.#view.focus();
  }

  undo(): void {
    undo(this.#view);
  }

  /** Shows the text of `owner`. Each owner has its own undo history, to which a change of its text is added. */
  write(text: string, owner: string): void {
    const view = this.#view;
    if (owner !== this.#owner) {
      this.#parked.set(this.#owner, view.state);
      const parked = this.#parked.get(owner);
      const isCurrent = parked?.doc.toString() === text;
      view.setState(
        parked && isCurrent ? parked : EditorState.create({ doc: text, extensions: this.#extensions }),
      );
      this.#owner = owner;
    } else if (text !== this.text) {
      this.#isWriting = true;
      const changes = changeBetween(this.text, text);
      const transaction = view.state.update({ changes, annotations: isolateHistory.of("full") });
      // An editor that is out of view would draw every line that is inserted, but it draws few of a new state.
      if (changes.insert.length > LONG_INSERT) view.setState(transaction.state);
      else view.dispatch(transaction);
      this.#isWriting = false;
    }
    this.#text = text;
    this.#showStatus();
  }

  mark(marks: readonly Mark[]): void {
    const { state } = this.#view;
    const diagnostics = marks.map(({ line, ...rest }): Diagnostic => {
      const { from, to } = state.doc.line(Math.min(line, state.doc.lines));
      return { from, to, ...rest };
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  markInvalid(isInvalid: boolean): void {
    this.#view.dom.parentElement?.classList.toggle("invalid", isInvalid);
    this.#view.contentDOM.ariaInvalid = String(isInvalid);
  }

  /** Selects a line, and brings it into view. */
  goTo(line: number): void {
    const { doc } = this.#view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    this.#view.dispatch({ selection: { anchor: to, head: from }, scrollIntoView: true });
    this.focus();
  }

  /** The number of lines is also the sign that a list goes on below the field's edge. */
  #showStatus(): void {
    const { state } = this.#view;
    const { lines } = state.doc;
    byId(`${this.#name}-lines`).textContent =
      `${lines.toLocaleString("en")} ${lines === 1 ? "line" : "lines"}`;
    byId<HTMLButtonElement>(`${this.#name}-undo`).disabled = !undoDepth(state);
  }
}

/** The smallest replacement that turns one text into the other, so that the caret and the view stay where they are. */
function changeBetween(old: string, text: string): { from: number; to: number; insert: string } {
  let from = 0;
  while (from < old.length && old[from] === text[from]) from++;
  let kept = 0;
  while (kept < Math.min(old.length, text.length) - from && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  return { from, to: old.length - kept, insert: text.slice(from, text.length - kept) };
}
