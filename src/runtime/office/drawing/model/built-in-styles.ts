/** The styles that every drawing and presentation has. */
import { element, type XmlElement } from "../../../package/xml.ts";
import { gradient } from "../../document/model/resources.ts";
import { StyleFamily } from "../../document/model/styles.ts";
import type { Value } from "../../text/model/format.ts";
import { SHAPE_LIST_STYLE } from "../../text/model/list-style.ts";
import { printLength } from "../../text/properties/codecs.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import type { Drawing } from "./drawing.ts";
import { outlinesFromPathData } from "./outline.ts";
import type { ShapeHost } from "./shape.ts";
import { addCellStyles, cellHostOf } from "../table/designs.ts";

type Values = Record<string, Value>;

const SERVICES = [
  ...["drawing.FillProperties", "drawing.LineProperties", "drawing.ShadowProperties", "drawing.ConnectorProperties"],
  ...["drawing.TextProperties", "style.ParagraphProperties", "style.CharacterProperties"],
];
const BARE = { FillStyle: 0, LineStyle: 0 };
const SHADOW = { Shadow: false, ShadowXDistance: 200, ShadowYDistance: 200, ShadowColor: 0x808080 };
const FONT = { CharFontName: "Liberation Sans", CharFontFamily: 3, CharFontPitch: 2 };
const STANDARD = {
  ...{
    LineStyle: 1,
    LineWidth: 0,
    LineColor: 0x3465a4,
    LineStartWidth: 200,
    LineEndWidth: 200,
    FillStyle: 1,
    FillColor: 0x729fcf,
  },
  ...{
    TextLeftDistance: 250,
    TextRightDistance: 250,
    TextUpperDistance: 125,
    TextLowerDistance: 125,
    TextWordWrap: true,
  },
  ...{ TextHorizontalAdjust: 3, CharHeight: 18, ...SHADOW, ...FONT },
};
/** The light and the dark shade of each. */
const COLOURS = {
  Blue: [0x729fcf, 0x355269],
  Green: [0x77bc65, 0x127622],
  Red: [0xff6d6d, 0xc9211e],
  Yellow: [0xffde59, 0xb47804],
};

function addResources({ resources }: Drawing): void {
  const shades = Object.entries({ "": [0xffffff, 0xcccccc], ...COLOURS });
  for (const [name, [StartColor, EndColor]] of shades) {
    resources.Gradient.set(`Filled ${name}`.trim(), { value: gradient({ StartColor, EndColor, Angle: 300 }) });
  }
  resources.Gradient.set("Shapes", { value: gradient({ Style: 5, StartColor: 0xcccccc, EndColor: 0xffffff }) });
  resources.Marker.set("Arrow", { value: outlinesFromPathData("M10 0L0 30H20Z") });
}

