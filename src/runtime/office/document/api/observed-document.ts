import { struct, type UnoValue } from "../../../uno/kit.ts";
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

  /** As in LibreOffice, a read-only document can be changed, and never counts as modified. */
  isModified(): boolean {
    return !this.isReadonly() && (this.frozenModified ?? this.model.isModified);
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
    if (SILENT_EVENTS.includes(EventName) || !this.mayRunMacros) return;
    const address = this.getEvents().macroFor(EventName);
    if (address) this.runMacroOfEvent(EventName, address, [struct("document.DocumentEvent", event)]);
  }

  /** As in LibreOffice, only where loading allowed macros. */
  private get mayRunMacros(): boolean {
    return Boolean(this.args.get("MacroExecutionMode")) && this.macroRole !== "opening";
  }

  /** Gives the macro's result. Another document's own macros were never compiled. */
  runMacroOfEvent(eventName: string, address: string, args: readonly UnoValue[]): UnoValue {
    if (!this.mayRunMacros) return undefined;
    const holder = `The event ${eventName} of ${this.getTitle()}`;
    if (isInDocument(address) && this.macroRole !== "owner") return void warnOfAbsentMacro(holder, address);
    return runBoundMacro(this, holder, address, ...args);
  }

  getEvents(): DocumentEvents {
    return this.part(DocumentEvents, () => new DocumentEvents(this.model));
  }
}
