/** The properties that the parts of a chart keep in their formats, with their form in ODF. */
import { element, firstChild, textContent } from "../../package/xml.ts";
import { once } from "../../uno/kit.ts";
import { fillProperties, lineProperties as shapeLineProperties } from "../drawing/properties/fill.ts";
import { ANGLE } from "../sheet/properties/cell.ts";
import { characterProperties } from "../text/properties/character.ts";
import { attributeCodec, BOOLEAN, choice, flag, LENGTH, listed, NUMBER } from "../text/properties/codecs.ts";
import { STRING } from "../text/properties/codecs.ts";
import { type Codec, type FormatTable, inGroup, row, withDefaults } from "../text/properties/definition.ts";
import { decodeStyleName, encodeStyleName } from "../../filters/odf/text/style-names.ts";
import { Caption, SymbolType } from "./model/part.ts";
import { errorBarProperties, trendProperties } from "./statistics-properties.ts";

/** Words for 0, 1, 2 and so on. */
const counted = (words: string): Codec => listed(...words.split(" "));

const flagRow = (odf: string, initial = false): FormatTable[string] => row("boolean", odf, BOOLEAN, initial);

/** Of a shape's rows, those that need no table of the document's. A dash, gradient, hatch or bitmap is only named. */
function plainRows(rows: FormatTable, names: Readonly<Record<string, string>>): FormatTable {
  const plain = Object.entries(rows).filter(
    ([name]) => !/^Line(Start|End|Dash)|^Fill\w*(Gradient|Hatch|Bitmap)(Name|URL)?$/.test(name),
  );
  const codec = attributeCodec(decodeStyleName, encodeStyleName);
  const named = Object.entries(names).map(([name, odf]) => [name, row("string", odf, codec)] as const);
  return inGroup(
    "graphic",
    withDefaults(Object.fromEntries([...plain, ...named]), { LineColor: 0, FillColor: 0xd9d9d9 }),
  );
}

export function lineProperties(): FormatTable {
  return plainRows(shapeLineProperties(), { LineDashName: "draw:stroke-dash" });
}

export function surfaceProperties(): FormatTable {
  const names = {
    FillTransparenceGradientName: "draw:opacity-name",
    FillGradientName: "draw:fill-gradient-name",
    FillHatchName: "draw:fill-hatch-name",
    FillBitmapName: "draw:fill-image-name",
  };
  return { ...lineProperties(), ...plainRows(fillProperties(), names) };
}

export function textProperties(): FormatTable {
  return {
    ...withDefaults(characterProperties(), { CharHeight: 10, CharFontName: "Liberation Sans" }),
    ...inGroup("chart", {
      TextRotation: row("long", "style:rotation-angle", ANGLE),
      StackedText: row("boolean", "style:direction", flag("ttb", "ltr")),
      ScaleText: flagRow("chart:scale-text"),
    }),
  };
}

function marks(kind: string): FormatTable[string] {
  const [inner, outer] = [`chart:tick-marks-${kind}-inner`, `chart:tick-marks-${kind}-outer`];
  const outerDefault = kind === "major";
  const codec: Codec = {
    also: [outer],
    read: ({ attributes }) =>
      (attributes[inner] ?? attributes[outer]) &&
      Number(attributes[inner] === "true") + 2 * Number((attributes[outer] ?? String(outerDefault)) === "true"),
    write: ({ attributes }, _name, value) => {
      attributes[inner] = String(((value as number) & 1) !== 0);
      attributes[outer] = String(((value as number) & 2) !== 0);
    },
  };
  return row("long", inner, codec, outerDefault ? 2 : 0);
}

const CROSSES_AT_VALUE = 3;

/** `chart:axis-position` is a word, or the value at which the axis crosses the other. */
function crossoverProperties(): FormatTable {
  const value = attributeCodec(
    (text) => Number(text) || undefined,
    () => undefined,
  );
  const position: Codec = {
    read: ({ attributes }, name) =>
      attributes[name] && ({ 0: 0, start: 1, end: 2 }[attributes[name]] ?? CROSSES_AT_VALUE),
    write: ({ attributes }, name, kind, format) => {
      const crossing = format.get("CrossoverValue") as number | undefined;
      attributes[name] = ["0", "start", "end"][kind as number] ?? String(crossing ?? 0);
    },
  };
  return {
    CrossoverPosition: row("chart.ChartAxisPosition", "chart:axis-position", position),
    CrossoverValue: row("double", "chart:axis-position", value),
  };
}

