/** The pane with the compiler's problems and the macro's output. */
import type { Diagnostic } from "starbasic";
import type { BasicError } from "starbasic/runtime";
import { byId, create } from "./dom.ts";

export interface Place {
  readonly library: string;
  readonly module: string;
  readonly line: number;
  readonly column?: number;
}

/** A macro that prints without end must not fill the page's memory. */
const KEPT_PIECES = 5000;

export class Messages {
  private readonly output = byId("output");
  private readonly goTo: (place: Place) => void;
  private pending: (Node | string)[] = [];

  constructor(goTo: (place: Place) => void) {
    this.goTo = goTo;
  }

  private line(severity: string, text: string, place?: Place): HTMLElement {
    const onclick = (): void => this.goTo(place!);
    const link = place ? [create("button", { className: "place", onclick }, `${place.module}:${place.line}`), " "] : [];
    return create("div", { className: `message ${severity}` }, ...link, text);
  }

  private add(piece: Node | string): void {
    if (this.pending.length >= 2 * KEPT_PIECES) this.pending.splice(0, KEPT_PIECES);
    if (this.pending.push(piece) === 1) setTimeout(() => this.flush(), 50);
  }

  private flush(): void {
    this.output.append(...this.pending.splice(0));
    for (let extra = this.output.childNodes.length - KEPT_PIECES; extra > 0; extra--) this.output.firstChild!.remove();
    this.output.parentElement!.scrollTop = this.output.parentElement!.scrollHeight;
  }

  setStatus(text: string): void {
    byId("status").textContent = text;
  }

  showProblems(diagnostics: readonly Diagnostic[]): void {
    const lines = diagnostics.map((each) => this.line(each.severity, [each.message, each.hint].join(" ").trim(), each));
    byId("problems").replaceChildren(...lines.map((line) => create("li", {}, line)));
    if (lines.length > 0) this.output.parentElement!.scrollTop = 0;
  }

  clear(): void {
    this.pending = [];
    this.output.replaceChildren();
  }

  print(text: string): void {
    this.add(text);
  }

  warn(text: string): void {
    this.add(this.line("warning", text));
  }

  fail(thrown: unknown): void {
    const error: Error & Partial<BasicError> = thrown instanceof Error ? thrown : new Error(String(thrown));
    const text = `${error.number === undefined ? "" : `Error ${error.number}: `}${error.message} ${error.hint ?? ""}`;
    this.add(this.line("error", text.trim(), error.frames?.[0]));
  }
}
