import type { DocumentFrame, Scene } from "../../document-state.ts";
import { create, replaceIfChanged } from "../dom.ts";
import type { Screen } from "../screen.ts";
import { FormsView } from "./forms.ts";
import { drawingView, textView } from "./paper.ts";
import { sheetView } from "./sheet.ts";
import type { ContentView, Perform } from "./view.ts";

const VIEWS = { sheet: sheetView, text: textView, drawing: drawingView };

/** One document: its content, its controls, and the tabs of its sheets or pages. */
export class DocumentWindow {
  readonly id: number;
  readonly element: HTMLElement;
  private readonly content: ContentView<Scene["content"]>;
  private readonly forms: FormsView;
  private readonly tabs = create("nav", { className: "pages", ariaLabel: "Sheets and pages" });
  private readonly perform: Perform;

  constructor({ id, content }: DocumentFrame, screen: Screen, perform: Perform) {
    this.id = id;
    this.perform = perform;
    this.content = VIEWS[content.kind](perform);
    this.forms = new FormsView(this.content.surface, screen, perform);
    this.element = create("section", { className: "document" }, this.content.element, this.tabs);
  }

  update(frame: DocumentFrame): void {
    const { title, content, controls, tabs, tab, seen } = frame;
    this.element.ariaLabel = title;
    this.tabs.hidden = tabs.length < (content.kind === "sheet" ? 1 : 2);
    replaceIfChanged(this.tabs, tabs, () =>
      tabs.map((name, position) =>
        create("button", { type: "button", onclick: () => void this.perform({ type: "tab", position }) }, name),
      ),
    );
    [...this.tabs.children].forEach((button, position) => (button.ariaCurrent = position === tab ? "page" : null));
    this.content.update(content, frame);
    this.forms.update(controls, seen);
  }
}