function numberFormatProperties(): FormatTable {
  return { NumberFormat: { type: "long" }, LinkNumberFormatToSource: flagRow("chart:link-data-style-to-source", true) };
}

/** A scale's value is automatic while the format lacks it. */
export function axisProperties(): FormatTable {
  const arrangements = choice({ "side-by-side": 1, "stagger-even": 2, "stagger-odd": 3 });
  const labelPlaces = counted("near-axis near-axis-other-side outside-start outside-end");
  const markPlaces = counted("at-labels at-axis at-labels-and-axis");
  return inGroup("chart", {
    ...numberFormatProperties(),
    ...crossoverProperties(),
    Min: row("double", "chart:minimum", NUMBER),
    Max: row("double", "chart:maximum", NUMBER),
    Origin: row("double", "chart:origin", NUMBER),
    StepMain: row("double", "chart:interval-major", NUMBER),
    StepHelpCount: row("long", "chart:interval-minor-divisor", NUMBER),
    Logarithmic: flagRow("chart:logarithmic"),
    ReverseDirection: flagRow("chart:reverse-direction"),
    Visible: flagRow("chart:visible", true),
    DisplayLabels: flagRow("chart:display-label", true),
    ArrangeOrder: row("chart.ChartAxisArrangeOrderType", "chart:label-arrangement", arrangements),
    TextBreak: flagRow("text:line-break"),
    TextCanOverlap: flagRow("chart:text-overlap"),
    Marks: marks("major"),
    HelpMarks: marks("minor"),
    LabelPosition: row("chart.ChartAxisLabelPosition", "chart:axis-label-position", labelPlaces),
    MarkPosition: row("chart.ChartAxisMarkPosition", "chart:tick-mark-position", markPlaces, 2),
    GapWidth: row("long", "chart:gap-width", NUMBER, 100),
    Overlap: row("long", "chart:overlap", NUMBER),
  });
}

const CAPTION_NUMBERS = ["none", "value", "percentage", "value-and-percentage"];

const CAPTION: Codec = {
  also: ["chart:data-label-text", "chart:data-label-symbol"],
  read: ({ attributes }, name) => {
    const [text, symbol] = CAPTION.also!.map((other) => attributes[other]);
    if ((attributes[name] ?? text ?? symbol) === undefined) return undefined;
    const number = Math.max(CAPTION_NUMBERS.indexOf(attributes[name] ?? ""), 0);
    return number + (text === "true" ? Caption.Text : 0) + (symbol === "true" ? Caption.Symbol : 0);
  },
  write: ({ attributes }, name, value) => {
    const caption = value as number;
    attributes[name] = CAPTION_NUMBERS[caption & (Caption.Value | Caption.Percent)]!;
    attributes["chart:data-label-text"] = String((caption & Caption.Text) !== 0);
    attributes["chart:data-label-symbol"] = String((caption & Caption.Symbol) !== 0);
  },
};

const SYMBOL_NAMES = [
  ...["square", "diamond", "arrow-down", "arrow-up", "arrow-right", "arrow-left", "bow-tie", "hourglass"],
  ...["circle", "star", "x", "plus", "asterisk", "horizontal-bar", "vertical-bar"],
];

const SYMBOL: Codec = {
  also: ["chart:symbol-name"],
  read: ({ attributes }, name) => {
    const named = Math.max(SYMBOL_NAMES.indexOf(attributes["chart:symbol-name"] ?? ""), 0);
    const { None: none, Automatic: automatic, Bitmap: image } = SymbolType;
    return attributes[name] && ({ none, automatic, image }[attributes[name]] ?? named);
  },
  write: ({ attributes }, name, value) => {
    const symbol = value as number;
    attributes[name] = ["none", "automatic", "image"][symbol - SymbolType.None] ?? "named-symbol";
    if (symbol >= 0) attributes["chart:symbol-name"] = SYMBOL_NAMES[symbol % SYMBOL_NAMES.length]!;
  },
};

