/** The Basic and its JavaScript, linked line to line. */
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascriptLanguage } from "@codemirror/lang-javascript";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { decode } from "@jridgewell/sourcemap-codec";
import type { Diagnostic, EmittedModule } from "starbasic";
import { basic } from "./basic-language.ts";
import { byId } from "./dom.ts";
import { commonExtensions, lineOf, markLines } from "./editor.ts";

function offsetOf(text: Text, line: number, column: number): number {
  const { from, to } = text.line(Math.min(Math.max(line, 1), text.lines));
  return Math.min(from + column - 1, to);
}

export class CodePanes {
  private readonly source = new EditorView({ parent: byId("basic") });
  private readonly emitted = new EditorView({ parent: byId("javascript") });
  /** Each text keeps its cursor and its history while another is shown. */
  private readonly states = new Map<string, EditorState>();
  private key = "";
  /** For each line of the JavaScript, the Basic line that it starts with. */
  private origins: readonly (number | undefined)[] = [];
  private readonly onEdit: (text: string) => void;

  constructor(onEdit: (text: string) => void) {
    this.onEdit = onEdit;
    // The result takes its room from this pane.
    new ResizeObserver(() => this.linkFromBasic(true)).observe(byId("javascript"));
    const common = commonExtensions("JavaScript", () => this.linkFromJavaScript());
    this.emitted.setState(
      EditorState.create({
        extensions: [common, javascriptLanguage, EditorView.lineWrapping, EditorState.readOnly.of(true)],
      }),
    );
  }

  private stateFor(doc: string, isBasic: boolean): EditorState {
    const keys = [...defaultKeymap, ...historyKeymap, indentWithTab].filter(({ key }) => key !== "Mod-Enter");
    const extensions = [
      lintGutter(),
      commonExtensions("Basic", () => this.linkFromBasic(true)),
      isBasic ? basic : [],
      history(),
      keymap.of(keys),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && this.onEdit(state.doc.toString())),
    ];
    // On the first procedure, so that the JavaScript opens there and not at its imports.
    const anchor = Math.max(doc.replaceAll("\r\n", "\n").search(/^(Sub|Function) /im), 0);
    return EditorState.create({ doc, extensions, selection: { anchor } });
  }

  edit(key: string, text: string, isBasic: boolean): void {
    this.states.set(this.key, this.source.state);
    this.key = key;
    const known = this.states.get(key);
    this.source.setState(known?.doc.toString() === text ? known : this.stateFor(text, isBasic));
  }

  goTo(line: number, column = 1): void {
    const anchor = offsetOf(this.source.state.doc, line, column);
    this.source.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    this.source.focus();
  }

  showDiagnostics(diagnostics: readonly Diagnostic[]): void {
    const { state } = this.source;
    const marks = diagnostics.map(({ line, column, endLine, endColumn, severity, message, hint }) => ({
      from: offsetOf(state.doc, line, column),
      to: offsetOf(state.doc, endLine, endColumn),
      severity,
      message: hint ? `${message} ${hint}` : message,
    }));
    this.source.dispatch(setDiagnostics(state, marks));
  }

  /** Code that is out of date is dimmed, and not linked. */
  showEmitted(module: EmittedModule | undefined, isCurrent: boolean): void {
    const [insert, { doc }] = [module?.code.replace(/\n\/\/# sourceMappingURL=.*\n?$/, "\n") ?? "", this.emitted.state];
    if (insert !== doc.toString()) this.emitted.dispatch({ changes: { from: 0, to: doc.length, insert } });
    this.emitted.dom.parentElement!.classList.toggle("stale", !isCurrent);
    this.origins = decode((isCurrent && module?.map?.mappings) || "").map((segments) => {
      const line = segments.find((segment) => segment.length > 1)?.[2];
      return line === undefined ? undefined : line + 1;
    });
    this.linkFromBasic(true);
  }

  private linesFrom(origin: number | undefined): number[] {
    return this.origins.flatMap((each, at) => (origin !== undefined && each === origin ? [at + 1] : []));
  }

  private linkFromBasic(reveals: boolean): void {
    const line = lineOf(this.source.state);
    markLines(this.source, [line], false);
    markLines(this.emitted, this.linesFrom(line), reveals);
  }

  private linkFromJavaScript(): void {
    const origin = this.origins[lineOf(this.emitted.state) - 1];
    markLines(this.source, origin === undefined ? [] : [origin], true);
    markLines(this.emitted, this.linesFrom(origin), false);
  }
}
