/** What is filled and stroked of each kind of shape. */
import {
  chain,
  cornersOf,
  directionOf,
  ORIGIN,
  placing,
  type Point,
  radians,
  type Rectangle,
  centreOf,
  scaling,
  translation,
  turning,
  withinTurn,
  FULL_TURN,
} from "../../office/drawing/model/geometry.ts";
import {
  arcPoints,
  boundsOfOutlines,
  flattened,
  mapOutlines,
  type Outline,
} from "../../office/drawing/model/outline.ts";
import { outlinesOf } from "../../office/drawing/model/placement.ts";
import type { Shape } from "../../office/drawing/model/shape.ts";
import { customGeometryOf, type Part } from "./custom-outline.ts";

const CircleKind = { Full: 0, Section: 1, Arc: 3 } as const;

function rectangleOutline(box: Rectangle, wanted: number): Outline {
  const radius = Math.min(wanted, box.Width / 2, box.Height / 2);
  if (radius <= 0) return { points: cornersOf(box), isClosed: true };
  const [right, bottom] = [box.Width - 2 * radius, box.Height - 2 * radius];
  const corners = [
    [right, 0],
    [0, 0],
    [0, bottom],
    [right, bottom],
  ] as const;
  const points = corners.flatMap(([X, Y], quarter) =>
    arcPoints({ X, Y, Width: 2 * radius, Height: 2 * radius }, (quarter * Math.PI) / 2, Math.PI / 2),
  );
  return { points, isClosed: true };
}

function ellipseOutline(shape: Shape, box: Rectangle): Outline {
  const [kind = CircleKind.Full, from = 0, to = 0] = ["CircleKind", "CircleStartAngle", "CircleEndAngle"].map((name) =>
    shape.value<number | undefined>(name),
  );
  const points = arcPoints(
    box,
    radians(from),
    radians((kind !== CircleKind.Full && withinTurn(to - from)) || FULL_TURN),
  );
  return {
    points: kind === CircleKind.Section ? [...points, centreOf(box)] : points,
    isClosed: kind !== CircleKind.Arc,
  };
}

const open = (...points: Point[]): Outline => ({ points, isClosed: false });

/** The line itself, and then its two guides. */
function measureOutlines(shape: Shape): Outline[] {
  const [start = ORIGIN, end = ORIGIN] = shape.outlines[0]?.points ?? [];
  const length = Math.hypot(end.X - start.X, end.Y - start.Y);
  const side = shape.value<boolean>("MeasureBelowReferenceEdge") ? 1 : -1;
  const Y = side * shape.value("MeasureLineDistance");
  const guides = [0, length].map((X) =>
    open(
      { X, Y: side * shape.value("MeasureHelpLineDistance") },
      { X, Y: Y + side * shape.value("MeasureHelpLineOverhang") },
    ),
  );
  return mapOutlines(
    [open({ X: 0, Y }, { X: length, Y }), ...guides],
    chain(turning(directionOf(end.X - start.X, end.Y - start.Y)), translation(start.X, start.Y)),
  );
}

/** Unless it is a straight line, it leaves the box level and bends half way. */
function captionTail(shape: Shape, tip: Point): Outline {
  const { Width, Height } = shape.frame;
  const start = { X: tip.X > Width / 2 ? Width : 0, Y: Height / 2 };
  return shape.value("CaptionType") < 2 ? open(tip, start) : open(tip, { ...start, X: (start.X + tip.X) / 2 }, start);
}

function ownParts(shape: Shape): Part[] {
  if (shape.kind === "Custom") return customGeometryOf(shape).parts;
  const box = { ...shape.frame, ...ORIGIN };
  const outlines = [
    shape.kind === "Ellipse" ? ellipseOutline(shape, box) : rectangleOutline(box, shape.value("CornerRadius") || 0),
  ];
  const tip = shape.kind === "Caption" ? shape.value<Point | undefined>("CaptionPoint") : undefined;
  const tail = tip
    ? [
        {
          outlines: [captionTail(shape, tip)],
          isFilled: false,
          isStroked: true,
        },
      ]
    : [];
  return [{ outlines, isFilled: outlines[0]!.isClosed, isStroked: true }, ...tail];
}

/** In the page's coordinates. */
export function partsOf(shape: Shape): Part[] {
  if (shape.geometry === "frame")
    return ownParts(shape).map((part) => ({ ...part, outlines: mapOutlines(part.outlines, placing(shape.frame)) }));
  const outlines = shape.kind === "Measure" ? measureOutlines(shape) : [...outlinesOf(shape)];
  return [{ outlines, isFilled: outlines.some(({ isClosed }) => isClosed), isStroked: true }];
}

/** An arrow head at one end of an open line, and the line cut back so that it does not show through the tip. */
export function withArrowHead(
  line: Outline,
  isAtStart: boolean,
  marker: readonly Outline[],
  width: number,
  isCentred: boolean,
): [line: Outline, head: Outline[]] {
  const points = isAtStart ? flattened(line) : flattened(line).reverse();
  const box = boundsOfOutlines(marker);
  const scale = width / (box.Width || 1);
  const length = box.Height * scale;
  const tip = points[0]!;
  const behind = points.findIndex(({ X, Y }) => Math.hypot(X - tip.X, Y - tip.Y) >= length / 2);
  if (behind < 1) return [line, []];
  const facing = turning(directionOf(points[behind]!.X - tip.X, points[behind]!.Y - tip.Y) + FULL_TURN / 4);
  const place = (outlines: readonly Outline[]): Outline[] =>
    mapOutlines(outlines, chain(facing, translation(tip.X, tip.Y)));
  const head = mapOutlines(
    marker,
    chain(translation(-centreOf(box).X, -box.Y), scaling(scale, scale), translation(0, isCentred ? -length / 2 : 0)),
  );
  const shortened = [...place([open({ X: 0, Y: isCentred ? 0 : length / 2 })])[0]!.points, ...points.slice(behind)];
  return [{ points: isAtStart ? shortened : shortened.reverse(), isClosed: false }, place(head)];
}