/** Gives the family of graphic styles. */
export function addDrawingStyles(drawing: Drawing): StyleFamily {
  const { properties } = drawing.host;
  const definition = { services: ["style.Style", ...SERVICES], properties, unbuilt: UNBUILT.style, isFactory: true };
  const family = drawing.addStyleFamily({ ...definition, name: "graphics", odfFamily: "graphic" });
  const ofCells = { name: "cell", odfFamily: "table-cell", properties: cellHostOf(drawing.host).properties };
  addCellStyles(drawing.addStyleFamily({ ...definition, ...ofCells }));
  drawing.addStyleFamily({ name: "table", services: [], properties: {} });
  family.defaults = new Map(
    Object.entries({ LineColor: 0x3465a4, FillColor: 0x729fcf, TextWordWrap: false, CharHeight: 24 }),
  );
  addResources(drawing);
  const add = (name: string, parent: string | undefined, values: Values): void =>
    void family.addBuiltIn(name, { parent, values });
  add("standard", undefined, STANDARD);
  add("objectwithoutfill", "standard", { FillStyle: 0 });
  add("Object with no fill and no line", "standard", BARE);
  add("Text", undefined, {
    LineStyle: 1,
    LineColor: 0xcccccc,
    FillStyle: 1,
    FillColor: 0xeeeeee,
    ...FONT,
    CharFontName: "Noto Sans",
  });
  for (const [paper, [text, title, heading]] of Object.entries({ A4: [18, 44, 24], A0: [48, 96, 71.9] })) {
    add(paper, "Text", { FillStyle: 0, CharHeight: text });
    add(`Title ${paper}`, paper, { LineStyle: 0, CharHeight: title });
    add(`Heading ${paper}`, paper, { LineStyle: 0, CharHeight: heading });
    add(`Text ${paper}`, paper, { LineStyle: 0 });
  }
  add("Graphic", undefined, { FillStyle: 1, FillColor: 0xffffff, CharHeight: 18, ...FONT });
  add("Shapes", "Graphic", { LineStyle: 0, FillStyle: 2, FillGradientName: "Shapes", CharHeight: 14, CharWeight: 150 });
  add("Filled", "Shapes", { FillStyle: 2, FillGradientName: "Filled" });
  for (const name of Object.keys(COLOURS))
    add(`Filled ${name}`, "Filled", { FillGradientName: `Filled ${name}`, CharColor: 0xffffff });
  add("Outlined", "Shapes", { LineStyle: 1, LineWidth: 81, LineColor: 0, FillStyle: 0 });
  for (const [name, [, dark]] of Object.entries(COLOURS))
    add(`Outlined ${name}`, "Outlined", { LineColor: dark, CharColor: dark });
  add("Lines", "Graphic", { LineStyle: 1, LineColor: 0, FillStyle: 0 });
  add("Arrow Line", "Lines", {
    LineStartName: "Arrow",
    LineStartWidth: 200,
    LineEndName: "Arrow",
    LineEndWidth: 200,
    MeasureShowUnit: true,
  });
  add("Arrow Dashed", "Lines", { LineStyle: 2 });
  return family;
}

function outlineBullets(): XmlElement {
  const levels = Array.from({ length: 10 }, (_, level) => {
    const isDash = level === 1 || level === 3;
    const indents = { "text:space-before": printLength(300 + 1200 * level), "text:min-label-width": "0.9cm" };
    return element(
      "text:list-level-style-bullet",
      { "text:level": String(level + 1), "text:bullet-char": isDash ? "–" : "●" },
      [
        element("style:list-level-properties", indents),
        element("style:text-properties", {
          "fo:font-family": "StarSymbol",
          "style:use-window-font-color": "true",
          "fo:font-size": isDash ? "75%" : "45%",
        }),
      ],
    );
  });
  return element("text:list-style", { "style:name": "outline1" }, levels);
}

/** Those of one master. */
export function createPresentationStyles({ properties }: ShapeHost): StyleFamily {
  const family = new StyleFamily({ name: "", services: ["style.Style", ...SERVICES], properties });
  const add = (name: string, values: Values, parent?: string): void => void family.addBuiltIn(name, { parent, values });
  const text = { ...BARE, ...FONT };
  add("background", BARE);
  add("backgroundobjects", { TextHorizontalAdjust: 3, ...SHADOW });
  add("notes", { ...text, CharHeight: 20, ParaLeftMargin: 600, ParaFirstLineIndent: -600 });
  const fitting = { TextAutoGrowHeight: false, TextFitToSize: 3, [SHAPE_LIST_STYLE]: outlineBullets() };
  add("outline1", { ...text, ...fitting, CharHeight: 32, ParaTopMargin: 500 });
  for (let level = 2; level <= 9; level++) {
    const values = { CharHeight: Math.max(36 - 4 * level, 20), ParaTopMargin: Math.max(600 - 100 * level, 100) };
    add(`outline${level}`, values, `outline${level - 1}`);
  }
  add("subtitle", { ...text, CharHeight: 32, TextVerticalAdjust: 1, ParaAdjust: 3 });
  add("title", { ...text, CharHeight: 44, TextVerticalAdjust: 1, ParaAdjust: 3 });
  return family;
}
