/** What all kinds of document share. An area imports from here, and its model from `model/`. */
import { once, registerServices } from "../../uno/kit.ts";
import { desktop } from "./api/desktop.ts";
import { DispatchHelper } from "./api/dispatch.ts";
import type { OfficeDocument } from "./api/document.ts";
import { GlobalEventBroadcaster } from "./api/events.ts";
import { GraphicHolder, GraphicProvider } from "./api/graphic.ts";
import { DocumentProperties } from "./api/properties.ts";
import { DocumentSettings } from "./api/settings.ts";
import { StorageFactory } from "./api/storage.ts";
import { registerCommands } from "./commands.ts";
import { commonCommands } from "./common-commands.ts";
import { ALL_KINDS, registerInstances } from "./kinds.ts";
import { DocumentModel } from "./model/document-model.ts";
import { ModuleManager } from "./api/module-manager.ts";
import { FilterFactory, TypeDetection } from "./api/filter-factory.ts";
import { ModuleUiManagerSupplier } from "./ui/manager.ts";
import { Shortcuts } from "./ui/shortcuts.ts";

export { Controller } from "./api/controller.ts";
export { desktop } from "./api/desktop.ts";
export { OfficeDocument } from "./api/document.ts";
export { Frame } from "./api/frame.ts";
export { GraphicObject, graphicOf, loadGraphic } from "./api/graphic.ts";
export { StyleObject, styleObject } from "./api/style.ts";
export { type Command, registerCommands } from "./commands.ts";
export { type Filter, type FilterCall, type FilterInput, registerFilter } from "./filters.ts";
export {
  currentDocument,
  type FilterOptions,
  openDocument,
  type OpenOptions,
  saveDocument,
  saveDocumentAs,
} from "./javascript.ts";
export { ALL_KINDS, type KindName, registerDocumentKind, registerInstances, registerOdfFilters } from "./kinds.ts";
export { DocumentModel } from "./model/document-model.ts";
export { type Graphic, graphicFrom, naturalSize, pixelSize } from "./model/graphic.ts";
export { Style, StyleFamily, type StyleFamilyDefinition } from "./model/styles.ts";
export type { UndoAction } from "./model/undo.ts";
export { pageProperties, throughTwips } from "./page-properties.ts";

let isInstalled = false;

export function installDocuments(): void {
  if (isInstalled) return;
  isInstalled = true;
  const broadcaster = once(() => new GlobalEventBroadcaster(() => desktop().documents()));
  registerServices({
    "frame.Desktop": desktop,
    "frame.ModuleManager": () => new ModuleManager(),
    "ui.ModuleUIConfigurationManagerSupplier": () => new ModuleUiManagerSupplier(),
    "ui.theModuleUIConfigurationManagerSupplier": () => new ModuleUiManagerSupplier(),
    "ui.GlobalAcceleratorConfiguration": once(() => new Shortcuts()),
    "embed.StorageFactory": () => new StorageFactory(),
    "graphic.GraphicObject": () => new GraphicHolder(),
    "document.TypeDetection": () => new TypeDetection(),
    "document.FilterFactory": () => new FilterFactory(),
    "frame.DispatchHelper": () => new DispatchHelper(),
    "frame.GlobalEventBroadcaster": broadcaster,
    "frame.theGlobalEventBroadcaster": broadcaster,
    "document.DocumentProperties": () => new DocumentProperties(new DocumentModel()),
    "graphic.GraphicProvider": () => new GraphicProvider(),
  });
  const settings = ({ model }: OfficeDocument): DocumentSettings => new DocumentSettings(model);
  registerInstances(ALL_KINDS, { "document.Settings": settings });
  registerInstances(["swriter"], { "text.DocumentSettings": settings });
  registerInstances(["sdraw"], { "drawing.DocumentSettings": settings });
  registerInstances(["simpress"], { "presentation.DocumentSettings": settings });
  registerCommands(ALL_KINDS, commonCommands());
}
