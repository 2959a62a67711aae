/** The dispatch commands that move, size, mirror and colour the selected shapes. */
import { illegalArgument, type UnoValue } from "../../../uno/kit.ts";
import type { Command } from "../../document/commands.ts";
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
import { boundsOf, rotateTo, transformShape } from "../model/placement.ts";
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
function transform({ selected, page }: DrawingView, args: ReadonlyMap<string, UnoValue>): void {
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

/** The command has one argument, of its own name. */
function formatting(command: string, property: string): Record<string, Command<DrawingView>> {
  return {
    [command]({ document, selected }, args) {
      const value = args.get(command) ?? illegalArgument(`.uno:${command} needs the argument ${command}.`);
      for (const whole of selected) {
        const shapes = [whole, ...(whole.members?.all() ?? [])].filter(({ kind }) => SHAPE_KINDS[kind].hasText);
        for (const shape of shapes) shapeObject(document, shape).$setProperty(property, value);
      }
    },
  };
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
    ...formatting("FillColor", "FillColor"),
    ...formatting("FillStyle", "FillStyle"),
    ...formatting("XLineColor", "LineColor"),
    ...formatting("XLineStyle", "LineStyle"),
    ...formatting("LineWidth", "LineWidth"),
  };
}
