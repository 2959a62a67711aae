/** Forms in text documents, spreadsheets and drawings. */
import { registerShapeContent } from "../../filters/odf/drawing/content.ts";
import { registerFormFilter } from "../../filters/odf/form/hooks.ts";
import { readControlShape, readForms } from "../../filters/odf/form/read.ts";
import { writeControlShape, writeForms } from "../../filters/odf/form/write.ts";
import { formNames } from "../../uno/built/form.ts";
import {
  byName,
  illegalArgument,
  once,
  registerServices,
  requireInstance,
  type UnoObject,
  type UnoValue,
} from "../../uno/kit.ts";
import type { Controller } from "../document/api/controller.ts";
import type { OfficeDocument } from "../document/api/document.ts";
import { globalListeners } from "../document/api/events.ts";
import { type Command, registerCommands } from "../document/commands.ts";
import { provideForms } from "../document/form-access.ts";
import { installDocuments } from "../document/index.ts";
import { ALL_KINDS, registerInstances } from "../document/kinds.ts";
import { extendShapes } from "../drawing/api/shape-classes.ts";
import type { SpreadsheetDocument } from "../sheet/api/document.ts";
import { CellBinding, type CellLink, PositionBinding, RangeSource } from "./cell-bindings.ts";
import { formControlClass } from "./classes.ts";
import { FormController } from "./controller.ts";
import { featureNames, FEATURES } from "./features.ts";
import { Form } from "./form.ts";
import { settingsOf } from "./forms.ts";
import { kindOfService } from "./kinds.ts";
import { layerOf } from "./layer.ts";
import { pageOf, quietly } from "./part.ts";
import { controlShapeClass } from "./shape.ts";

function createPart(service: string): UnoObject {
  const kind = kindOfService(service.replace(/^form\.component\./, ""))!;
  return kind === "Form" ? new Form() : new (formControlClass(kind))();
}

/** Takes a form, or its controller. */
function operationsFor(given: UnoValue): UnoObject {
  const form = given instanceof FormController ? given.form : requireInstance(given, Form, "a form or its controller");
  const page = pageOf(form) ?? illegalArgument("The form must be part of a document.");
  return layerOf(page.document).controllerOf(form).FormOperations;
}

function linkFactory(Link: new (document: SpreadsheetDocument) => CellLink) {
  return (document: SpreadsheetDocument, args: readonly UnoValue[]): CellLink => {
    const link = new Link(document);
    if (args.length > 0) link.initialize(args);
    return link;
  };
}

/** As in LibreOffice, a document that a macro opens runs its own macros only if `MacroExecutionMode` lets it. */
function finishOpening(document: OfficeDocument): void {
  const settings = settingsOf(document.model);
  settings.document = document;
  settings.runsMacros = Boolean(byName(document.getArgs()).get("MacroExecutionMode") ?? document.getParent());
  for (const [name, value] of Object.entries(settings.flags ?? {})) document.$setProperty(name, value);
  quietly(() => settings.unfinished.splice(0).forEach((finish) => finish(document)));
  if (document.getParent()) layerOf(document).start();
}

function commands(): Record<string, Command> {
  const table: Record<string, Command> = {
    SwitchControlDesignMode({ document }: Controller, args) {
      const layer = layerOf(document);
      layer.setDesignMode((args.get("SwitchControlDesignMode") as boolean | undefined) ?? layer.isLive);
    },
  };
  for (const feature of featureNames().filter((name) => FEATURES[name][1] !== "")) {
    table[FEATURES[feature][1]] = ({ document }, args) =>
      layerOf(document).activeController?.FormOperations.perform(feature, args.get("Position") as number | undefined);
  }
  return table;
}

const hearOfOpenings = /* @__PURE__ */ once(() => {
  const listener = {
    documentEventOccured({ EventName, Source }: { EventName: string; Source: OfficeDocument }): void {
      if ((EventName === "OnLoad" || EventName === "OnNew") && ALL_KINDS.includes(Source.kind)) finishOpening(Source);
    },
  };
  globalListeners().add(listener);
  return listener;
});

export function installForms(): void {
  installDocuments();
  hearOfOpenings();
  provideForms(layerOf);
  const parts = Object.fromEntries(
    formNames.services
      .filter((service) => service.includes(".component."))
      .map((service) => [service, () => createPart(service)]),
  );
  registerServices({ ...parts, "form.runtime.FormOperations": ([given]) => operationsFor(given) });
  registerInstances(ALL_KINDS, parts);
  registerInstances(["scalc"], {
    "table.CellValueBinding": linkFactory(CellBinding),
    "table.ListPositionCellBinding": linkFactory(PositionBinding),
    "table.CellRangeListSource": linkFactory(RangeSource),
  });
  registerCommands(ALL_KINDS, commands());
  extendShapes("Control", controlShapeClass);
  registerShapeContent("Control", { read: readControlShape, write: writeControlShape });
  registerFormFilter({ read: readForms, write: writeForms });
}
