/** The angles and the perspective of a 3D chart, which a file has as a camera and a matrix. */
import type { Part } from "../../../office/chart/model/part.ts";
import { chartProperties } from "../../../office/chart/properties.ts";
import type { XmlAttributes } from "../../../package/xml.ts";

type Vector = readonly number[];

export const SCENE_ATTRIBUTES = /^dr3d:(transform|vrp|vpn|vup|projection)$/;

/** The camera's distances for a perspective of 100 and of 0 per cent. Its inverse runs evenly between them. */
const [NEAREST, FARTHEST] = [7500, 200_000];

const dot = (one: Vector, other: Vector): number => one.reduce((sum, part, index) => sum + part * other[index]!, 0);
const cross = (one: Vector, other: Vector): Vector =>
  [0, 1, 2].map((at) => one[(at + 1) % 3]! * other[(at + 2) % 3]! - one[(at + 2) % 3]! * other[(at + 1) % 3]!);
const degrees = (sine: number, cosine: number): number => Math.round((Math.atan2(sine, cosine) * 180) / Math.PI) || 0;

function numbersIn(text: string | undefined, otherwise: Vector): Vector {
  const numbers = text?.match(/-?[\d.]+(e[+-]?\d+)?/gi)?.map(Number) ?? [];
  return numbers.length >= otherwise.length && numbers.every(Number.isFinite) ? numbers : otherwise;
}

export function readScene(attributes: XmlAttributes, diagram: Part): void {
  if (!attributes["dr3d:vrp"]) return;
  const [normal, up] = [numbersIn(attributes["dr3d:vpn"], [0, 0, 1]), numbersIn(attributes["dr3d:vup"], [0, 1, 0])];
  const columns = numbersIn(attributes["dr3d:transform"], [1, 0, 0, 0, 1, 0, 0, 0, 1]);
  const camera = [cross(up, normal), up, normal];
  const at = (row: number, column: number): number => dot(camera[row]!, columns.slice(column * 3, column * 3 + 3));
  const distance = Math.hypot(...numbersIn(attributes["dr3d:vrp"], [0, 0, FARTHEST]));
  const perspective = (100 * (1 / distance - 1 / FARTHEST)) / (1 / NEAREST - 1 / FARTHEST);
  const isRightAngled = diagram.is("RightAngledAxes");
  diagram.assign({
    RotationHorizontal: degrees(isRightAngled ? -at(1, 2) : at(2, 1), at(1, 1)),
    RotationVertical: degrees(isRightAngled ? at(2, 0) : -at(0, 2), at(0, 0)),
    Perspective: Math.min(Math.max(Math.round(perspective), 0), 100),
    D3DScenePerspective: Number(attributes["dr3d:projection"] !== "parallel"),
  });
}

/** With right-angled axes the chart is tilted and then turned; otherwise it is turned and then tilted. */
export function sceneAttributes(diagram: Part): XmlAttributes {
  const value = (name: string): number => diagram.number(name) ?? (chartProperties()[name]!.default as number);
  const [tilt, turn] = [value("RotationHorizontal"), -value("RotationVertical")].map(
    (angle) => (angle * Math.PI) / 180,
  ) as [number, number];
  const tilted = ([x, y, z]: Vector): Vector => [
    x!,
    y! * Math.cos(tilt) - z! * Math.sin(tilt),
    y! * Math.sin(tilt) + z! * Math.cos(tilt),
  ];
  const turned = ([x, y, z]: Vector): Vector => [
    x! * Math.cos(turn) + z! * Math.sin(turn),
    y!,
    z! * Math.cos(turn) - x! * Math.sin(turn),
  ];
  const units = [0, 1, 2].map((axis) => [0, 1, 2].map((other) => Number(axis === other)));
  const columns = units.flatMap((unit) =>
    diagram.is("RightAngledAxes") ? turned(tilted(unit)) : tilted(turned(unit)),
  );
  const distance = 1 / (1 / FARTHEST + (value("Perspective") / 100) * (1 / NEAREST - 1 / FARTHEST));
  return {
    "dr3d:transform": `matrix (${columns.map((part) => part.toFixed(12)).join(" ")} 0cm 0cm 0cm)`,
    "dr3d:vrp": `(0 0 ${distance})`,
    "dr3d:vpn": "(0 0 1)",
    "dr3d:vup": "(0 1 0)",
    "dr3d:projection": value("D3DScenePerspective") === 0 ? "parallel" : "perspective",
  };
}
