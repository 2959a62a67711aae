import { currentHost } from "../../../host/current.ts";
import {
  BasicLibraries,
  byName,
  DialogLibraries,
  Enumeration,
  fullName,
  type NamedValue,
  noSuchElement,
  notBuilt,
  propertyValue,
  type PropertyTable,
  ScriptProvider,
  struct,
  throwUno,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { findDeclaration } from "../../../uno/core/idl.ts";
import { isInDocument, runBoundMacro, warnOfAbsentMacro } from "../bound-macros.ts";
import { instancesOf, type KindName, KINDS } from "../kinds.ts";
import { type Arguments, fileNameOf, textArgument } from "../loading.ts";
import type { DocumentModel } from "../model/document-model.ts";
import { dateTimeAt } from "../model/metadata.ts";
import { Style } from "../model/styles.ts";
import { cannotStore, storeDocument } from "../storing.ts";
import type { Controller } from "./controller.ts";
import { DocumentEvents, globalListeners } from "./events.ts";
import { printDocument, Printer } from "./printer.ts";
import { DocumentProperties } from "./properties.ts";
import { StyleFamilies } from "./style-families.ts";
import { styleObject } from "./style.ts";
import { UndoManager } from "./undo-manager.ts";
import { type Storage, storageOf } from "./storage.ts";
import type { Filter } from "../filters.ts";

/** These hold for one call, and are not remembered. */
const PASSING_ARGUMENTS = ["InputStream", "OutputStream", "Stream", "Password", "Overwrite", "JumpMark", "URL"];

/** These stay when the document is stored under another name. */
const LASTING_ARGUMENTS = ["Hidden", "MacroExecutionMode"];

/** When a macro closes a document, LibreOffice runs no macro of these. */
const SILENT_EVENTS = ["OnViewClosed", "OnUnload"];

const [JOB_STARTED, JOB_SPOOLED] = [0, 2];

let documentCount = 0;

/** The base of every kind of document. A subclass adds its services, and makes its controller. */
export abstract class OfficeDocument<Model extends DocumentModel = DocumentModel> extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["document.OfficeDocument"],
    interfaces: [
      ...["frame.XModel2", "frame.XStorable2", "frame.XTitle", "frame.XModule", "util.XCloseable", "util.XModifiable2"],
      ...["view.XPrintable", "lang.XMultiServiceFactory", "style.XStyleFamiliesSupplier", "document.XEventsSupplier"],
      ...["document.XDocumentPropertiesSupplier", "document.XUndoManagerSupplier", "document.XEmbeddedScripts"],
      ...["document.XDocumentEventBroadcaster", "document.XEventBroadcaster", "document.XViewDataSupplier"],
      ...["script.provider.XScriptProviderSupplier", "document.XScriptInvocationContext", "container.XChild"],
      ...["document.XStorageBasedDocument", "document.XDocumentSubStorageSupplier", "view.XPrintJobBroadcaster"],
      ...["ui.XUIConfigurationManagerSupplier", "rdf.XDocumentMetadataAccess"],
    ],
    unbuilt: ["BuildId", "CmisProperties", "AllVersions", "TransferDataFlavors", "Links"],
    properties: {
      RuntimeUID: { type: "string", get: (document) => String(document.serialNumber) },
      HasValidSignatures: { type: "boolean", get: () => false },
    } satisfies PropertyTable<OfficeDocument>,
  };

  abstract readonly kind: KindName;
  readonly model: Model;
  readonly serialNumber = ++documentCount;
  readonly AllowMacroExecution = true;
  /** The number in `Untitled 1`, which the desktop gives it. */
  untitledNumber = 0;
  isClosed = false;
  /** That of its file, with which `store` writes it again. */
  password = "";
  /** The program's own document is `opening` until the program starts, whose entry stands in for the macros of loading. */
  macroRole: "other" | "opening" | "owner" = "other";
  private url = "";
  private args: Arguments = new Map();
  private isReadOnly = false;
  private givenTitle: string | undefined;
  private view: Controller | undefined;
  private controllerLocks = 0;
  /** The flag as it was when `disableSetModified` was called. */
  private frozenModified: boolean | undefined;
  private readonly parts = new Map<object, unknown>();

  constructor(model: Model) {
    super();
    this.model = model;
  }

  protected abstract createController(): Controller;

  /** What `create` makes, once for each document. It is known by `key`, such as its class. */
  part<Part>(key: object, create: () => Part): Part {
    if (!this.parts.has(key)) this.parts.set(key, create());
    return this.parts.get(key) as Part;
  }

  locate(url: string, args: Arguments, isReadOnly: boolean): void {
    this.url = url;
    this.args = new Map([...args].filter(([name]) => !PASSING_ARGUMENTS.includes(name)));
    this.isReadOnly = isReadOnly;
  }

  get isHidden(): boolean {
    return Boolean(this.args.get("Hidden"));
  }

  get BasicLibraries(): UnoObject {
    return BasicLibraries();
  }

  get DialogLibraries(): UnoObject {
    return DialogLibraries();
  }

  getScriptProvider(): ScriptProvider {
    return new ScriptProvider();
  }

  getIdentifier(): string {
    return KINDS[this.kind].service;
  }

  getURL(): string {
    return this.url;
  }

  getLocation(): string {
    return this.url;
  }

  hasLocation(): boolean {
    return this.url !== "";
  }

  isReadonly(): boolean {
    return this.isReadOnly;
  }

  getArgs(): NamedValue[] {
    const location: [string, UnoValue][] = this.url ? [["URL", this.url]] : [];
    return [...location, ...this.args].map(([name, value]) => propertyValue(name, value));
  }

  attachResource(url: string, args: readonly NamedValue[]): boolean {
    this.locate(url, byName(args), this.isReadOnly);
    return true;
  }

  getTitle(): string {
    const given = this.givenTitle ?? (this.args.get("DocumentTitle") as string | undefined);
    return given ?? (this.url ? fileNameOf(this.url) : `Untitled ${this.untitledNumber}`);
  }

  setTitle(title: string): void {
    this.givenTitle = title;
  }

  store(): void {
    if (!this.url) cannotStore("The document has no location yet: storeAsURL gives it one.");
    if (this.isReadOnly) cannotStore(`${this.url} was opened read-only.`);
    this.save("OnSave", this.url, new Map([...this.args, ["Password", this.password]]));
  }

  storeSelf(): void {
    this.store();
  }

  storeAsURL(url: string, args: readonly NamedValue[]): void {
    const given = byName(args);
    for (const name of LASTING_ARGUMENTS) if (this.args.get(name)) given.set(name, this.args.get(name));
    this.save("OnSaveAs", url, given);
  }

  storeToURL(url: string, args: readonly NamedValue[]): void {
    this.requireOpen();
    this.broadcast("OnCopyTo");
    this.write("OnCopyTo", url, byName(args));
    this.broadcast("OnCopyToDone");
  }

  private write(event: string, url: string, args: Arguments): Filter {
    try {
      return storeDocument(this, url, args);
    } catch (error) {
      this.broadcast(`${event}Failed`);
      throw error;
    }
  }

  private save(event: string, url: string, args: Arguments): void {
    this.requireOpen();
    this.broadcast(event);
    const { metadata } = this.model;
    if (this.isModified()) {
      metadata.ModificationDate = dateTimeAt(currentHost().now());
      metadata.EditingCycles++;
    }
    const filter = this.write(event, url, args);
    this.locate(url.startsWith("private:") ? this.url : url, new Map([...args, ["FilterName", filter.name]]), false);
    if (!url.startsWith("private:")) this.password = textArgument(args, "Password");
    this.setModified(false);
    this.broadcast(`${event}Done`);
  }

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

  addCloseListener(listener: object | null): void {
    this.$listeners("close").add(listener);
  }

  removeCloseListener(listener: object | null): void {
    this.$listeners("close").remove(listener);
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

  private requireOpen(): void {
    if (this.isClosed) throwUno("lang.DisposedException", "The document has been closed.");
  }

  close(deliverOwnership: boolean): void {
    if (this.isClosed) return;
    this.$listeners("close").notify("queryClosing", { Source: this }, deliverOwnership);
    this.$listeners("close").notify("notifyClosing", { Source: this });
    this.dispose();
  }

  override dispose(): void {
    if (this.isClosed) return;
    if (this.view) this.broadcast("OnViewClosed");
    this.broadcast("OnUnload");
    this.isClosed = true;
    this.view?.dispose();
    super.dispose();
  }

  getCurrentController(): Controller {
    this.requireOpen();
    return (this.view ??= this.createController());
  }

  /** A document has one controller, so this only checks that it is that one. */
  setCurrentController(controller: object | null): void {
    if (controller !== this.getCurrentController()) noSuchElement("such a controller");
  }

  getControllers(): Enumeration {
    return new Enumeration([this.getCurrentController()]);
  }

  getAvailableViewControllerNames(): string[] {
    return [this.getCurrentController().ViewControllerName];
  }

  /** The database document that it is a form of. */
  getParent(): object | null {
    return (this.args.get("Parent") as object | undefined) ?? null;
  }

  get ScriptContainer(): this {
    return this;
  }

  getDocumentStorage(): Storage {
    return storageOf(this);
  }

  getDocumentSubStoragesNames(): string[] {
    const storage = storageOf(this);
    return storage.getElementNames().filter((name) => name !== "META-INF" && storage.isStorageElement(name));
  }

  getDocumentSubStorage(name: string, mode: number): object | null {
    const storage = storageOf(this);
    return storage.hasByName(name) ? storage.openStorageElement(name, mode) : null;
  }

  getCurrentSelection(): UnoValue {
    return this.getCurrentController().getSelection();
  }

  lockControllers(): void {
    this.controllerLocks++;
  }

  unlockControllers(): void {
    this.controllerLocks = Math.max(this.controllerLocks - 1, 0);
  }

  hasControllersLocked(): boolean {
    return this.controllerLocks > 0;
  }

  getUndoManager(): UndoManager {
    return this.part(UndoManager, () => new UndoManager(this));
  }

  getDocumentProperties(): DocumentProperties {
    return this.part(DocumentProperties, () => new DocumentProperties(this.model));
  }

  getStyleFamilies(): StyleFamilies {
    return this.part(StyleFamilies, () => new StyleFamilies(this));
  }

  private get printer(): Printer {
    return this.part(Printer, () => new Printer());
  }

  getPrinter(): NamedValue[] {
    return this.printer.describe();
  }

  setPrinter(settings: readonly NamedValue[]): void {
    this.printer.change(byName(settings));
  }

  print(options: readonly NamedValue[]): void {
    this.requireOpen();
    this.broadcast("OnPrint");
    const tell = (State: number): unknown => this.$listeners("print").notify("printJobEvent", { Source: this, State });
    tell(JOB_STARTED);
    printDocument(this, this.printer, byName(options));
    tell(JOB_SPOOLED);
  }

  addPrintJobListener(listener: object | null): void {
    this.$listeners("print").add(listener);
  }

  removePrintJobListener(listener: object | null): void {
    this.$listeners("print").remove(listener);
  }

  createInstance(name: string): object | null {
    return this.createInstanceWithArguments(name, []);
  }

  createInstanceWithArguments(name: string, args: readonly UnoValue[]): object | null {
    this.requireOpen();
    const factory = instancesOf(this.kind).get(name);
    if (factory) return factory(this, args);
    for (const { definition } of this.model.styleFamilies.values()) {
      if (fullName(definition.services[0] ?? "") === name) return styleObject(this, new Style(definition));
    }
    return this.createOtherInstance(name);
  }

  /** For a name that no table has. */
  protected createOtherInstance(name: string): object | null {
    if (findDeclaration(name)?.kind === "service") notBuilt(`In a ${KINDS[this.kind].title} document, ${name}`);
    return throwUno("lang.ServiceNotRegisteredException", `The document has no service named ${name}.`);
  }

  getAvailableServiceNames(): string[] {
    return [...instancesOf(this.kind).keys()];
  }
}
