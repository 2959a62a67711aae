import type { ControlAction, ControlState } from "../../host/controls.ts";
import { currentHost } from "../../host/current.ts";
import type { UnoDescription } from "../../uno/kit.ts";
import { Control } from "./control.ts";

interface Selection {
  readonly Min: number;
  readonly Max: number;
}

const ordered = ({ Min, Max }: Selection): [number, number] => [Math.min(Min, Max), Math.max(Min, Max)];

/** A text field, and the base of all that can be typed into. */
export class Edit extends Control {
  static override readonly uno: UnoDescription = { services: ["awt.UnoControlEdit", "stardiv.vcl.control.Edit"] };
  private selection: Selection = { Min: 0, Max: 0 };

  protected override $details(): Partial<ControlState> {
    const { Min, Max } = this.getSelection();
    return {
      text: this.$shownText(),
      selection: [Min, Max],
      maxLength: this.getMaxTextLen(),
      isPassword: this.model.$number("EchoChar") !== 0,
    };
  }

  protected override $modelChanged(property: string): void {
    super.$modelChanged(property);
    if (property === "Text") this.selection = { Min: 0, Max: 0 };
  }

  protected $shownText(): string {
    return this.$localized(this.getText());
  }

  override $handle(action: ControlAction): void {
    if (action.type === "caret") this.selection = { Min: action.selection[0], Max: action.selection[1] };
    if (action.type !== "text") return;
    const typed = this.model.$flag("MultiLine") ? action.text : action.text.replace(/[\r\n]/g, "");
    // Text that code made longer than the limit can still be shortened.
    const text = typed.slice(0, Math.max(this.getMaxTextLen() || Infinity, this.$shownText().length));
    const [Min, Max] = action.selection ?? [text.length, text.length];
    if (this.$accepts(text)) {
      this.$typed(text);
      this.selection = { Min, Max };
      this.$textChanged();
    }
    this.$redraw();
  }

  /** Whether a strict field lets a person type this. */
  protected $accepts(_text: string): boolean {
    return true;
  }

  protected $typed(text: string): void {
    this.$storeText(text);
  }

  protected $storeText(text: string): void {
    this.model.$setProperty("Text", text);
  }

  protected $textChanged(): void {
    this.$fire("Text", "textChanged");
  }

  getText(): string {
    return this.model.$string("Text");
  }

  setText(text: string): void {
    this.selection = { Min: 0, Max: 0 };
    this.$storeText(text);
    this.$textChanged();
  }

  insertText(place: Selection, inserted: string): void {
    const [text, [start, end]] = [this.getText(), ordered(place)];
    this.setText(text.slice(0, Math.max(start, 0)) + inserted + text.slice(Math.max(end, 0)));
    this.setSelection({ Min: start + inserted.length, Max: start + inserted.length });
  }

  getSelection(): Selection {
    const { length } = this.$shownText();
    const clipped = (position: number): number => Math.max(0, Math.min(position, length));
    return { Min: clipped(this.selection.Min), Max: clipped(this.selection.Max) };
  }

  setSelection(selection: Selection): void {
    this.selection = selection;
    this.$redraw();
  }

  getSelectedText(): string {
    return this.$shownText().slice(...ordered(this.getSelection()));
  }

  isEditable(): boolean {
    return !this.model.$flag("ReadOnly");
  }

  setEditable(isEditable: boolean): void {
    this.model.$setProperty("ReadOnly", !isEditable);
  }

  getMaxTextLen(): number {
    return this.model.$number("MaxTextLen");
  }

  setMaxTextLen(length: number): void {
    if (this.model.$hasProperty("MaxTextLen")) this.model.$setProperty("MaxTextLen", length);
  }

  override getPreferredSize(): { Width: number; Height: number } {
    const { Width, Height } = this.getMinimumSize();
    return { Width: Width + 12, Height: Height + 18 };
  }
}

export class FileControl extends Edit {
  /** A click is one on its Browse button. */
  override $handle(action: ControlAction): void {
    if (action.type !== "click") return super.$handle(action);
    const request = { title: "", folder: "", purpose: "open", defaultName: "", filters: [], multiple: false } as const;
    const [picked] = currentHost().pickFiles(request);
    if (picked !== undefined) this.setText(picked);
  }
}