const SYMBOL_SIZE: Codec = {
  also: ["chart:symbol-height"],
  read: (source, name) => {
    const Width = LENGTH.read(source, name);
    return Width && { Width, Height: LENGTH.read(source, "chart:symbol-height") ?? Width };
  },
  write: (target, name, value, format) => {
    const { Width, Height } = value as { Width: number; Height: number };
    LENGTH.write(target, name, Width, format);
    LENGTH.write(target, "chart:symbol-height", Height, format);
  },
};

const SYMBOL_IMAGE: Codec = {
  read: (source, name) => {
    const image = firstChild(source, name);
    return image && STRING.read(image, "xlink:href");
  },
  write: ({ children }, name, link) => {
    if (link) children.push(element(name, { "xlink:href": link as string }));
  },
};

const SEPARATOR: Codec = {
  read: (source, name) => {
    const paragraph = firstChild(firstChild(source, name) ?? element(name), "text:p");
    return paragraph && (firstChild(paragraph, "text:line-break") ? "\n" : textContent(paragraph));
  },
  write: ({ children }, name, text) => {
    children.push(
      element(name, {}, [element("text:p", {}, [text === "\n" ? element("text:line-break") : (text as string)])]),
    );
  },
};

export function pointProperties(): FormatTable {
  const places =
    "avoid-overlap center top top-left left bottom-left bottom bottom-right right top-right inside outside";
  return inGroup("chart", {
    ...numberFormatProperties(),
    PercentageNumberFormat: { type: "long" },
    DataCaption: row("long", "chart:data-label-number", CAPTION),
    LabelPlacement: row("long", "chart:label-position", counted(`${places} near-origin`)),
    TextWordWrap: row("boolean", "fo:wrap-option", flag("wrap", "no-wrap"), false),
    LabelSeparator: row("string", "chart:label-separator", SEPARATOR, " "),
    SegmentOffset: row("long", "chart:pie-offset", NUMBER),
    SolidType: row("long", "chart:solid-type", counted("cuboid cylinder cone pyramid")),
    SymbolType: row("long", "chart:symbol-type", SYMBOL, SymbolType.None),
    SymbolSize: row("awt.Size", "chart:symbol-width", SYMBOL_SIZE, { Width: 250, Height: 250 }),
    SymbolBitmapURL: row("string", "chart:symbol-image", SYMBOL_IMAGE),
  });
}

export function diagramProperties(): FormatTable {
  const splines = counted("none cubic-spline b-spline step-start step-end step-center-x step-center-y");
  return inGroup("chart", {
    Stacked: flagRow("chart:stacked"),
    Percent: flagRow("chart:percentage"),
    Vertical: flagRow("chart:vertical"),
    Dim3D: flagRow("chart:three-dimensional"),
    Deep: flagRow("chart:deep"),
    RightAngledAxes: flagRow("chart:right-angled-axes"),
    StackedBarsConnected: flagRow("chart:connect-bars"),
    GroupBarsPerAxis: flagRow("chart:group-bars-per-axis", true),
    IncludeHiddenCells: flagRow("chart:include-hidden-cells", true),
    SortByXValues: flagRow("chart:sort-by-x-values"),
    Volume: flagRow("chart:stock-with-volume"),
    UpDown: flagRow("chart:japanese-candle-stick"),
    StartingAngle: row("long", "chart:angle-offset", NUMBER, 90),
    SplineType: row("long", "chart:interpolation", splines),
    SplineOrder: row("long", "chart:spline-order", NUMBER, 3),
    SplineResolution: row("long", "chart:spline-resolution", NUMBER, 20),
    MissingValueTreatment: row("long", "chart:treat-empty-cells", counted("leave-gap use-zero ignore")),
    // A file has these four as the scene of the plot area.
    D3DScenePerspective: { type: "drawing.ProjectionMode", default: 1 },
    Perspective: { type: "long", default: 20 },
    RotationHorizontal: { type: "long", default: 10 },
    RotationVertical: { type: "long", default: 25 },
  });
}

/** All of them, for the one style family of charts. */
export const chartProperties = /* @__PURE__ */ once((): FormatTable => ({
  ...surfaceProperties(),
  ...textProperties(),
  ...axisProperties(),
  ...pointProperties(),
  ...diagramProperties(),
  ...trendProperties(),
  ...errorBarProperties(),
}));
