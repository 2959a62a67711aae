import { childElements, element, firstChild, type XmlElement } from "../../../package/xml.ts";
import {
  byName,
  Listeners,
  NameAccess,
  type NamedValue,
  noSuchElement,
  propertyValue,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { DocumentModel } from "../model/document-model.ts";

/** With their names in a file. */
const EVENTS: Readonly<Record<string, string>> = {
  OnStartApp: "office:start-app",
  OnCloseApp: "office:close-app",
  OnCreate: "office:create",
  OnNew: "office:new",
  OnLoadFinished: "office:load-finished",
  OnLoad: "dom:load",
  OnPrepareUnload: "office:prepare-unload",
  OnUnload: "dom:unload",
  OnSave: "office:save",
  OnSaveDone: "office:save-done",
  OnSaveFailed: "office:save-failed",
  OnSaveAs: "office:save-as",
  OnSaveAsDone: "office:save-as-done",
  OnSaveAsFailed: "office:save-as-failed",
  OnCopyTo: "office:copy-to",
  OnCopyToDone: "office:copy-to-done",
  OnCopyToFailed: "office:copy-to-failed",
  OnFocus: "dom:DOMFocusIn",
  OnUnfocus: "dom:DOMFocusOut",
  OnPrint: "office:print",
  OnViewCreated: "office:view-created",
  OnPrepareViewClosing: "office:prepare-view-closing",
  OnViewClosed: "office:view-close",
  OnModifyChanged: "office:modify-changed",
  OnTitleChanged: "office:title-changed",
  OnVisAreaChanged: "office:visarea-changed",
  OnModeChanged: "office:mode-changed",
  OnStorageChanged: "office:storage-changed",
};

/** The macros that a document binds to its events. They are stored with it, and are not run here. */
export class DocumentEvents extends NameAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XNameReplace"] };
  private readonly model: DocumentModel;

  constructor(model: DocumentModel) {
    super();
    this.model = model;
  }

  private bindings(): XmlElement {
    const scripts = (this.model.kept.scripts ??= element("office:scripts"));
    if (!firstChild(scripts, "office:event-listeners")) scripts.children.push(element("office:event-listeners"));
    return firstChild(scripts, "office:event-listeners")!;
  }

  override getElementType(): string {
    return "[]beans.PropertyValue";
  }

  getElementNames(): string[] {
    return Object.keys(EVENTS);
  }

  override hasByName(name: string): boolean {
    return Object.hasOwn(EVENTS, name);
  }

  /** An event with no macro is void. */
  override getByName(name: string): UnoValue {
    return this.hasByName(name) && !this.elementNamed(name) ? undefined : super.getByName(name);
  }

  protected elementNamed(name: string): NamedValue[] | undefined {
    const binding = childElements(this.bindings()).find(
      ({ attributes }) => attributes["script:event-name"] === EVENTS[name],
    );
    const script = binding?.attributes["xlink:href"];
    return script === undefined ? undefined : [propertyValue("EventType", "Script"), propertyValue("Script", script)];
  }

  replaceByName(name: string, description: UnoValue): void {
    if (!this.hasByName(name)) noSuchElement(name);
    const bindings = this.bindings();
    bindings.children = childElements(bindings).filter(
      ({ attributes }) => attributes["script:event-name"] !== EVENTS[name],
    );
    const script = byName(Array.isArray(description) ? (description as NamedValue[]) : []).get("Script");
    if (typeof script === "string" && script !== "") {
      const link = { "xlink:href": script, "xlink:type": "simple" };
      const attributes = { "script:language": "ooo:script", "script:event-name": EVENTS[name]!, ...link };
      bindings.children.push(element("script:event-listener", attributes));
    }
    this.model.changed();
  }
}

let listeners: Listeners | undefined;

/** Those that hear the events of all documents. */
export function globalListeners(): Listeners {
  return (listeners ??= new Listeners());
}

export class GlobalEventBroadcaster extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["frame.GlobalEventBroadcaster"],
    interfaces: ["document.XEventBroadcaster"],
  };

  addDocumentEventListener(listener: object | null): void {
    globalListeners().add(listener);
  }

  removeDocumentEventListener(listener: object | null): void {
    globalListeners().remove(listener);
  }

  override addEventListener(listener: object | null): void {
    globalListeners().add(listener);
  }

  override removeEventListener(listener: object | null): void {
    globalListeners().remove(listener);
  }
}
