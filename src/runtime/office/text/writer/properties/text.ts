/** The character and paragraph properties of Writer's text and styles. */
import { decodeStyleName, encodeStyleName } from "../../../../filters/odf/text/style-names.ts";
import { element, firstChild, type XmlAttributes } from "../../../../package/xml.ts";
import { once } from "../../../../uno/kit.ts";
import { throughTwips } from "../../../document/page-properties.ts";
import type { Value } from "../../model/format.ts";
import { borderProperties, shadowProperty } from "../../properties/borders.ts";
import { AUTOMATIC_ESCAPEMENT, characterProperties } from "../../properties/character.ts";
import {
  attributeCodec,
  BACKGROUND,
  BOOLEAN,
  choice,
  flag,
  LENGTH,
  NUMBER,
  OPACITY,
  parseLength,
  PERCENT,
  printLength,
  STRING,
} from "../../properties/codecs.ts";
import {
  type Codec,
  type FormatProperty,
  type FormatTable,
  inGroup,
  mapRows,
  row,
  withDefaults,
} from "../../properties/definition.ts";
import { type LineSpacing, paragraphProperties, sortedTabStops, type TabStop } from "../../properties/paragraph.ts";
import { backgroundProperties, breakProperties } from "./common.ts";
import { writerFillProperties } from "./fill.ts";
import { inTwips } from "./twips.ts";

/** A style's height in percent is written back as long as the height that came of it stands. */
const PROPORTIONAL_HEIGHT: Codec = {
  read: (source, name) => PERCENT.read(source, name),
  write: (target, name, percent, format) => {
    if (format.get("CharHeight") === format.get("CharHeightFromPercent")) PERCENT.write(target, name, percent, format);
  },
};

const ROTATION = /* @__PURE__ */ attributeCodec(
  (degrees) => Number(degrees) * 10 || 0,
  (tenths) => String(tenths / 10),
);

/** A file has only a background colour, and a highlight covers that. */
const HIGHLIGHT: Codec = {
  read: () => undefined,
  write: (target, name, color, format) => void (color !== -1 && BACKGROUND.write(target, name, color, format)),
};

export const writerCharacterProperties = /* @__PURE__ */ once((): FormatTable => {
  const shared = withDefaults(characterProperties(), {
    CharFontName: "Liberation Serif",
    CharFontFamily: 3,
    CharHeightAsian: 10.5,
  });
  const own: FormatTable = {
    CharPropHeight: row("short", "fo:font-size", PROPORTIONAL_HEIGHT, 100),
    CharHidden: row("boolean", "text:display", flag("none", "true")),
    CharFlash: row("boolean", "style:text-blinking", BOOLEAN),
    CharRotation: row("short", "style:text-rotation-angle", ROTATION),
    CharHighlight: row("long", "fo:background-color", HIGHLIGHT, -1),
    CharTransparence: row("short", "loext:opacity", OPACITY),
    CharCombineIsOn: row("boolean", "style:text-combine", flag("lines", "none")),
    CharCombinePrefix: row("string", "style:text-combine-start-char", STRING),
    CharCombineSuffix: row("string", "style:text-combine-end-char", STRING),
    CharRotationIsFitToLine: row("boolean", "style:text-rotation-scale", flag("line-height", "fixed")),
    CharShadowFormat: { ...shadowProperty(), odf: "loext:shadow" },
    ...mapRows(borderProperties("Char"), (border) => ({ ...border, odf: border.odf?.replace("fo:", "loext:") })),
    CharAutoEscapement: {
      type: "boolean",
      basis: ["CharEscapement"],
      get: (owner) => Math.abs(owner.$getProperty("CharEscapement") as number) === AUTOMATIC_ESCAPEMENT,
      set: (owner, isAutomatic) => {
        const sign = (owner.$getProperty("CharEscapement") as number) < 0 ? -1 : 1;
        if (isAutomatic) owner.$setProperty("CharEscapement", sign * AUTOMATIC_ESCAPEMENT);
      },
    },
    // These two only guide line breaking, and no file format has them.
    CharKeepTogether: { type: "boolean" },
    CharNoHyphenation: { type: "boolean", default: true },
  };
  return inTwips({ ...shared, ...inGroup("text", own) });
});

interface DropCap {
  readonly Lines: number;
  readonly Count: number;
  readonly Distance: number;
}

const DROP_CAP: Codec = {
  read: (source, name): DropCap | undefined => {
    const attributes = firstChild(source, name)?.attributes;
    if (!attributes) return undefined;
    const [Lines, Count] = [Number(attributes["style:lines"] ?? 0), Number(attributes["style:length"]) || 1];
    return { Lines, Count, Distance: parseLength(attributes["style:distance"]) ?? 0 };
  },
  write: ({ children }, name, value, format) => {
    const style = format.get("DropCapCharStyleName") as string | undefined;
    const { Lines, Count, Distance } = value as DropCap;
    const attributes = {
      "style:lines": `${Lines}`,
      "style:length": format.get("DropCapWholeWord") ? "word" : `${Count}`,
      ...(style && { "style:style-name": encodeStyleName(style) }),
      "style:distance": printLength(Distance),
    };
    children.push(element(name, Lines > 1 ? attributes : {}));
  },
};

