/** Writer's formats as CSS. */
import { SIDES } from "../../../office/text/properties/borders.ts";
import { SMALL_CAPITALS } from "../../../office/text/properties/character.ts";
import type { LineSpacing } from "../../../office/text/properties/paragraph.ts";
import { AnchorType } from "../../../office/text/writer/model/contents.ts";
import { Break } from "../../../office/text/writer/properties/common.ts";
import { Orientation } from "../../../office/text/writer/properties/table.ts";
import { borderRules, cssColor, fontRules, type LookUp, millimetres, type Rules } from "../css.ts";

/** By `com.sun.star.style.ParagraphAdjust` and `CaseMap`, `text.VertOrientation` and `awt.FontUnderline`. */
const ALIGNMENTS = ["left", "right", "justify", "center", "justify"];
const TRANSFORMS = ["none", "uppercase", "lowercase", "capitalize", "none"];
const CELL_ALIGNMENTS = ["", "", "middle", "bottom"];
const LINE_STYLES = { double: [2], dotted: [3, 13], dashed: [5, 6, 7, 8, 14, 15, 16, 17], wavy: [9, 10, 11, 18] };
/** A line of Writer's usual fonts is this much higher than the font's size. */
const LINE_HEIGHT = 1.15;
const [NO_WRAP, WRAP_THROUGH] = [0, 1];

const numberOf = (lookUp: LookUp, name: string): number | undefined => lookUp(name) as number | undefined;

function lengthOf(lookUp: LookUp, name: string): string | undefined {
  return lookUp(name) === undefined ? undefined : millimetres(numberOf(lookUp, name)!);
}

function bySide(property: string, lookUp: LookUp, nameOf: (side: string) => string): Rules {
  return Object.fromEntries(SIDES.map((side) => [`${property}-${side.toLowerCase()}`, lengthOf(lookUp, nameOf(side))]));
}

function boxRules(lookUp: LookUp, background: string): Rules {
  return {
    ...borderRules(lookUp),
    ...bySide("padding", lookUp, (side) => `${side}BorderDistance`),
    background: cssColor(lookUp(background)) ?? (lookUp(background) === -1 && "none"),
  };
}

/** The character properties that CSS hands down, and that an inner element can take back. */
export function inheritedRules(lookUp: LookUp): Rules {
  const caseMap = numberOf(lookUp, "CharCaseMap");
  const font = fontRules(lookUp);
  return {
    ...font,
    "font-style": font["font-style"] || (lookUp("CharPosture") === 0 && "normal"),
    "text-decoration": undefined,
    color: font.color ?? (lookUp("CharColor") === -1 && "initial"),
    "text-transform": TRANSFORMS[caseMap ?? -1],
    "font-variant": caseMap !== undefined && (caseMap === SMALL_CAPITALS ? "small-caps" : "normal"),
    "letter-spacing": lengthOf(lookUp, "CharKerning"),
    "text-shadow": lookUp("CharShadowed") !== undefined && (lookUp("CharShadowed") ? "1px 1px gray" : "none"),
  };
}

/** For the `u` element, which alone gives a plain line. */
export function underlineRules(lookUp: LookUp): Rules {
  const [style] =
    Object.entries(LINE_STYLES).find(([, kinds]) => kinds.includes(numberOf(lookUp, "CharUnderline")!)) ?? [];
  return { "text-decoration-style": style, "text-decoration-color": cssColor(lookUp("CharUnderlineColor")) };
}

function lineHeight({ Mode, Height }: LineSpacing): string {
  const [natural, given] = [`${LINE_HEIGHT}em`, millimetres(Height)];
  const factor = `${Math.round(Height * LINE_HEIGHT) / 100}`;
  return [factor, `max(${natural},${given})`, `calc(${natural} + ${given})`][Mode] ?? given;
}

function breakRules(lookUp: LookUp): Rules {
  const type = lookUp("BreakType");
  return {
    "break-before": (type === Break.PageBefore || type === Break.PageBoth || Boolean(lookUp("PageDescName"))) && "page",
    "break-after": (type === Break.PageAfter || type === Break.PageBoth) && "page",
  };
}

