import { childElements, element, firstChild, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import {
  byName,
  Enumeration,
  Listeners,
  NameAccess,
  type NamedValue,
  noSuchElement,
  propertyValues,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { DocumentModel } from "../model/document-model.ts";
import { textArgument } from "../media-descriptor.ts";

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

const OLD_ADDRESS = /^macro:\/\/(\.?)\/([^(]*)/;

/** A `script:event-listener` as `getByName` gives it. The old form names a Basic macro and where its library is. */
export function describeBinding({ attributes }: XmlElement): NamedValue[] | undefined {
  const [location, MacroName] = attributes["script:macro-name"]?.split(/:(?=[^:]*$)/) ?? [];
  const Script = attributes["xlink:href"];
  const fields =
    MacroName === undefined
      ? Script !== undefined && { EventType: "Script", Script }
      : {
          MacroName,
          Library: location,
          Script: `macro://${location === "document" ? "." : ""}/${MacroName}()`,
          EventType: "StarBasic",
        };
  return fields ? propertyValues(fields) : undefined;
}

/** No element where the description names no macro. */
export function writeBinding(odfName: string, description: UnoValue): XmlElement[] {
  const given = byName(Array.isArray(description) ? (description as NamedValue[]) : []);
  const script = textArgument(given, "Script");
  const [, inDocument, macro = textArgument(given, "MacroName")] = OLD_ADDRESS.exec(script) ?? [];
  if (!script && !macro) return [];
  const isOwn =
    inDocument === undefined ? !/^(application|StarOffice)$/.test(textArgument(given, "Library")) : inDocument !== "";
  const target: XmlAttributes = macro
    ? { "script:language": "ooo:Basic", "script:macro-name": `${isOwn ? "document" : "application"}:${macro}` }
    : { "script:language": "ooo:script", "xlink:href": script, "xlink:type": "simple" };
  return [element("script:event-listener", { "script:event-name": odfName, ...target })];
}

/** The macros that a document binds to its events. */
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
    return binding && describeBinding(binding);
  }

  /** The address of the event's macro, or an empty text. */
  macroFor(name: string): string {
    const isBound = this.model.kept.scripts && firstChild(this.model.kept.scripts, "office:event-listeners");
    return textArgument(byName((isBound && this.elementNamed(name)) || []), "Script");
  }

  replaceByName(name: string, description: UnoValue): void {
    if (!this.hasByName(name)) noSuchElement(name);
    const bindings = this.bindings();
    bindings.children = childElements(bindings).filter(
      ({ attributes }) => attributes["script:event-name"] !== EVENTS[name],
    );
    bindings.children.push(...writeBinding(EVENTS[name]!, description));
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
  private readonly documents: () => UnoValue[];

  constructor(documents: () => UnoValue[]) {
    super();
    this.documents = documents;
  }

  createEnumeration(): Enumeration {
    return new Enumeration(this.documents());
  }

  has(document: UnoValue): boolean {
    return this.documents().includes(document);
  }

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
