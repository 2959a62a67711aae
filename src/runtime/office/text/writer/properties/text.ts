/** The character and paragraph properties of Writer's text and styles. */
import { element, firstChild } from "../../../../package/xml.ts";
import { once } from "../../../../uno/kit.ts";
import { throughTwips } from "../../../document/page-properties.ts";
import { borderProperties, shadowProperty } from "../../properties/borders.ts";
import { AUTOMATIC_ESCAPEMENT, characterProperties } from "../../properties/character.ts";
import { attributeCodec, BOOLEAN, choice, flag, NUMBER } from "../../properties/codecs.ts";
import { parseLength, PERCENT, printLength } from "../../properties/codecs.ts";
import { alias, type Codec, type FormatTable, inGroup, row, withDefaults } from "../../properties/definition.ts";
import { type LineSpacing, paragraphProperties, sortedTabStops, type TabStop } from "../../properties/paragraph.ts";
import { backgroundProperties, breakProperties, fillProperties } from "./common.ts";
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
    CharHighlight: alias("long", "CharBackColor"),
    CharAutoEscapement: {
      type: "boolean",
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
    // One of a whole word, or with a style, is kept as it is.
    if (!attributes || attributes["style:length"] === "word" || attributes["style:style-name"]) return undefined;
    const [Lines, Count] = [Number(attributes["style:lines"] ?? 0), Number(attributes["style:length"] ?? 1)];
    return { Lines, Count, Distance: parseLength(attributes["style:distance"]) ?? 0 };
  },
  write: ({ children }, name, value) => {
    const { Lines, Count, Distance } = value as DropCap;
    const attributes = {
      "style:lines": `${Lines}`,
      "style:length": `${Count}`,
      "style:distance": printLength(Distance),
    };
    children.push(element(name, Lines > 1 ? attributes : {}));
  },
};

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
    ...fillProperties("ParaBackColor"),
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
    OutlineLevel: { type: "short" },
    NumberingStyleName: { type: "string" },
  });
}

/** With the character properties. */
export const writerParagraphProperties = /* @__PURE__ */ once((): FormatTable => ({
  ...writerCharacterProperties(),
  ...inTwips(paragraphRows()),
}));
