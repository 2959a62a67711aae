/** The outline of a custom shape: ODF's enhanced path, with its formulas worked out. */
import {
  boundsOfPoints,
  chain,
  mapPoint,
  type Point,
  type Rectangle,
  scaling,
  translation,
} from "../../office/drawing/model/geometry.ts";
import {
  arcPoints,
  CONTROL,
  mapOutlines,
  type Outline,
  type OutlinePoint,
} from "../../office/drawing/model/outline.ts";
import type { Shape } from "../../office/drawing/model/shape.ts";
import { childElements } from "../../package/xml.ts";
import { writeCustomGeometry } from "../odf/drawing/custom-geometry.ts";
import { evaluateFormula } from "./formula.ts";
import { presetPath } from "./presets.ts";

/** An equation that is reached through more than so many others counts as 0. */
const DEEPEST_EQUATION = 100;

export interface Part {
  outlines: Outline[];
  isFilled: boolean;
  isStroked: boolean;
}

const SIDE = 21600;
/** How many numbers each command takes at a time. */
const ARITY: Readonly<Record<string, number>> = {
  M: 2,
  L: 2,
  C: 6,
  Q: 4,
  T: 6,
  U: 6,
  A: 8,
  B: 8,
  W: 8,
  V: 8,
  X: 2,
  Y: 2,
  G: 4,
};
const QUARTER_PULL = 0.5523;
const DEGREE = Math.PI / 180;
const TURN = 2 * Math.PI;

const control = (X: number, Y: number): OutlinePoint => ({ X, Y, flag: CONTROL });

function ellipseArc(centre: Point, across: number, down: number, from: number, sweep: number): OutlinePoint[] {
  return arcPoints({ X: centre.X - across, Y: centre.Y - down, Width: 2 * across, Height: 2 * down }, from, sweep);
}

/** The points that one use of a command adds after `last`. `turn` counts its uses. */
function pointsOf(command: string, numbers: readonly number[], last: Point, turn: number): OutlinePoint[] {
  const [X = 0, Y = 0, third = 0, fourth = 0, fifth = 0, sixth = 0, seventh = 0, eighth = 0] = numbers;
  if (command === "C") return [control(X, Y), control(third, fourth), { X: fifth, Y: sixth }];
  if (command === "Q") {
    return [
      control((last.X + 2 * X) / 3, (last.Y + 2 * Y) / 3),
      control((third + 2 * X) / 3, (fourth + 2 * Y) / 3),
      { X: third, Y: fourth },
    ];
  }
  if (command === "X" || command === "Y") {
    const [across, down] = [(X - last.X) * QUARTER_PULL, (Y - last.Y) * QUARTER_PULL];
    const startsLevel = (command === "X") === (turn % 2 === 0);
    return [
      ...(startsLevel
        ? [control(last.X + across, last.Y), control(X, Y - down)]
        : [control(last.X, last.Y + down), control(X - across, Y)]),
      { X, Y },
    ];
  }
  if (command === "T" || command === "U")
    return ellipseArc({ X, Y }, third, fourth, -fifth * DEGREE, -((sixth - fifth + 360) % 360 || 360) * DEGREE);
  if (command === "G") {
    const from = -third * DEGREE;
    return ellipseArc(
      { X: last.X - X * Math.cos(from), Y: last.Y + Y * Math.sin(from) },
      X,
      Y,
      from,
      -fourth * DEGREE,
    ).slice(1);
  }
  if (!"ABWV".includes(command)) return [{ X, Y }];
  const box = boundsOfPoints([
    { X, Y },
    { X: third, Y: fourth },
  ]);
  const angleTo = (across: number, down: number): number =>
    Math.atan2((box.Y + box.Height / 2 - down) * box.Width, (across - box.X - box.Width / 2) * box.Height);
  const from = angleTo(fifth, sixth);
  const sweep = (angleTo(seventh, eighth) - from + TURN) % TURN;
  return arcPoints(box, from, "AB".includes(command) ? sweep || TURN : sweep - TURN);
}

