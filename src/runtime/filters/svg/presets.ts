/** A file states the path of every custom shape; a macro names only its type. These are in a square of side 100. */
import type { Size } from "../../office/document/model/graphic.ts";

const polygon = (first: string, others: string): string => `M ${first} L ${others} Z N`;
const lines = (path: string): string => ` ${path} F N`;
const CIRCLE = "U 50 50 50 50 0 360 Z N";
const SQUARE = "M 0 0 L 100 0 100 100 0 100 Z N";

function pointAt(turns: number, radius: number): string {
  const angle = 2 * Math.PI * turns;
  return [Math.cos(angle), Math.sin(angle)].map((share) => (50 + radius * share).toFixed(2)).join(" ");
}

function star(tips: number, innerRadius: number): string {
  const points = Array.from({ length: 2 * tips }, (_, index) =>
    pointAt(index / tips / 2, index % 2 ? innerRadius : 50),
  );
  return polygon(points[0]!, points.slice(1).join(" "));
}

function sun(): string {
  const ray = (turns: number): string =>
    polygon(pointAt(turns, 50), `${pointAt(turns - 0.035, 31)} ${pointAt(turns + 0.035, 31)}`);
  return `${Array.from({ length: 8 }, (_, index) => ray(index / 8)).join(" ")} U 50 50 25 25 0 360 Z N`;
}

/** `share` is the radius as a share of the shorter side. `tail` is drawn within the lower edge. */
function rounded({ Width, Height }: Size, share: number, tail = ""): string {
  const radius = 100 * Math.min(share, 0.5) * Math.min(Width, Height);
  const [left, top] = [radius / (Width || 1), radius / (Height || 1)];
  const [right, bottom] = [100 - left, 100 - top];
  return `M ${left} 0 X 0 ${top} L 0 ${bottom} Y ${left} 100 L ${tail} ${right} 100 X 100 ${bottom} L 100 ${top} Y ${right} 0 Z N`;
}

const cylinder = (cap: number): string =>
  `M 0 ${cap} Y 50 0 100 ${cap} L 100 ${100 - cap} Y 50 100 0 ${100 - cap} Z N${lines(`M 0 ${cap} Y 50 ${2 * cap} 100 ${cap}`)}`;

