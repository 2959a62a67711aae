/** The shape of a comment. It is made only when a macro asks for it. */
import { copyShapes, createShape } from "../../drawing/model/editing.ts";
import { upright } from "../../drawing/model/geometry.ts";
import { type Shape, type ShapeHost, ShapeList } from "../../drawing/model/shape.ts";
import { bodyFromString, stringOfBody } from "../../text/shared.ts";
import type { Annotation, SheetArea } from "../model/sheet.ts";
import { cellPosition } from "./anchor.ts";

const LOOK = {
  FillStyle: 1,
  FillColor: 0xffffc0,
  CharHeight: 10,
  CharFontName: "Liberation Sans",
  Shadow: true,
  ShadowXDistance: 100,
  ShadowYDistance: 100,
  TextAutoGrowHeight: true,
  TextAutoGrowWidth: false,
  ...Object.fromEntries(["Left", "Right", "Upper", "Lower"].map((side) => [`Text${side}Distance`, 100])),
};

/** What has a comment's shape in place of a page. */
export class NoteHolder {
  readonly cell: { readonly area: SheetArea };

  constructor(cell: { readonly area: SheetArea }) {
    this.cell = cell;
  }

  /** Puts the shape and its text into the cell's comment. */
  keep(shape: Shape): void {
    const { sheet, left, top } = this.cell.area;
    const note = sheet.annotations.get(left, top);
    if (note)
      sheet.annotations.set(left, top, {
        ...note,
        text: stringOfBody(shape.body),
        foreign: { origin: "odf", extra: shape },
      });
  }
}

/** A comment's `foreign.extra` is its shape, or else a function that reads it from the file. */
export function changedShapeOf({ foreign, text }: Annotation): Shape | undefined {
  const shape = typeof foreign?.extra === "object" ? (foreign.extra as Shape) : undefined;
  if (shape && stringOfBody(shape.body) !== text) shape.text = bodyFromString(text);
  return shape;
}

/** For a filter, which must not change it. Undefined if the comment has never had one. */
export function storedShapeOf(note: Annotation): Shape | undefined {
  const shape = changedShapeOf(note) ?? (note.foreign?.extra as (() => Shape) | undefined)?.();
  if (shape && stringOfBody(shape.body) !== note.text) shape.text = bodyFromString(note.text);
  return shape;
}

export function newNoteShape({ sheet, left, top }: SheetArea, text: string, host: ShapeHost): Shape {
  const { X, Y } = cellPosition(sheet, left + 1, top);
  const frame = upright({ X: X + 600, Y: Math.max(Y - 1500, 0), Width: 2899, Height: 991 });
  return Object.assign(createShape(sheet.workbook, host, "Caption"), {
    frame,
    values: new Map(Object.entries(LOOK)),
    text: bodyFromString(text),
  });
}

export function noteShape(cell: { readonly area: SheetArea }, note: Annotation, host: ShapeHost): Shape {
  const { area } = cell;
  const present = changedShapeOf(note);
  const holder = (present?.list?.owner as NoteHolder | undefined)?.cell.area;
  if (present && holder?.sheet === area.sheet && holder.left === area.left && holder.top === area.top) return present;
  // A copy of a cell shares its comment until now.
  const copy = present && copyShapes([present], area.sheet.workbook, host)[0];
  const shape = copy ?? storedShapeOf(note) ?? newNoteShape(area, note.text, host);
  const owner = new NoteHolder(cell);
  owner.keep(new ShapeList(owner).add(shape));
  return shape;
}
