/** The stored properties of what is anchored in a text: frames, pictures, objects and shapes. */
import { once } from "../../../../uno/kit.ts";
import { pictureLookProperties } from "../../../drawing/properties/picture.ts";
import { borderProperties, shadowProperty } from "../../properties/borders.ts";
import { BOOLEAN, choice, flag, LENGTH, NUMBER, PERCENT, printLength, WRITING_MODE } from "../../properties/codecs.ts";
import { alias, type Codec, flagUnless, type FormatTable, inGroup, row } from "../../properties/definition.ts";
import { AnchorType } from "../model/contents.ts";
import { backgroundProperties, columnProperties, OWN } from "./common.ts";
import { replacingFill, writerFillProperties } from "./fill.ts";
import { marginProperties } from "./table.ts";
import { inTwips } from "./twips.ts";

/** `com.sun.star.text.RelOrientation`. */
const RELATIONS = {
  paragraph: 0,
  "paragraph-content": 1,
  char: 2,
  "page-start-margin": 3,
  "page-end-margin": 4,
  "paragraph-start-margin": 5,
  "paragraph-end-margin": 6,
  page: 7,
  "page-content": 8,
  line: 9,
};

const POSITIONS = ["from-top", "top", "middle", "bottom"];
/** For a frame that is a character, `com.sun.star.text.VertOrientation` also says what it is aligned with. */
const CHARACTER_RELATIONS = ["baseline", "text", "line"];

const VERTICAL_POSITION: Codec = {
  read: ({ attributes }, name) => {
    const position = POSITIONS.indexOf(attributes[name] ?? "");
    const relation = Math.max(CHARACTER_RELATIONS.indexOf(attributes["style:vertical-rel"] ?? ""), 0);
    return position < 0 ? undefined : position && position + 3 * relation;
  },
  write: ({ attributes }, name, value, format) => {
    const orientation = value as number;
    attributes[name] = POSITIONS[orientation && ((orientation - 1) % 3) + 1]!;
    if (format.get("AnchorType") !== AnchorType.AsCharacter) return;
    attributes["style:vertical-rel"] = CHARACTER_RELATIONS[Math.floor(Math.max(orientation - 1, 0) / 3)] ?? "baseline";
  },
};

/** How it lies in the text. */
export const placementProperties = /* @__PURE__ */ once(() => {
  const wraps = choice({ none: 0, "run-through": 1, parallel: 2, dynamic: 3, left: 4, right: 5 });
  const sides = choice({ "from-left": 0, right: 1, center: 2, left: 3, inside: 4, outside: 5 });
  const influences = choice({ "once-successive": 1, "once-concurrent": 2, iterative: 3 });
  const anchors = choice({ paragraph: 0, "as-char": 1, page: 2, frame: 3, char: 4 });
  return inTwips({
    ...inGroup("graphic", {
      ...marginProperties(),
      Surround: row("text.WrapTextMode", "style:wrap", wraps, 2),
      TextWrap: alias("text.WrapTextMode", "Surround"),
      SurroundContour: row("boolean", "style:wrap-contour", BOOLEAN),
      SurroundAnchorOnly: row("boolean", "style:number-wrapped-paragraphs", flag("1", "no-limit")),
      Opaque: row("boolean", "style:run-through", flag("foreground", "background"), true),
      HoriOrient: row("short", "style:horizontal-pos", sides),
      HoriOrientRelation: row("short", "style:horizontal-rel", choice(RELATIONS)),
      VertOrientRelation: row("short", "style:vertical-rel", choice(RELATIONS)),
      VertOrient: row("short", "style:vertical-pos", VERTICAL_POSITION),
      IsFollowingTextFlow: row("boolean", "style:flow-with-text", BOOLEAN),
      WrapInfluenceOnPosition: row("short", "draw:wrap-influence-on-position", influences, 2),
      AllowOverlap: row("boolean", "loext:allow-overlap", BOOLEAN, true),
    }),
    ...inGroup(OWN, {
      AnchorType: row("text.TextContentAnchorType", "text:anchor-type", anchors),
      AnchorPageNo: row("short", "text:anchor-page-number", NUMBER),
    }),
  });
});

function protection(word: string): FormatTable[string] {
  const codec: Codec = {
    read: ({ attributes }, name) => attributes[name]?.includes(word),
    write: ({ attributes }, name, isProtected) => {
      if (isProtected) attributes[name] = `${attributes[name] ?? ""} ${word}`.trim();
    },
  };
  return row("boolean", "style:protect", codec);
}

/** `horizontal` alone stands for even and odd pages. */
function mirroring(word: string): FormatTable[string] {
  const codec: Codec = {
    read: ({ attributes }, name) => attributes[name]?.split(" ").some((stated) => word.startsWith(stated)),
    write: ({ attributes }, name, isMirrored) => {
      const words = `${attributes[name]?.replace("none", "") ?? ""} ${isMirrored ? word : ""}`;
      attributes[name] = words.replace("-on-even horizontal-on-odd", "").trim() || "none";
    },
  };
  return row("boolean", "style:mirror", codec);
}