function followPath(path: string, valueOf: (word: string) => number): Part[] {
  const parts: Part[] = [{ outlines: [], isFilled: true, isStroked: true }];
  let open: { points: OutlinePoint[]; isClosed: boolean } | undefined;
  for (const [, command = "", rest = ""] of path.matchAll(/(?<![\w?])([A-Z])((?:\?\w+|[^A-Z])*)/g)) {
    const part = parts.at(-1)!;
    if (command === "Z" && open) open.isClosed = true;
    if (command === "Z" || command === "N") open = undefined;
    if (command === "N") parts.push({ outlines: [], isFilled: true, isStroked: true });
    if (command === "F") part.isFilled = false;
    if (command === "S") part.isStroked = false;
    const numbers = (rest.match(/[^\s,]+/g) ?? []).map(valueOf);
    for (let turn = 0, arity = ARITY[command] ?? Infinity; (turn + 1) * arity <= numbers.length; turn++) {
      const startsAnew = command === "M" ? turn === 0 : "UBV".includes(command);
      if (!open || startsAnew) part.outlines.push((open = { points: [], isClosed: false }));
      open.points.push(
        ...pointsOf(
          command,
          numbers.slice(turn * arity, (turn + 1) * arity),
          open.points.at(-1) ?? { X: 0, Y: 0 },
          turn,
        ),
      );
    }
  }
  return parts;
}

/** Both are measured from the frame's first corner. */
export function customGeometryOf(shape: Shape): {
  parts: Part[];
  textArea: Rectangle;
  unknownType: string | undefined;
} {
  const geometry = writeCustomGeometry(shape);
  const { attributes } = geometry;
  const { Width, Height } = shape.frame;
  const [type = "rectangle", given] = [
    attributes["draw:type"],
    attributes["drawooo:enhanced-path"] ?? attributes["draw:enhanced-path"],
  ];
  const path = given ?? presetPath(type, shape.frame, attributes["draw:modifiers"]);
  const box =
    given === undefined ? [0, 0, 100, 100] : (attributes["svg:viewBox"]?.split(" ").map(Number) ?? [0, 0, SIDE, SIDE]);
  const [left = 0, top = 0, width, height] = [box[0], box[1], box[2] || Width || 1, box[3] || Height || 1];
  const constants = {
    left,
    top,
    width,
    height,
    right: left + width,
    bottom: top + height,
    logwidth: Width,
    logheight: Height,
    pi: Math.PI,
    hasstroke: 1,
    hasfill: 1,
  };
  const known = new Map<string, number>(Object.entries(constants));
  attributes["draw:modifiers"]?.split(" ").forEach((text, index) => known.set(`$${index}`, Number(text)));
  const formulas = new Map(
    childElements(geometry, "draw:equation").map((each) => [
      `?${each.attributes["draw:name"]}`,
      each.attributes["draw:formula"],
    ]),
  );
  let depth = 0;
  const valueOf = (word: string): number => {
    if (!known.has(word)) {
      // A formula that names itself finds this zero.
      known.set(word, Number(word) || 0);
      if (++depth <= DEEPEST_EQUATION && formulas.get(word))
        known.set(word, evaluateFormula(formulas.get(word)!, valueOf));
      depth--;
    }
    return known.get(word)!;
  };
  const [across, down] = ["horizontal", "vertical"].map((axis) =>
    attributes[`draw:mirror-${axis}`] === "true" ? -1 : 1,
  );
  const fitting = chain(
    translation(-left - width / 2, -top - height / 2),
    scaling((across! * Width) / width, (down! * Height) / height),
    translation(Width / 2, Height / 2),
  );
  const parts = followPath(path ?? presetPath("rectangle", shape.frame)!, valueOf).map((part) => ({
    ...part,
    outlines: mapOutlines(part.outlines, fitting),
  }));
  const inset =
    path === undefined || /rectang|process|document|card|paper|manual-input|storage/.test(type)
      ? "left top right bottom"
      : "25 25 75 75";
  const area = given === undefined ? inset : (attributes["draw:text-areas"] ?? "left top right bottom");
  const [X = 0, Y = 0, right = 0, bottom = 0] = area.split(" ").map(valueOf);
  const textArea = boundsOfPoints(
    [
      { X, Y },
      { X: right, Y: bottom },
    ].map((corner) => mapPoint(fitting, corner)),
  );
  return { parts, textArea, unknownType: path === undefined ? type : undefined };
}
