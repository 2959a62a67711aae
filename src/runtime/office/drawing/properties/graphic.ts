/** All that a graphic style can hold, in the groups that kinds of shape have. */
import {
  attributeCodec,
  BOOLEAN,
  choice,
  COLOR,
  flag,
  LENGTH,
  listed,
  NUMBER,
  PERCENT,
} from "../../text/properties/codecs.ts";
import {
  type Codec,
  type FormatProperty,
  type FormatTable,
  inGroup,
  row,
  withDefaults,
} from "../../text/properties/definition.ts";
import { drawnTextProperties } from "../../text/shared.ts";
import { fillProperties, lineProperties, transparency } from "./fill.ts";
import { pictureLookProperties } from "./picture.ts";

const length = (odf: string, initial = 0): FormatProperty => row("long", odf, LENGTH, initial);
const switchOf = (odf: string, initial = false): FormatProperty => row("boolean", odf, BOOLEAN, initial);

/** A flag that is one word of an attribute that it shares with others. */
function wordFlag(odf: string, words: Readonly<Record<string, string>>, word: string): FormatProperty {
  const codec: Codec = {
    read: ({ attributes }) => attributes[odf]?.split(" ").includes(word),
    write({ attributes }, _name, _value, format) {
      attributes[odf] =
        Object.keys(words)
          .filter((each) => format.get(words[each]!))
          .join(" ") || "none";
    },
  };
  return row("boolean", odf, codec, false);
}

/** By whether it is shown and whether it is printed. */
export const DISPLAYS = ["none", "screen", "printer", "always"];

function display(bit: number): FormatProperty {
  const codec: Codec = {
    read: ({ attributes }, odf) =>
      DISPLAYS.includes(attributes[odf]!) ? (DISPLAYS.indexOf(attributes[odf]!) & bit) !== 0 : undefined,
    write({ attributes }, odf, _value, format) {
      attributes[odf] = DISPLAYS[Number(format.get("Visible") ?? true) + 2 * Number(format.get("Printable") ?? true)]!;
    },
  };
  return row("boolean", "drawooo:display", codec, true);
}

const AUTOFIT = 3;

const FITTING: Codec = {
  also: ["style:shrink-to-fit"],
  read({ attributes }, odf) {
    if (attributes["style:shrink-to-fit"] === "true" || attributes[odf] === "shrink-to-fit") return AUTOFIT;
    return attributes[odf] === undefined ? undefined : Number(attributes[odf] !== "false");
  },
  write({ attributes }, odf, value) {
    attributes[odf] = String(value === 1 || value === 2);
    attributes["style:shrink-to-fit"] = String(value === AUTOFIT);
  },
};

function textFrameProperties(): FormatTable {
  return {
    TextAutoGrowHeight: switchOf("draw:auto-grow-height", true),
    TextAutoGrowWidth: switchOf("draw:auto-grow-width"),
    TextContourFrame: switchOf("draw:fit-to-contour"),
    TextFitToSize: row("drawing.TextFitToSizeType", "draw:fit-to-size", FITTING, 0),
    TextHorizontalAdjust: row(
      "drawing.TextHorizontalAdjust",
      "draw:textarea-horizontal-align",
      listed("left", "center", "right", "justify"),
      3,
    ),
    TextVerticalAdjust: row(
      "drawing.TextVerticalAdjust",
      "draw:textarea-vertical-align",
      listed("top", "middle", "bottom", "justify"),
      0,
    ),
    TextLeftDistance: length("fo:padding-left"),
    TextRightDistance: length("fo:padding-right"),
    TextUpperDistance: length("fo:padding-top"),
    TextLowerDistance: length("fo:padding-bottom"),
    TextMinimumFrameHeight: length("fo:min-height"),
    TextMinimumFrameWidth: length("fo:min-width"),
    TextMaximumFrameHeight: length("fo:max-height"),
    TextMaximumFrameWidth: length("fo:max-width"),
    TextWordWrap: row("boolean", "fo:wrap-option", flag("wrap", "no-wrap"), true),
    TextWritingMode: {
      ...row("text.WritingMode", "style:writing-mode", listed("lr-tb", "rl-tb", "tb-rl"), 0),
      group: "paragraph",
    },
    FontIndependentLineSpacing: { ...switchOf("style:font-independent-line-spacing"), group: "paragraph" },
    TextAnimationKind: row(
      "drawing.TextAnimationKind",
      "text:animation",
      listed("none", "blink", "scroll", "alternate", "slide"),
      0,
    ),
    TextAnimationDirection: row(
      "drawing.TextAnimationDirection",
      "text:animation-direction",
      listed("left", "right", "up", "down"),
      0,
    ),
    TextAnimationCount: row("short", "text:animation-repeat", NUMBER, 0),
    TextAnimationAmount: row("short", "text:animation-steps", LENGTH, 0),
    TextAnimationDelay: row("short", "text:animation-delay", milliseconds(), 0),
    TextAnimationStartInside: switchOf("text:animation-start-inside"),
    TextAnimationStopInside: switchOf("text:animation-stop-inside"),
  };
}