/** `com.sun.star.text.SizeType`. */
export const SizeType = { Variable: 0, Fixed: 1, Minimum: 2 } as const;

const SCALES = /* @__PURE__ */ choice({ scale: true });

/** A picture turns about its centre. The angle is in tenths of a degree. */
const ROTATION: Codec = {
  read({ attributes }, name) {
    const radians = /rotate\s*\(([^)]*)\)/.exec(attributes[name] ?? "")?.[1];
    return Math.round((Number(radians) * 1800) / Math.PI) || undefined;
  },
  write({ attributes }, name, angle, format) {
    const length = (key: string): number => (format.get(key) ?? 0) as number;
    const centre = [
      length("HoriOrientPosition") + length("Width") / 2,
      length("VertOrientPosition") + length("Height") / 2,
    ];
    const step = (sign: number): string => `translate (${centre.map((part) => printLength(sign * part)).join(" ")})`;
    if (angle) attributes[name] = `${step(-1)} rotate (${((angle as number) * Math.PI) / 1800}) ${step(1)}`;
  },
};

function sizeProperties(): FormatTable {
  return {
    Width: row("long", "svg:width", LENGTH, 566),
    Height: row("long", "svg:height", LENGTH, 566),
    RelativeWidth: row("short", "style:rel-width", PERCENT),
    RelativeHeight: row("short", "style:rel-height", PERCENT),
    HoriOrientPosition: row("long", "svg:x", LENGTH),
    VertOrientPosition: row("long", "svg:y", LENGTH),
    IsSyncWidthToHeight: row("boolean", "style:rel-width", SCALES),
    IsSyncHeightToWidth: row("boolean", "style:rel-height", SCALES),
    GraphicRotation: row("short", "draw:transform", ROTATION),
    ChainNextName: { type: "string" },
    SizeType: { type: "short" },
    WidthType: { type: "short", default: SizeType.Fixed },
    FrameIsAutomaticHeight: flagUnless("SizeType", SizeType.Fixed, SizeType.Variable),
    FrameWidthAbsolute: alias("long", "Width"),
    FrameHeightAbsolute: alias("long", "Height"),
    FrameWidthPercent: alias("byte", "RelativeWidth"),
    FrameHeightPercent: alias("byte", "RelativeHeight"),
    Size: {
      type: "awt.Size",
      get: (frame) => ({ Width: frame.$getProperty("Width"), Height: frame.$getProperty("Height") }),
      set: (frame, size) => {
        for (const name of ["Width", "Height"]) frame.$setProperty(name, (size as Record<string, number>)[name]);
      },
    },
  };
}

export const frameProperties = /* @__PURE__ */ once(() => {
  const background = backgroundProperties();
  return inTwips({
    ...placementProperties(),
    ...inGroup(OWN, sizeProperties()),
    ...inGroup("graphic", {
      ...background,
      ...writerFillProperties("", "Back", "graphic"),
      BackColor: replacingFill(background.BackColor!, ""),
      ...borderProperties(),
      ...columnProperties(),
      BackColorRGB: alias("long", "BackColor"),
      BackColorTransparency: {
        ...alias("byte", "FillTransparence"),
        get: (frame) => (frame.$getProperty("FillStyle") ? frame.$getProperty("FillTransparence") : 100),
      },
      ShadowFormat: shadowProperty(),
      Print: row("boolean", "style:print-content", BOOLEAN, true),
      EditInReadonly: row("boolean", "style:editable", BOOLEAN),
      ContentProtected: protection("content"),
      PositionProtected: protection("position"),
      SizeProtected: protection("size"),
      TextVerticalAdjust: row(
        "drawing.TextVerticalAdjust",
        "draw:textarea-vertical-align",
        choice({ top: 0, middle: 1, bottom: 2 }),
      ),
      WritingMode: row("short", "style:writing-mode", WRITING_MODE, 4),

      VertMirrored: mirroring("vertical"),
      HoriMirroredOnEvenPages: mirroring("horizontal-on-even"),
      HoriMirroredOnOddPages: mirroring("horizontal-on-odd"),
      ContourOutside: row("boolean", "style:wrap-contour-mode", flag("outside", "full")),
      ...pictureLookProperties(),
      RelativeWidthRelation: row("short", "loext:rel-width-rel", choice({ paragraph: 0, page: 7 })),
      RelativeHeightRelation: row("short", "loext:rel-height-rel", choice({ paragraph: 0, page: 7 })),
      GraphicIsInverted: row("boolean", "draw:color-inversion", BOOLEAN),
    }),
  });
});
