/** The entries of LibreOffice's palettes that macros ask for by name. */
import { gradient, type ResourceKind, type ResourceValues } from "../../document/model/resources.ts";
import { outlinesFromPathData } from "../model/outline.ts";

/** The fields of each entry, in the order of its struct. */
type Palette = Readonly<Record<string, readonly number[]>>;

const MARKERS: Readonly<Record<string, string>> = {
  Arrow: "M10 0L0 30H20Z",
  "Arrow short": "M0 20L10 7L20 20Z",
  "Double Arrow": "M737 1131H1131L567 0L0 1131H398L0 1918H1131Z",
  Triangle: "M507 0L0 1130H1013Z",
  Square: "M0 0H10V10H0Z",
  "Square 45": "M0 564L564 1131L1131 564L564 0Z",
  Diamond: "M1500 0L3000 3000L1500 6000L0 3000Z",
  Circle: "M0 565A565 565 0 1 1 1130 565A565 565 0 1 1 0 565Z",
};
const DASHES: Palette = {
  Dot: [2, 1, 100, 0, 0, 100],
  Dash: [2, 1, 300, 0, 0, 100],
  "Long Dash": [2, 1, 400, 0, 0, 300],
  "Dash Dot": [2, 1, 300, 1, 100, 100],
  "Fine Dashed": [2, 1, 197, 0, 0, 197],
  "Long Dot": [2, 1, 100, 0, 0, 300],
  "Double Dash": [2, 1, 800, 0, 0, 300],
  "Long Dash Dot": [2, 1, 400, 1, 100, 300],
  "Double Dash Dot": [2, 1, 800, 1, 100, 300],
  "Dash Dot Dot": [2, 1, 300, 2, 100, 100],
  "Double Dash Dot Dot": [2, 1, 800, 2, 100, 300],
  "Dot (Rounded)": [3, 1, 1, 0, 0, 199],
  "Dash (Rounded)": [3, 1, 201, 0, 0, 199],
  "Line with Fine Dots": [0, 1, 2007, 10, 0, 152],
  Dashed: [2, 1, 197, 0, 0, 127],
  "Ultrafine Dotted": [2, 1, 0, 0, 0, 50],
  "Fine Dotted": [0, 1, 0, 0, 0, 457],
  "Ultrafine Dashed": [0, 1, 51, 1, 51, 51],
};

const GRADIENTS: Palette = {
  "Pastel Bouquet": [0, 0xdde8cb, 0xffd7d7, 300, 0, 0, 0],
  "Pastel Dream": [5, 0xffd7d7, 0xb4c7dc, 450, 0, 50, 50],
  "Blue Touch": [0, 0xb4c7dc, 0xdee6ef, 10, 0, 0, 0],
  "Blank with Gray": [0, 0xffffff, 0xdddddd, 900, 75, 0, 0],
  "London Mist": [0, 0xcccccc, 0x666666, 300, 0, 0, 0],
  Submarine: [0, 0xdde8cb, 0xb4c7dc, 0, 0, 0, 0],
  Midnight: [0, 0x000000, 0x2a6099, 0, 0, 0, 0],
  "Deep Ocean": [2, 0x000000, 0x729fcf, 0, 0, 50, 50],
  Mahogany: [4, 0x000000, 0x8d281e, 450, 0, 50, 50],
  "Green Grass": [0, 0xffff00, 0x81d41a, 300, 0, 0, 0],
  "Neon Light": [3, 0x127622, 0xffffff, 0, 15, 50, 50],
  Sunshine: [2, 0xffbf00, 0xffff00, 0, 33, 66, 33],
  Present: [4, 0x813709, 0xff4000, 450, 72, 70, 60],
  "Teal to Blue": [0, 0x50938a, 0x5983b0, 300, 0, 0, 0],
  "Spotted Gray": [2, 0xb2b2b2, 0xeeeeee, 0, 0, 50, 50],
};

const HATCHES: Palette = {
  "Black 0 Degrees": [0, 0x000000, 102, 0],
  "Black 90 Degrees": [0, 0x000000, 102, 900],
  "Black 180 Degrees Crossed": [1, 0x000000, 102, 1800],
  "Blue 45 Degrees": [0, 0x2a6099, 203, 450],
  "Blue -45 Degrees": [0, 0x2a6099, 203, 3150],
  "Blue 45 Degrees Crossed": [1, 0x2a6099, 203, 450],
  "Green 30 Degrees": [0, 0x00a933, 203, 300],
  "Green 60 Degrees": [0, 0x00a933, 203, 600],
  "Green 90 Degrees Triple": [2, 0x00a933, 203, 900],
  "Red 45 Degrees": [0, 0xff0000, 305, 450],
  "Red -45 Degrees Triple": [2, 0xff0000, 305, 1350],
  "Red 90 Degrees Crossed": [1, 0xff0000, 305, 900],
  "Yellow 45 Degrees": [0, 0xffbf00, 410, 450],
};

export function fromPalette(kind: ResourceKind, name: string): ResourceValues[ResourceKind] | undefined {
  const entry = <Field extends string>(palette: Palette, ...fields: Field[]): Record<Field, number> | undefined =>
    Object.hasOwn(palette, name)
      ? (Object.fromEntries(fields.map((field, index) => [field, palette[name]![index]])) as Record<Field, number>)
      : undefined;
  if (kind === "Marker") return Object.hasOwn(MARKERS, name) ? outlinesFromPathData(MARKERS[name]!) : undefined;
  if (kind === "Dash") return entry(DASHES, "Style", "Dots", "DotLen", "Dashes", "DashLen", "Distance");
  if (kind === "Hatch") return entry(HATCHES, "Style", "Color", "Distance", "Angle");
  const fields = entry(GRADIENTS, "Style", "StartColor", "EndColor", "Angle", "Border", "XOffset", "YOffset");
  return kind === "Gradient" && fields ? gradient(fields) : undefined;
}
