/** Draw and Impress. Shapes for other kinds of document are in `shapes.ts`. */
import { readDrawing } from "../../filters/odf/drawing/read-drawing.ts";
import { writeDrawing } from "../../filters/odf/drawing/write-drawing.ts";
import { once, registerServices } from "../../uno/kit.ts";
import {
  installDocuments,
  registerCommands,
  registerDocumentKind,
  registerFilter,
  registerInstances,
  registerOdfFilters,
} from "../document/index.ts";
import { DrawnNumberingRules } from "../text/drawn/numbering-rules.ts";
import { createBackground, createDefaults } from "./api/background.ts";
import { drawingCommands, presentationCommands } from "./api/commands.ts";
import { DrawDocument, type DrawingDocument, ImpressDocument } from "./api/document.ts";
import { exportSvg, GraphicExportFilter, SVG_TYPE } from "./api/export.ts";
import { createHost } from "./api/host.ts";
import { slideShapeProperties } from "./api/kind-properties.ts";
import { Drawing } from "./model/drawing.ts";
import { createPlaceholder } from "./model/editing.ts";
import { footerField } from "./model/field-text.ts";
import { ROLES } from "./model/kinds.ts";
import { createShape, extendShapes, registerShapeContent, registerShapes, shapeObject } from "./shapes.ts";
import { tableContent } from "../../filters/odf/drawing/table.ts";
import { withTable } from "./table/api.ts";
import { drawnField } from "../text/shared.ts";
import { createPlugin } from "./api/media.ts";

const KINDS = ["sdraw", "simpress"] as const;

let isInstalled = false;

export function installDrawing(): void {
  if (isInstalled) return;
  isInstalled = true;
  installDocuments();
  const host = once(() =>
    createHost({
      layer: "layout",
      description: { services: ["presentation.Shape"], properties: slideShapeProperties() },
    }),
  );
  for (const kind of KINDS) {
    const create = (): Drawing => new Drawing(kind === "simpress", host());
    const documentOf = (model: Drawing): DrawingDocument =>
      new (model.isPresentation ? ImpressDocument : DrawDocument)(model.complete());
    registerDocumentKind(kind, () => documentOf(create()));
    registerOdfFilters<DrawingDocument>(kind, {
      read: (source) => documentOf(readDrawing(source, create())),
      write: ({ model }, target) => writeDrawing(model, target),
    });
    registerFilter({
      name: `${kind.slice(1)}_svg_Export`,
      kind,
      extensions: ["svg"],
      mediaType: SVG_TYPE,
      write: exportSvg,
    });
  }
  registerServices({ "drawing.GraphicExportFilter": () => new GraphicExportFilter() });
  registerShapes(KINDS, host);
  registerInstances(KINDS, {
    "drawing.Background": (document) => createBackground(document),
    "drawing.TableShape": (document) => shapeObject(document, createShape(document.model, host(), "Table")),
    "drawing.Defaults": createDefaults,
    "drawing.MediaShape"(document) {
      const shape = createShape(document.model, host(), "Media");
      shape.foreign.children.push(createPlugin());
      return shapeObject(document, shape);
    },
    "text.NumberingRules": () => new DrawnNumberingRules(),
  });
  registerShapeContent("Table", tableContent);
  extendShapes("Table", withTable);
  for (const [role, [service, kind]] of Object.entries(ROLES)) {
    if (kind === "OLE2" || kind === "Table") continue;
    registerInstances(["simpress"], {
      [`presentation.${service}Shape`]: (document) =>
        shapeObject(document, createPlaceholder(document.model, host(), role)),
    });
  }
  for (const [role, name] of Object.entries({ header: "Header", footer: "Footer", "date-time": "DateTime" })) {
    const create = (): object => drawnField(footerField(role));
    registerInstances(["simpress"], {
      [`presentation.TextField.${name}`]: create,
      [`presentation.textfield.${name}`]: create,
    });
  }
  registerCommands(KINDS, drawingCommands());
  registerCommands(["simpress"], presentationCommands());
}
