import { illegalArgument, noSuchElement, type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import { formAccess } from "../form-access.ts";
import { Dispatch } from "./dispatch.ts";
import type { OfficeDocument } from "./document.ts";
import type { Frame } from "./frame.ts";
import { StatusIndicator } from "./status-indicator.ts";

/** The base of a document's one view. A subclass adds its services and the selection. */
export abstract class Controller<Document extends OfficeDocument = OfficeDocument> extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: [
      "frame.XController2",
      "frame.XDispatchProvider",
      "frame.XTitle",
      "view.XSelectionSupplier",
      "view.XFormLayerAccess",
      "task.XStatusIndicatorSupplier",
      "awt.XUserInputInterception",
      "ui.XContextMenuInterception",
      "frame.XInfobarProvider",
    ],
  };

  readonly document: Document;
  readonly ViewControllerName = "Default";
  frame: Frame | null = null;
  private infobars: Set<string> | undefined;
  private givenTitle: string | undefined;

  constructor(document: Document) {
    super();
    this.document = document;
  }

  abstract getSelection(): UnoValue;
  abstract select(selection: UnoValue): boolean;

  /** Goes to what `JumpMark`, or the part of a URL after `#`, names. What it does not find is ignored. */
  jumpTo?(mark: string): void;

  /** A subclass calls it after each change of the selection. */
  selectionChanged(): void {
    this.$listeners("selection").notify("selectionChanged", { Source: this });
  }

  addSelectionChangeListener(listener: object | null): void {
    this.$listeners("selection").add(listener);
  }

  removeSelectionChangeListener(listener: object | null): void {
    this.$listeners("selection").remove(listener);
  }

  getModel(): Document {
    return this.document;
  }

  getFrame(): Frame | null {
    return this.frame;
  }

  get ComponentWindow(): UnoObject | null {
    return this.frame?.getComponentWindow() ?? null;
  }

  getControl(model: UnoValue): UnoValue {
    return formAccess(this.document).getControl(model);
  }

  getFormController(form: UnoValue): UnoValue {
    return formAccess(this.document).getFormController(form);
  }

  isFormDesignMode(): boolean {
    return formAccess(this.document).isDesignMode();
  }

  setFormDesignMode(isDesigned: boolean): void {
    formAccess(this.document).setDesignMode(isDesigned);
  }

  getTitle(): string {
    return this.givenTitle ?? this.document.getTitle();
  }

  setTitle(title: string): void {
    this.givenTitle = title;
  }

  suspend(): boolean {
    return true;
  }

  getStatusIndicator(): StatusIndicator {
    return new StatusIndicator();
  }

  queryDispatch(_url?: unknown, target = ""): Dispatch {
    return new Dispatch(this, target);
  }

  appendInfobar(id: string): void {
    if (this.hasInfobar(id)) illegalArgument(`There is already an infobar "${id}".`);
    (this.infobars ??= new Set()).add(id);
  }

  hasInfobar(id: string): boolean {
    return this.infobars?.has(id) ?? false;
  }

  updateInfobar(id: string): void {
    if (!this.hasInfobar(id)) noSuchElement(id);
  }

  removeInfobar(id: string): void {
    if (!this.infobars?.delete(id)) noSuchElement(id);
  }

  // No window is shown, so these handlers never have a key or a click to handle.
  addKeyHandler(): void {}
  removeKeyHandler(): void {}
  addMouseClickHandler(): void {}
  removeMouseClickHandler(): void {}
  registerContextMenuInterceptor(): void {}
  releaseContextMenuInterceptor(): void {}

  override dispose(): void {
    super.dispose();
    this.frame?.release(this);
  }
}