function milliseconds(): Codec {
  const parse = (text: string): number | undefined =>
    /^PT[\d.]+S$/.test(text) ? Math.round(parseFloat(text.slice(2)) * 1000) : undefined;
  return attributeCodec(parse, (delay) => `PT${delay / 1000}S`);
}

function shadowProperties(): FormatTable {
  return {
    Shadow: row("boolean", "draw:shadow", flag("visible", "hidden"), false),
    ShadowColor: row("long", "draw:shadow-color", COLOR, 0x808080),
    ShadowTransparence: transparency("draw:shadow-opacity"),
    ShadowXDistance: length("draw:shadow-offset-x"),
    ShadowYDistance: length("draw:shadow-offset-y"),
    ShadowBlur: length("loext:shadow-blur"),
    GlowEffectRadius: length("loext:glow-radius"),
    GlowEffectColor: row("long", "loext:glow-color", COLOR, 0),
    GlowEffectTransparency: row("short", "loext:glow-transparency", PERCENT, 0),
    SoftEdgeRadius: length("loext:softedge-radius"),
  };
}

function measureProperties(): FormatTable {
  const units = choice({ automatic: 0, mm: 1, cm: 2, m: 3, km: 4, pt: 6, pc: 7, inch: 8, ft: 9, mi: 10 });
  return {
    MeasureLineDistance: length("draw:line-distance", 800),
    MeasureHelpLineOverhang: length("draw:guide-overhang", 200),
    MeasureHelpLineDistance: length("draw:guide-distance", 100),
    MeasureHelpLine1Length: length("draw:start-guide"),
    MeasureHelpLine2Length: length("draw:end-guide"),
    MeasureBelowReferenceEdge: row("boolean", "draw:placing", flag("below", "above"), false),
    MeasureTextRotate90: row("boolean", "draw:parallel", flag("false", "true"), false),
    MeasureTextHorizontalPosition: row(
      "drawing.MeasureTextHorzPos",
      "draw:measure-align",
      listed("automatic", "left-outside", "inside", "right-outside"),
      0,
    ),
    MeasureTextVerticalPosition: row(
      "drawing.MeasureTextVertPos",
      "draw:measure-vertical-align",
      choice({ automatic: 0, above: 1, below: 3, center: 4 }),
      0,
    ),
    MeasureUnit: row("long", "draw:unit", units, 0),
    MeasureShowUnit: switchOf("draw:show-unit", true),
    MeasureDecimalPlaces: row("short", "draw:decimal-places", NUMBER, 2),
  };
}

function createGroups(): Record<GroupName, FormatTable> {
  const protections = { position: "MoveProtect", size: "SizeProtect" };
  const groups = {
    common: {
      MoveProtect: wordFlag("style:protect", protections, "position"),
      SizeProtect: wordFlag("style:protect", protections, "size"),
      Visible: display(1),
      Printable: display(2),
    },
    area: { ...fillProperties(), ...lineProperties(), ...shadowProperties() },
    Table: shadowProperties(),
    text: {
      ...textFrameProperties(),
      ...withDefaults(drawnTextProperties(), { CharHeight: 24, ParaAdjust: 0, CharWeight: 100 }),
    },
    GraphicObject: {
      ...pictureLookProperties(),
      IsMirrored: row("boolean", "style:mirror", flag("horizontal", "none"), false),
    },
    Measure: measureProperties(),
    Connector: {
      EdgeNode1HorzDist: length("draw:start-line-spacing-horizontal", 500),
      EdgeNode1VertDist: length("draw:start-line-spacing-vertical", 500),
      EdgeNode2HorzDist: length("draw:end-line-spacing-horizontal", 500),
      EdgeNode2VertDist: length("draw:end-line-spacing-vertical", 500),
    },
    Caption: {
      CaptionType: row(
        "short",
        "draw:caption-type",
        listed("straight-line", "angled-line", "angled-connector-line"),
        2,
      ),
      CaptionGap: length("draw:caption-gap"),
      CaptionLineLength: length("draw:caption-line-length"),
      CaptionIsFitLineLength: switchOf("draw:caption-fit-line-length", true),
      CaptionIsFixedAngle: row("boolean", "draw:caption-angle-type", flag("fixed", "free"), true),
      CaptionEscapeDirection: row("long", "draw:caption-escape-direction", listed("horizontal", "vertical", "auto"), 0),
    },
  };
  const entries = Object.entries(groups).map(([name, table]) => [name, inGroup("graphic", table)]);
  return Object.fromEntries(entries) as Record<GroupName, FormatTable>;
}

type GroupName = "common" | "area" | "text" | "GraphicObject" | "Measure" | "Connector" | "Caption" | "Table";

let groups: Record<GroupName, FormatTable> | undefined;

export function propertyGroups(): Readonly<Record<GroupName, FormatTable>> {
  return (groups ??= createGroups());
}

export function graphicProperties(): FormatTable {
  return Object.fromEntries(Object.values(propertyGroups()).flatMap((table) => Object.entries(table)));
}
