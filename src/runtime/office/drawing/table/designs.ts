/** The designs that colour a slide's table, and what a cell's style can hold. */
import type { StyleFamily } from "../../document/model/styles.ts";
import { borderLine, borderProperties, SIDES } from "../../text/properties/borders.ts";
import { type FormatTable, inGroup, mapRows } from "../../text/properties/definition.ts";
import type { ShapeHost } from "../model/shape.ts";

export const DESIGN_PARTS = [
  ...["background", "body", "even-columns", "even-rows", "first-column", "first-row", "last-column", "last-row"],
  ...["odd-columns", "odd-rows"],
];

/** The name of the cell style for each part that has one. */
export type TableDesign = ReadonlyMap<string, string>;

/** By the stem of their styles' names: the colour of the body, of the bands and of the edges. */
const COLOURS = {
  gray: [0xe6e6e6, 0xcccccc, 0xb3b3b3],
  bw: [0xffffff, 0xe6e6e6, 0],
  orange: [0xffcc99, 0xff9966, 0xff6633],
  turquoise: [0x47b8b8, 0x33a3a3, 0x198a8a],
  blue: [0x99ccff, 0x0099ff, 0x0066cc],
  sun: [0xe6e6ff, 0xccccff, 0x9999ff],
  earth: [0xffffcc, 0xffcc99, 0xcc6633],
  green: [0xffffcc, 0x94bd5e, 0x5c8526],
  seetang: [0xccffff, 0x47b8b8, 0x33a3a3],
  lightblue: [0xffffff, 0xe6e6ff, 0x9999cc],
  yellow: [0xffffcc, 0xffff99, 0xffcc99],
};

export function builtInDesigns(): Map<string, TableDesign> {
  const shadeOf = (part: string): number => (part === "body" ? 1 : part.startsWith("odd") ? 2 : 3);
  const parts = DESIGN_PARTS.filter((part) => !/^(background|even)/.test(part));
  return new Map(
    Object.keys(COLOURS).map((stem) => [
      stem === "gray" ? "default" : stem,
      new Map(parts.map((part) => [part, stem + shadeOf(part)])),
    ]),
  );
}

export function addCellStyles(family: StyleFamily): void {
  const borders = SIDES.map((side) => [`${side}Border`, borderLine({ Color: 0xffffff, LineWidth: 1 })] as const);
  const distances = { TextLeftDistance: 250, TextRightDistance: 250, TextUpperDistance: 130, TextLowerDistance: 130 };
  const text = { CharFontName: "Liberation Sans", CharHeight: 18 };
  family.addBuiltIn("default", {
    values: { FillStyle: 1, FillColor: 0xccccff, ...distances, ...text, ...Object.fromEntries(borders) },
  });
  for (const [stem, colours] of Object.entries(COLOURS)) {
    colours.forEach((FillColor, shade) =>
      family.addBuiltIn(stem + (shade + 1), { parent: "default", values: { FillStyle: 1, FillColor } }),
    );
  }
}

const hosts = /* @__PURE__ */ new WeakMap<ShapeHost, ShapeHost>();

/** LibreOffice stores a cell's fill in an element of its own, and its borders as a paragraph's. */
export function cellHostOf(host: ShapeHost): ShapeHost {
  if (!hosts.has(host)) {
    const borders = Object.entries(borderProperties()).filter(([name]) => name.endsWith("Border"));
    const properties: FormatTable = {
      ...mapRows(host.properties, (row) => (row.group === "graphic" ? { ...row, group: "loext-graphic" } : row)),
      ...inGroup("paragraph", Object.fromEntries(borders)),
    };
    hosts.set(host, { properties, layer: host.layer });
  }
  return hosts.get(host)!;
}
