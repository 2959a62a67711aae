import { struct } from "../../../uno/kit.ts";
import { isInDocument, runBoundMacro, warnOfAbsentMacro } from "../bound-macros.ts";
import type { DocumentModel } from "../model/document-model.ts";
import type { Controller } from "./controller.ts";
import { DocumentEvents, globalListeners } from "./events.ts";
import { LocatedDocument } from "./located-document.ts";

/** When a macro closes a document, LibreOffice runs no macro of these. */
const SILENT_EVENTS = ["OnViewClosed", "OnUnload"];

/** The second layer of `OfficeDocument`: the modified flag and the events, with who hears of them. */
export abstract class ObservedDocument<Model extends DocumentModel> extends LocatedDocument<Model> {
  /** The program's own document is `opening` until the program starts, whose entry stands in for the macros of loading. */
  macroRole: "other" | "opening" | "owner" = "other";
  protected view: Controller | undefined;
  /** The flag as it was when `disableSetModified` was called. */
  private frozenModified: boolean | undefined;

  isModified(): boolean {
    return this.frozenModified ?? this.model.isModified;
  }

  setModified(isModified: boolean): void {
    if (this.frozenModified !== undefined || this.model.isModified === isModified) return;
    this.model.isModified = isModified;
    this.model.onChange?.();
  }

  isSetModifiedEnabled(): boolean {
    return this.frozenModified === undefined;
  }

  disableSetModified(): boolean {
    const wasEnabled = this.isSetModifiedEnabled();
    this.frozenModified = this.isModified();
    return wasEnabled;
  }

  enableSetModified(): boolean {
    const wasEnabled = this.isSetModifiedEnabled();
    this.model.isModified = this.isModified();
    this.frozenModified = undefined;
    return wasEnabled;
  }

  addModifyListener(listener: object | null): void {
    const listeners = this.$listeners("modify");
    listeners.add(listener);
    this.model.onChange = () => void listeners.notify("modified", { Source: this });
  }

  removeModifyListener(listener: object | null): void {
    this.$listeners("modify").remove(listener);
  }

  addDocumentEventListener(listener: object | null): void {
    this.$listeners("document").add(listener);
  }

  removeDocumentEventListener(listener: object | null): void {
    this.$listeners("document").remove(listener);
  }

  /** Tells the listeners of an event such as `OnSave`. The two kinds of event listener share one `addEventListener`. */
  broadcast(EventName: string): void {
    const event = { Source: this, EventName, ViewController: this.view ?? null };
    for (const listeners of [this.$listeners("document"), this.$listeners("dispose"), globalListeners()]) {
      listeners.notify("documentEventOccured", event);
      listeners.notify("notifyEvent", event);
    }
    if (!SILENT_EVENTS.includes(EventName)) this.runEventMacro(event);
  }

  /** As in LibreOffice, only where loading allowed macros. Another document's own macros were never compiled. */
  private runEventMacro(event: { EventName: string }): void {
    const mayRun = this.args.get("MacroExecutionMode") && this.macroRole !== "opening";
    const address = mayRun ? this.getEvents().macroFor(event.EventName) : "";
    if (!address) return;
    const holder = `The event ${event.EventName} of ${this.getTitle()}`;
    if (isInDocument(address) && this.macroRole !== "owner") warnOfAbsentMacro(holder, address);
    else runBoundMacro(this, holder, address, struct("document.DocumentEvent", event));
  }

  getEvents(): DocumentEvents {
    return this.part(DocumentEvents, () => new DocumentEvents(this.model));
  }
}
