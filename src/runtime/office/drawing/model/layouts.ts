/** The placeholders of slides, notes and masters. */
import { paragraphsOf } from "../../text/model/navigation.ts";
import type { Drawing } from "./drawing.ts";
import { createPlaceholder, isEmptyPlaceholder } from "./editing.ts";
import { footerField } from "./field-text.ts";
import { boundsOfPoints, cornersOf, type Rectangle, roundRectangle, upright } from "./geometry.ts";
import { createPaper, NOTES_LAYOUT, Page } from "./page.ts";
import { NEW_SIDE, type Shape } from "./shape.ts";
import { rememberSize } from "./text-layout.ts";

/** Start and extent, as shares of a side. */
const SPANS: Readonly<Record<string, readonly [number, number]>> = {
  whole: [0, 1],
  left: [0, 0.488],
  right: [0.51244, 0.488],
  top: [0, 0.4769],
  bottom: [0.52233, 0.4769],
  first: [0, 0.32196],
  second: [0.33811, 0.32196],
  third: [0.67618, 0.32196],
};

/** What follows the title in each layout: what ODF calls the object, and its place across and down. */
const LAYOUTS: Readonly<Record<number, string>> = {
  0: "subtitle",
  1: "outline",
  2: "chart",
  3: "outline left, outline right",
  4: "outline, chart",
  5: "orgchart",
  6: "graphic, outline",
  7: "chart, outline",
  8: "table",
  9: "outline, graphic",
  10: "outline left, object right",
  11: "object",
  12: "outline left, object right top, object right bottom",
  13: "object left, outline right",
  14: "object whole top, outline whole bottom",
  15: "object left top, outline right, object left bottom",
  16: "object left top, object right top, outline whole bottom",
  17: "outline whole top, object whole bottom",
  18: "object left top, object right top, object left bottom, object right bottom",
  19: "",
  27: "vertical_outline whole top, vertical_outline whole bottom",
  28: "vertical_outline",
  29: "vertical_outline",
  30: "graphic left, vertical_outline right",
  33: "graphic left top, graphic right top, graphic left bottom, graphic right bottom",
  34: "graphic first top, graphic second top, graphic third top, graphic first bottom, graphic second bottom, graphic third bottom",
};
const [OBJECT_LAYOUT, ONLY_TEXT] = [11, 32];

/** Left, top, width and height as shares of the page within its borders. */
type Shares = readonly [number, number, number, number];

const AREAS = {
  title: [0.05, 0.03987, 0.89996, 0.16692],
  outline: [0.05, 0.23397, 0.89996, 0.57994],
  "date-time": [0.05, 0.91098, 0.23296, 0.06889],
  footer: [0.342, 0.91098, 0.31696, 0.06889],
  "page-number": [0.717, 0.91098, 0.23296, 0.06889],
  page: [0.06864, 0.07598, 0.86262, 0.37495],
  notes: [0.1, 0.47498, 0.79995, 0.44996],
} as const;

function part({ X, Y, Width, Height }: Rectangle, [left, top, width, height]: Shares): Rectangle {
  return roundRectangle({ X: X + Width * left, Y: Y + Height * top, Width: Width * width, Height: Height * height });
}

/** Where the master has that placeholder, or else where a new master would. */
function areaOf(page: Page, role: keyof typeof AREAS): Rectangle {
  const onMaster = page.master?.shapes.shapes.find((shape) => shape.role === role);
  return onMaster?.frame ?? part(page.innerArea, AREAS[role]);
}

export interface Slot {
  /** Its `presentation:object`. */
  readonly object: string;
  readonly area: Rectangle;
}

export function slotsOf(page: Page, layout: number): Slot[] {
  const [title, body] = [areaOf(page, "title"), areaOf(page, "outline")];
  if (layout === ONLY_TEXT) return [{ object: "subtitle", area: boundsOfPoints([title, body].flatMap(cornersOf)) }];
  const slots = LAYOUTS[layout]?.split(", ").filter(Boolean);
  if (!slots) return [];
  const others = slots.map((slot) => {
    const [object = "", across = "whole", down = "whole"] = slot.split(" ");
    const [[left, width], [top, height]] = [SPANS[across]!, SPANS[down]!];
    return { object, area: part(body, [left, top, width, height]) };
  });
  return [{ object: layout === 27 || layout === 28 ? "vertical_title" : "title", area: title }, ...others];
}