/** What `DROP_CAP` writes besides its own value. */
function dropCapDetail(type: string, read: (attributes: XmlAttributes) => Value): FormatProperty {
  return row(type, "style:drop-cap", {
    read: (source, name) => read(firstChild(source, name)?.attributes ?? {}),
    write: () => undefined,
  });
}

function roundedSpacing({ Mode, Height }: LineSpacing): LineSpacing {
  return { Mode, Height: Mode === 0 ? Height : throughTwips(Height) };
}

function roundedTabStops(stops: readonly TabStop[]): TabStop[] {
  return sortedTabStops(stops).map((stop) => ({ ...stop, Position: throughTwips(stop.Position) }));
}

function paragraphRows(): FormatTable {
  const shared = paragraphProperties();
  const verticalAlignment = choice({ auto: 0, baseline: 1, top: 2, middle: 3, bottom: 4 });
  return inGroup("paragraph", {
    ...shared,
    ...borderProperties(),
    ...breakProperties(),
    ...backgroundProperties("Para"),
    ParaLineSpacing: { ...shared.ParaLineSpacing!, normalize: (spacing) => roundedSpacing(spacing as LineSpacing) },
    ParaTabStops: {
      ...shared.ParaTabStops!,
      default: [{ Position: 1251, Alignment: 4, DecimalChar: ".", FillChar: " " }],
      normalize: (stops) => roundedTabStops(stops as TabStop[]),
    },
    ParaKeepTogether: row("boolean", "fo:keep-with-next", flag("always", "auto")),
    ParaSplit: row("boolean", "fo:keep-together", flag("auto", "always"), true),
    ParaWidows: row("byte", "fo:widows", NUMBER, 2),
    ParaOrphans: row("byte", "fo:orphans", NUMBER, 2),
    ParaContextMargin: row("boolean", "style:contextual-spacing", BOOLEAN),
    ParaIsAutoFirstLineIndent: row("boolean", "style:auto-text-indent", BOOLEAN),
    ParaIsConnectBorder: row("boolean", "style:join-border", BOOLEAN, true),
    ParaExpandSingleWord: row("boolean", "style:justify-single-word", BOOLEAN),
    ParaRegisterModeActive: row("boolean", "style:register-true", BOOLEAN),
    ParaLineNumberCount: row("boolean", "text:number-lines", BOOLEAN, true),
    ParaLineNumberStartValue: row("long", "text:line-number", NUMBER),
    ParaVertAlignment: row("short", "style:vertical-align", verticalAlignment),
    ParaHyphenationMaxHyphens: row("short", "fo:hyphenation-ladder-count", NUMBER),
    ParaHyphenationMaxLeadingChars: { ...row("short", "fo:hyphenation-remain-char-count", NUMBER, 2), group: "text" },
    ParaHyphenationMaxTrailingChars: { ...row("short", "fo:hyphenation-push-char-count", NUMBER, 2), group: "text" },
    ParaShadowFormat: shadowProperty(),
    DropCapFormat: row("style.DropCapFormat", "style:drop-cap", DROP_CAP),
    DropCapWholeWord: dropCapDetail("boolean", (attributes) => attributes["style:length"] === "word" || undefined),
    DropCapCharStyleName: dropCapDetail("string", ({ "style:style-name": name }) => name && decodeStyleName(name)),
    SnapToGrid: row("boolean", "style:snap-to-layout-grid", BOOLEAN, true),
    ParaHyphenationNoCaps: { ...row("boolean", "loext:hyphenation-no-caps", BOOLEAN), group: "text" },
    OutlineLevel: { type: "short" },
    NumberingStyleName: { type: "string" },
  });
}

/** With the character properties. */
export const writerParagraphProperties = /* @__PURE__ */ once((): FormatTable => ({
  ...writerCharacterProperties(),
  ...inTwips(paragraphRows()),
}));

/** Paragraphs and their styles have these, and ranges and cursors do not. */
export const paragraphFillProperties = /* @__PURE__ */ once(() =>
  inGroup("loext-graphic", writerFillProperties("", "ParaBack", "paragraph")),
);

export const filledParagraphProperties = /* @__PURE__ */ once((): FormatTable => ({
  ...writerParagraphProperties(),
  ...paragraphFillProperties(),
}));

/** It counts only in the defaults of a document, which a file has as a paragraph style. */
export function defaultOnlyProperties(): FormatTable {
  return inTwips(inGroup("paragraph", { TabStopDistance: row("long", "style:tab-stop-distance", LENGTH, 1251) }));
}
