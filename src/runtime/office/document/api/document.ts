import { findDeclaration } from "../../../uno/core/idl.ts";
import {
  byName,
  Enumeration,
  fullName,
  type NamedValue,
  noSuchElement,
  notBuilt,
  type PropertyTable,
  ScriptProvider,
  throwUno,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import { instancesOf, KINDS } from "../kinds.ts";
import type { DocumentModel } from "../model/document-model.ts";
import { Style } from "../model/styles.ts";
import { DocumentUiManager } from "../ui/document-manager.ts";
import type { Controller } from "./controller.ts";
import { DocumentLibraries } from "./libraries.ts";
import { printDocument, Printer } from "./printer.ts";
import { DocumentProperties } from "./properties.ts";
import { StorableDocument } from "./storable-document.ts";
import { StyleFamilies } from "./style-families.ts";
import { styleObject } from "./style.ts";
import { UndoManager } from "./undo-manager.ts";

const [JOB_STARTED, JOB_SPOOLED] = [0, 2];

let documentCount = 0;

/** The base of every kind of document: its view, and the parts that it hands out. A subclass adds its services, and makes its controller. */
export abstract class OfficeDocument<Model extends DocumentModel = DocumentModel> extends StorableDocument<Model> {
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

  readonly serialNumber = ++documentCount;
  readonly AllowMacroExecution = true;
  private controllerLocks = 0;

  protected abstract createController(): Controller;

  get BasicLibraries(): DocumentLibraries {
    return this.libraries.modules;
  }

  get DialogLibraries(): DocumentLibraries {
    return this.libraries.dialogs;
  }

  private get libraries(): Record<"modules" | "dialogs", DocumentLibraries> {
    return this.part(DocumentLibraries, () => ({
      modules: new DocumentLibraries(this, "modules"),
      dialogs: new DocumentLibraries(this, "dialogs"),
    }));
  }

  getScriptProvider(): ScriptProvider {
    return new ScriptProvider();
  }

  getIdentifier(): string {
    return KINDS[this.kind].service;
  }

  addCloseListener(listener: object | null): void {
    this.$listeners("close").add(listener);
  }

  removeCloseListener(listener: object | null): void {
    this.$listeners("close").remove(listener);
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

  get ScriptContainer(): this {
    return this;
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

  getUIConfigurationManager(): DocumentUiManager {
    return this.part(DocumentUiManager, () => new DocumentUiManager(this));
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