/** The layout that has these objects, for a file that does not give its number. */
export function layoutWith(page: Page, objects: readonly string[]): number | undefined {
  const layouts = [...Object.keys(LAYOUTS).map(Number), ONLY_TEXT];
  return layouts.find(
    (layout) =>
      slotsOf(page, layout)
        .map(({ object }) => object)
        .join() === objects.join(),
  );
}

/** A title or an outline that a macro adds with no size of its own takes the master's place for it. */
export function placeLikeMaster(shape: Shape, page: Page): void {
  if (page.sort !== "page" || (shape.role !== "title" && shape.role !== "outline")) return;
  if (shape.frame.Width === NEW_SIDE && shape.frame.Height === NEW_SIDE) place(shape, page, areaOf(page, shape.role));
}

/** Gives a placeholder the style that a master has for it. */
export function restyle(shape: Shape, master: Page | undefined): void {
  const { role } = shape;
  if (role === undefined || shape.kind !== "Text") return;
  shape.style =
    master?.styles?.find(role === "outline" ? "outline1" : role) ?? master?.styles?.find("backgroundobjects");
}

function place(shape: Shape, page: Page, area: Rectangle): Shape {
  restyle(shape, page.sort === "master" ? page : (page.slide ?? page).master);
  shape.frame = upright(area);
  rememberSize(shape);
  return shape.list ? shape : page.shapes.add(shape);
}

/** Placeholders that are filled stay, and are used again where the layout has a place for them. */
export function applyLayout(drawing: Drawing, page: Page, layout: number): void {
  page.layout = layout;
  const unused = page.shapes.shapes.filter((shape) => shape.role !== undefined);
  for (const { object, area } of slotsOf(page, layout)) {
    const role = /^(vertical_)?title/.test(object)
      ? "title"
      : object === "subtitle"
        ? object
        : layout === OBJECT_LAYOUT
          ? "object"
          : "outline";
    const isBody = (shape: Shape): boolean => role !== "title" && shape.role !== "title" && !isEmptyPlaceholder(shape);
    const found = unused.find((shape) => shape.role === role) ?? unused.find(isBody);
    if (found) unused.splice(unused.indexOf(found), 1);
    if (found?.kind === "Text" && role !== "object") found.role = role;
    place(found ?? createPlaceholder(drawing, drawing.host, role), page, area);
  }
  for (const shape of unused) if (isEmptyPlaceholder(shape)) page.shapes.remove(shape);
}

export function addNotes(drawing: Drawing, slide: Page): Page {
  const other = [...drawing.masters, ...drawing.pages].find((page) => page.notes);
  const notes = new Page("notes", other?.notes!.paper ?? createPaper(21590, 27940, 0));
  Object.assign(notes, { slide, layout: NOTES_LAYOUT, master: slide.master?.notes });
  for (const role of ["page", "notes"] as const)
    place(createPlaceholder(drawing, drawing.host, role), notes, areaOf(notes, role));
  return (slide.notes = notes);
}

export function addMasterPlaceholders(drawing: Drawing, master: Page): void {
  const add = (role: keyof typeof AREAS): Shape =>
    place(createPlaceholder(drawing, drawing.host, role), master, areaOf(master, role));
  add("title");
  add("outline");
  for (const [role, ParaAdjust] of [
    ["date-time", 0],
    ["footer", 3],
    ["page-number", 1],
  ] as const) {
    const shape = add(role);
    const values = { ParaAdjust, CharHeight: 14, FillStyle: 0, LineStyle: 0, TextAutoGrowHeight: false };
    for (const [name, value] of Object.entries(values)) shape.values.set(name, value);
    for (const paragraph of paragraphsOf(shape.body)) paragraph.appendInline(footerField(role));
  }
  for (const shape of master.shapes.shapes) shape.layer = "backgroundobjects";
}