/** `modifiers` are those of the shape's geometry, of which only a rounded rectangle's count. */
export function presetPath(type: string, size: Size, modifiers = "3600"): string | undefined {
  const paths = {
    "rectangle flowchart-process": polygon("0 0", "100 0 100 100 0 100"),
    "ellipse flowchart-connector": "U 50 50 50 50 0 360 Z N",
    "flowchart-terminator": "M 16 100 X 0 50 16 0 L 84 0 X 100 50 84 100 Z N",
    "diamond flowchart-decision": polygon("50 0", "100 50 50 100 0 50"),
    "isosceles-triangle flowchart-extract": polygon("50 0", "100 100 0 100"),
    "right-triangle": polygon("0 0", "100 100 0 100"),
    "parallelogram flowchart-data": polygon("25 0", "100 0 75 100 0 100"),
    trapezoid: polygon("0 0", "100 0 75 100 25 100"),
    pentagon: polygon("50 0", "0 38 20 100 80 100 100 38"),
    hexagon: polygon("25 0", "75 0 100 50 75 100 25 100 0 50"),
    octagon: polygon("23 0", "77 0 100 23 100 77 77 100 23 100 0 77 0 23"),
    cross: polygon("25 0", "75 0 75 25 100 25 100 75 75 75 75 100 25 100 25 75 0 75 0 25 25 25"),
    star4: polygon("0 50", "41 41 50 0 59 41 100 50 59 59 50 100 41 59"),
    star5: polygon("50 0", "38 38 0 38 31 62 19 100 50 77 81 100 69 62 100 38 62 38"),
    "right-arrow": polygon("0 25", "75 25 75 0 100 50 75 100 75 75 0 75"),
    "left-arrow": polygon("100 25", "25 25 25 0 0 50 25 100 25 75 100 75"),
    "up-arrow": polygon("25 100", "25 25 0 25 50 0 100 25 75 25 75 100"),
    "down-arrow": polygon("25 0", "25 75 0 75 50 100 100 75 75 75 75 0"),
    "round-rectangle flowchart-alternate-process": rounded(size, Math.max(parseFloat(modifiers) || 0, 0) / 21600),
    ring: "U 50 50 50 50 0 360 Z U 50 50 25 25 0 360 Z N",
    "block-arc": "M 0 50 Y 50 0 100 50 L 75 50 Y 50 25 25 50 Z N",
    can: cylinder(12.5),
    "flowchart-magnetic-disk": cylinder(16),
    cube: polygon("0 25", "25 0 100 0 100 75 75 100 0 100") + lines("M 0 25 L 75 25 100 0 M 75 25 L 75 100"),
    paper: polygon("0 0", "100 0 100 87 87 100 0 100") + lines("M 87 100 L 90 87 100 87"),
    smiley: CIRCLE + lines("U 34 35 5 9 0 360 Z U 66 35 5 9 0 360 Z M 23 67 C 40 86 60 86 77 67"),
    sun: sun(),
    moon: "M 100 0 X 0 50 100 100 C 70 88 50 72 50 50 50 28 70 12 100 0 Z N",
    lightning: polygon("39 0", "0 18 35 39 23 45 57 65 46 69 100 100 68 60 77 56 51 32 60 28"),
    heart: "M 50 10 C 40 -5 0 -5 0 25 0 55 35 70 50 100 65 70 100 55 100 25 100 -5 60 -5 50 10 Z N",
    forbidden: "U 50 50 50 50 0 360 Z M 28 19 C 62 -2 102 38 81 72 Z M 19 28 C -2 62 38 102 72 81 Z N",
    star8: star(8, 38),
    star24: star(24, 38),
    "left-right-arrow": polygon("0 50", "20 0 20 25 80 25 80 0 100 50 80 100 80 75 20 75 20 100"),
    "up-down-arrow": polygon("50 0", "0 20 25 20 25 80 0 80 50 100 100 80 75 80 75 20 100 20"),
    chevron: polygon("0 0", "75 0 100 50 75 100 0 100 25 50"),
    "pentagon-right": polygon("0 0", "75 0 100 50 75 100 0 100"),
    "notched-right-arrow": polygon("0 25", "75 25 75 0 100 50 75 100 75 75 0 75 12 50"),
    "rectangular-callout": polygon("0 0", "100 0 100 100 42 100 6 120 17 100 0 100"),
    "round-rectangular-callout": rounded(size, 1 / 6, "17 100 6 120 42 100"),
    "round-callout": "M 16 87 C 6 77 0 64 0 50 Y 50 0 100 50 50 100 C 44 100 38 99 32 97 L 6 120 Z N",
    "flowchart-predefined-process": SQUARE + lines("M 12 0 L 12 100 M 88 0 L 88 100"),
    "flowchart-internal-storage": SQUARE + lines("M 20 0 L 20 100 M 0 20 L 100 20"),
    "flowchart-document": "M 0 0 L 100 0 100 80 C 55 80 50 113 0 94 Z N",
    "flowchart-preparation": polygon("20 0", "80 0 100 50 80 100 20 100 0 50"),
    "flowchart-manual-input": polygon("0 20", "100 0 100 100 0 100"),
    "flowchart-manual-operation": polygon("0 0", "100 0 80 100 20 100"),
    "flowchart-off-page-connector": polygon("0 0", "100 0 100 80 50 100 0 80"),
    "flowchart-card": polygon("20 0", "100 0 100 100 0 100 0 20"),
    "flowchart-merge": polygon("0 0", "100 0 50 100"),
    "flowchart-delay": "M 0 0 L 50 0 X 100 50 50 100 L 0 100 Z N",
    "flowchart-stored-data": "M 17 100 X 0 50 17 0 L 100 0 X 83 50 100 100 Z N",
    "flowchart-display": "M 17 0 L 83 0 X 100 50 83 100 L 17 100 0 50 Z N",
    "flowchart-collate": polygon("0 0", "100 100 0 100 100 0"),
    "flowchart-sort": polygon("50 0", "100 50 50 100 0 50") + lines("M 0 50 L 100 50"),
    "flowchart-or": CIRCLE + lines("M 0 50 L 100 50 M 50 0 L 50 100"),
    "flowchart-summing-junction": CIRCLE + lines("M 15 15 L 85 85 M 85 15 L 15 85"),
  };
  return Object.entries(paths).find(([types]) => types.split(" ").includes(type))?.[1];
}
