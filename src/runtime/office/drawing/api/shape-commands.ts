/** The dispatch commands that move, size, mirror and format the selected shapes. */
import { illegalArgument, type UnoValue } from "../../../uno/kit.ts";
import type { Command } from "../../document/commands.ts";
import type { Arguments } from "../../document/media-descriptor.ts";
import {
  about,
  boundsOfPoints,
  centreOf,
  chain,
  cornersOf,
  type Rectangle,
  scaling,
  translation,
} from "../model/geometry.ts";
import { boundsOf, placeOf, resize, rotateTo, transformShape } from "../model/placement.ts";
import type { Shape } from "../model/shape.ts";
import { rememberSize } from "../model/text-layout.ts";
import type { DrawingView } from "./controller.ts";
import { shapeObject } from "./shape-classes.ts";
import { SHAPE_KINDS } from "../model/kinds.ts";

export function editing(command: Command<DrawingView>): Command<DrawingView> {
  return (view, args) => {
    command(view, args);
    view.document.model.changed();
  };
}

const boundsOfAll = (shapes: readonly Shape[]): Rectangle =>
  boundsOfPoints(shapes.flatMap((shape) => cornersOf(boundsOf(shape))));

/** `share` is that of the free room before a shape. One shape alone is aligned within the page's borders. */
function aligning(axis: "X" | "Y", share: number): Command<DrawingView> {
  const extent = axis === "X" ? "Width" : "Height";
  return editing(({ selected, page }) => {
    const area = selected.length === 1 ? page.innerArea : boundsOfAll(selected);
    for (const shape of selected) {
      const bounds = boundsOf(shape);
      const step = area[axis] + (area[extent] - bounds[extent]) * share - bounds[axis];
      transformShape(shape, axis === "X" ? translation(step, 0) : translation(0, step));
    }
  });
}

function flipping(across: number, down: number): Command<DrawingView> {
  return editing(({ selected }) => {
    const mirror = about(centreOf(boundsOfAll(selected)), scaling(across, down));
    for (const shape of selected) {
      transformShape(shape, mirror);
      if (!shape.graphic) continue;
      // A frame cannot be mirrored, so its picture is. Upside down it is also turned.
      shape.values.set("IsMirrored", !shape.value<boolean>("IsMirrored"));
      if (down < 0) transformShape(shape, about(centreOf(boundsOf(shape)), scaling(-1, -1)));
    }
  });
}

/** Its position counts from the page's borders. With no arguments it would open a dialog. */
function transform({ selected, page }: DrawingView, args: Arguments): void {
  if (args.size === 0) illegalArgument(".uno:TransformDialog needs arguments, such as TransformPosX.");
  const given = (name: string, otherwise: number): number => Number(args.get(`Transform${name}`) ?? otherwise);
  const [old, origin] = [boundsOfAll(selected), page.innerArea];
  const change = chain(
    translation(-old.X, -old.Y),
    scaling(given("Width", old.Width) / old.Width || 1, given("Height", old.Height) / old.Height || 1),
    translation(origin.X + given("PosX", old.X - origin.X), origin.Y + given("PosY", old.Y - origin.Y)),
  );
  for (const shape of selected) {
    if (change.every(Number.isFinite)) transformShape(shape, change);
    rememberSize(shape);
    if (args.has("TransformRotationAngle")) rotateTo(shape, given("RotationAngle", 0));
  }
}

/** Sets a property on the selected shapes and their members. `valueFor` is given what the first has now. */
function setting(property: string, valueFor: (args: Arguments, old: UnoValue) => UnoValue): Command<DrawingView> {
  return ({ document, selected }, args) => {
    const objects = selected
      .flatMap((whole) => [whole, ...(whole.members?.all() ?? [])])
      .filter(({ kind }) => SHAPE_KINDS[kind].hasText)
      .map((shape) => shapeObject(document, shape));
    const value = valueFor(args, objects[0]?.$getProperty(property));
    for (const object of objects) object.setPropertyValue(property, value);
  };
}