export function paragraphRules(lookUp: LookUp): Rules {
  const spacing = lookUp("ParaLineSpacing") as LineSpacing | undefined;
  return {
    ...inheritedRules(lookUp),
    ...bySide("margin", lookUp, (side) => `Para${side}Margin`),
    ...boxRules(lookUp, "ParaBackColor"),
    ...breakRules(lookUp),
    "text-align": ALIGNMENTS[numberOf(lookUp, "ParaAdjust") ?? -1],
    "text-indent": lengthOf(lookUp, "ParaFirstLineIndent"),
    "line-height": spacing && lineHeight(spacing),
    direction: lookUp("WritingMode") === 1 && "rtl",
  };
}

export function cellRules(lookUp: LookUp): Rules {
  return { ...boxRules(lookUp, "BackColor"), "vertical-align": CELL_ALIGNMENTS[numberOf(lookUp, "VertOrient") ?? 0] };
}

export function tableRules(lookUp: LookUp): Rules {
  const orientation = lookUp("HoriOrient") ?? Orientation.Full;
  const isCentred = orientation === Orientation.Center;
  const margins = (numberOf(lookUp, "LeftMargin") ?? 0) + (numberOf(lookUp, "RightMargin") ?? 0);
  const percent = orientation === Orientation.Full ? 100 : numberOf(lookUp, "RelativeWidth");
  const fixed = orientation !== Orientation.None && lookUp("Width") && lengthOf(lookUp, "Width");
  return {
    ...bySide("margin", lookUp, (side) => `${side}Margin`),
    ...((isCentred || orientation === Orientation.Right) && { "margin-left": "auto" }),
    ...(isCentred && { "margin-right": "auto" }),
    ...breakRules(lookUp),
    width: percent ? `${percent}%` : (fixed as string) || `calc(100% - ${millimetres(margins)})`,
    background: cssColor(lookUp("BackColor")),
  };
}

/** A page has no layout here, so a frame stands beside, above or over the paragraph that it is anchored in. */
function placeRules(lookUp: LookUp): Rules {
  const [orientation, wrap] = [lookUp("HoriOrient") ?? Orientation.None, lookUp("Surround")];
  const isFromParagraph = (axis: string): boolean => (numberOf(lookUp, `${axis}OrientRelation`) ?? 0) <= 2;
  const offset = (axis: string): string | undefined | false =>
    !lookUp(`${axis}Orient`) && isFromParagraph(axis) && lengthOf(lookUp, `${axis}OrientPosition`);
  const offsets = Object.entries({ "margin-left": offset("Hori"), "margin-top": offset("Vert") });
  const moved = Object.fromEntries(offsets.filter(([, length]) => length));
  if (orientation === Orientation.Center) return { display: "block", "margin-left": "auto", "margin-right": "auto" };
  if (orientation === Orientation.Right)
    return wrap === NO_WRAP ? { display: "block", "margin-left": "auto" } : { float: "right" };
  if (wrap === WRAP_THROUGH) return { position: "absolute", "z-index": lookUp("Opaque") === false && "-1", ...moved };
  return { ...(wrap === NO_WRAP ? { display: "block" } : { float: "left" }), ...moved };
}

export function frameRules(lookUp: LookUp): Rules {
  const isInline = lookUp("AnchorType") === AnchorType.AsCharacter;
  const percent = numberOf(lookUp, "RelativeWidth");
  return {
    ...bySide("margin", lookUp, (side) => `${side}Margin`),
    ...boxRules(lookUp, "BackColor"),
    ...(isInline ? { display: "inline-block" } : placeRules(lookUp)),
    width: percent ? `${percent}%` : lengthOf(lookUp, "Width"),
    rotate: numberOf(lookUp, "GraphicRotation") && `${-numberOf(lookUp, "GraphicRotation")! / 10}deg`,
  };
}
