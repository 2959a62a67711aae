/** What a shape has on a sheet that it lacks elsewhere. */
import { illegalArgument, once, type Property, type PropertyTable, type UnoValue } from "../../../uno/kit.ts";
import type { Size } from "../../document/model/graphic.ts";
import { type ApiHost, createHost, type ShapeClass, UNSTYLED_DEFAULTS } from "../../drawing/api/host.ts";
import type { ShapeObject } from "../../drawing/api/shape.ts";
import { type Point, roundPoint, translation } from "../../drawing/model/geometry.ts";
import { boundsOf, transformShape } from "../../drawing/model/placement.ts";
import type { Shape } from "../../drawing/model/shape.ts";
import type { SpreadsheetDocument } from "../api/document.ts";
import { cellRectangle, isOneCell, isSameRectangle, WHOLE_SHEET } from "../model/geometry.ts";
import type { SheetArea } from "../model/sheet.ts";
import { anchorHere, anchorOf, catchUp, CellAnchor, moving, outermost, sheetOf } from "./anchor.ts";
import { NoteHolder } from "./note.ts";

/** By `LayerID`. LibreOffice's names for them are German in every language. */
const LAYERS = ["vorne", "hinten", "intern", "Controls", "hidden"];
export const [FRONT_LAYER, BACK_LAYER] = ["vorne", "hinten"];

const layerOf = ({ kind, layer }: Shape): string => (kind === "Control" ? "Controls" : layer);

function setLayer(object: ShapeObject, name: string | undefined): void {
  if (name !== undefined && LAYERS.includes(name)) object.change(() => (object.shape.layer = name));
}

function getAnchor({ shape, document }: ShapeObject): UnoValue {
  const [sheet, start] = [sheetOf(shape), anchorOf(shape)?.start];
  const spreadsheet = document as SpreadsheetDocument;
  if (!sheet) return undefined;
  return start ? spreadsheet.cell(sheet.area(cellRectangle(start.column, start.row))) : spreadsheet.sheetObject(sheet);
}

/** The shape moves to the cell, and keeps its distance from the corner of the cell that it was in. */
function setAnchor({ shape }: ShapeObject, given: UnoValue): void {
  const area = (given as { area?: SheetArea } | undefined)?.area;
  if (!area || !(isOneCell(area) || isSameRectangle(area, WHOLE_SHEET)))
    illegalArgument("A shape's Anchor is a cell or a sheet.");
  const sheet = sheetOf(shape);
  // LibreOffice ignores the anchor of a shape that is not yet on a page, and one on another sheet.
  if (sheet !== area.sheet || outermost(shape) !== shape) return;
  catchUp(shape);
  const { start, end } = anchorHere(shape, sheet);
  const resizes = anchorOf(shape)?.resizes;
  shape.anchor = undefined;
  if (isOneCell(area)) {
    shape.anchor = new CellAnchor({ ...start, column: area.left, row: area.top }, end, false);
    catchUp(shape);
    shape.anchor = anchorHere(shape, sheet, resizes);
  }
  shape.model.changed();
}

function distance(side: keyof Point): PropertyTable<ShapeObject>[string] {
  const present = (shape: Shape): number => roundPoint(anchorOf(shape)?.start.offset ?? boundsOf(shape))[side];
  return {
    type: "long",
    get: ({ shape }) => present(shape),
    set(object, wanted) {
      const step = (wanted as number) - present(object.shape);
      object.change(() => transformShape(object.shape, side === "X" ? translation(step, 0) : translation(0, step)));
    },
  };
}

function properties(): PropertyTable<ShapeObject> {
  return {
    Anchor: { type: "uno.XInterface", maybeVoid: true, get: getAnchor, set: setAnchor },
    ResizeWithCell: {
      type: "boolean",
      get: ({ shape }) => anchorOf(shape)?.resizes ?? false,
      set({ shape }, resizes) {
        if (!anchorOf(shape)) return;
        catchUp(shape);
        shape.anchor = anchorHere(shape, sheetOf(shape)!, resizes as boolean);
        shape.model.changed();
      },
    },
    HoriOrientPosition: distance("X"),
    VertOrientPosition: distance("Y"),
    LayerName: {
      type: "string",
      get: ({ shape }) => layerOf(shape),
      set: (object, name) => setLayer(object, name as string),
    },
    LayerID: {
      type: "short",
      get: ({ shape }) => LAYERS.indexOf(layerOf(shape)),
      set: (object, id) => setLayer(object, LAYERS[id as number]),
    },
  };
}

function extend(Base: ShapeClass): ShapeClass {
  return class extends Base {
    override change(action: () => unknown): void {
      moving(this.shape, () => super.change(action));
      const owner = this.shape.list?.owner;
      if (owner instanceof NoteHolder) owner.keep(this.shape);
    }

    override setSize(size: Size): void {
      moving(this.shape, () => super.setSize(size));
    }

    override getPosition(): Point {
      catchUp(outermost(this.shape));
      return super.getPosition();
    }

    override getSize(): Size {
      catchUp(outermost(this.shape));
      return super.getSize();
    }

    override $getProperty(property: string | Property): UnoValue {
      catchUp(outermost(this.shape));
      return super.$getProperty(property);
    }
  };
}

export const sheetHost = /* @__PURE__ */ once((): ApiHost =>
  createHost({
    layer: FRONT_LAYER,
    defaults: UNSTYLED_DEFAULTS,
    description: {
      implementation: "com.sun.star.comp.sc.ScShapeObj",
      services: ["sheet.Shape"],
      properties: properties(),
    },
    extend,
  }),
);