function formatting(property: string, argument: string): Command<DrawingView> {
  return setting(
    property,
    (args) => args.get(argument) ?? illegalArgument(`The command needs the argument ${argument}.`),
  );
}

/** Without an argument it switches over. */
function toggling(property: string, argument: string, on: number, off: number): Command<DrawingView> {
  return setting(property, (args, old) => ((args.get(argument) ?? old !== on) ? on : off));
}

/** The outermost two stay. With no `share` of a shape to space evenly, the gaps become equal. */
function distributing(axis: "X" | "Y", share?: number): Command<DrawingView> {
  const extent = axis === "X" ? "Width" : "Height";
  return editing(({ selected }) => {
    const pointOf = (box: Rectangle): number => box[axis] + box[extent] * (share ?? 0.5);
    const placed = selected.map((shape) => ({ shape, box: boundsOf(shape) }));
    const boxes = placed.sort((one, other) => pointOf(one.box) - pointOf(other.box)).map(({ box }) => box);
    if (boxes.length < 3) return;
    const [first, last] = [boxes[0]!, boxes.at(-1)!];
    const filled = boxes.slice(0, -1).reduce((sum, box) => sum + box[extent], 0);
    const room = share === undefined ? last[axis] - first[axis] - filled : pointOf(last) - pointOf(first);
    let next = share === undefined ? first[axis] : pointOf(first);
    for (const { shape, box } of placed) {
      const step = next - (share === undefined ? box[axis] : pointOf(box));
      transformShape(shape, axis === "X" ? translation(step, 0) : translation(0, step));
      next += room / (boxes.length - 1) + (share === undefined ? box[extent] : 0);
    }
  });
}

/** The shape that was selected last gives the measure. */
function equalizing(extent: "Width" | "Height"): Command<DrawingView> {
  return editing(({ selected }) => {
    for (const shape of selected.slice(0, -1))
      resize(shape, { ...placeOf(shape), [extent]: placeOf(selected.at(-1)!)[extent] });
  });
}

export function shapeCommands(): Record<string, Command<DrawingView>> {
  return {
    ObjectAlignLeft: aligning("X", 0),
    AlignCenter: aligning("X", 0.5),
    ObjectAlignRight: aligning("X", 1),
    AlignUp: aligning("Y", 0),
    AlignMiddle: aligning("Y", 0.5),
    AlignDown: aligning("Y", 1),
    FlipHorizontal: flipping(-1, 1),
    FlipVertical: flipping(1, -1),
    MirrorHorz: flipping(-1, 1),
    MirrorVert: flipping(1, -1),
    TransformDialog: editing(transform),
    DistributeHorzLeft: distributing("X", 0),
    DistributeHorzCenter: distributing("X", 0.5),
    DistributeHorzRight: distributing("X", 1),
    DistributeHorzDistance: distributing("X"),
    DistributeVertTop: distributing("Y", 0),
    DistributeVertCenter: distributing("Y", 0.5),
    DistributeVertBottom: distributing("Y", 1),
    DistributeVertDistance: distributing("Y"),
    EqualizeWidth: equalizing("Width"),
    EqualizeHeight: equalizing("Height"),
    FillColor: formatting("FillColor", "FillColor"),
    FillStyle: formatting("FillStyle", "FillStyle"),
    XLineColor: formatting("LineColor", "XLineColor"),
    XLineStyle: formatting("LineStyle", "XLineStyle"),
    LineWidth: formatting("LineWidth", "LineWidth"),
    Color: formatting("CharColor", "Color"),
    FontHeight: formatting("CharHeight", "FontHeight.Height"),
    CharFontName: formatting("CharFontName", "CharFontName.FamilyName"),
    Bold: toggling("CharWeight", "Bold", 150, 100),
    Italic: toggling("CharPosture", "Italic", 2, 0),
    Underline: toggling("CharUnderline", "Underline.LineStyle", 1, 0),
    LeftPara: setting("ParaAdjust", () => 0),
    RightPara: setting("ParaAdjust", () => 1),
    JustifyPara: setting("ParaAdjust", () => 2),
    CenterPara: setting("ParaAdjust", () => 3),
  };
}
