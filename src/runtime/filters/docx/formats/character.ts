/** Character properties to and from `w:rPr`. */
import type { LocaleFields } from "../../../office/document/model/metadata.ts";
import type { Value } from "../../../office/text/model/format.ts";
import { AUTOMATIC_ESCAPEMENT, SMALL_CAPITALS } from "../../../office/text/properties/character.ts";
import { entryOf } from "../../../package/entry-of.ts";
import { attribute, child, type Children, color, colorText, indexIn, integer, length } from "../markup.ts";
import { type Source, switchOf, twips, unlessEmpty, valued, valueOf } from "../markup.ts";
import { readShading, writeShading } from "./borders.ts";
import { formatOf, mapped, type Values } from "./values.ts";

/** By `com.sun.star.awt.FontUnderline`. */
const UNDERLINES = [
  ...["none", "single", "double", "dotted", "", "dash", "dashLong", "dotDash", "dotDotDash", "", "wave"],
  ...["wavyDouble", "thick", "dottedHeavy", "dashedHeavy", "dashLongHeavy", "dashDotHeavy", "dashDotDotHeavy"],
  "wavyHeavy",
];

const EMPHASES = { none: 0, dot: 1, circle: 2, comma: 4, underDot: 11 };
const ESCAPEMENTS = { baseline: 0, superscript: AUTOMATIC_ESCAPEMENT, subscript: -AUTOMATIC_ESCAPEMENT };
const UPPER_CASE = 1;

const HIGHLIGHTS = {
  black: 0x000000,
  blue: 0x0000ff,
  cyan: 0x00ffff,
  green: 0x00ff00,
  magenta: 0xff00ff,
  red: 0xff0000,
  yellow: 0xffff00,
  white: 0xffffff,
  darkBlue: 0x000080,
  darkCyan: 0x008080,
  darkGreen: 0x008000,
  darkMagenta: 0x800080,
  darkRed: 0x800000,
  darkYellow: 0x808000,
  darkGray: 0x808080,
  lightGray: 0xc0c0c0,
};

/** One property that Word has as several switches: the value of the first that is on, or 0 if one is off. */
function switched(source: Source, choices: Readonly<Record<string, number>>): number | undefined {
  let value: number | undefined;
  for (const name in choices) {
    const isOn = switchOf(source, name);
    if (isOn) return choices[name];
    if (isOn === false) value = 0;
  }
  return value;
}

function readLocale(tag: string): LocaleFields {
  const [Language = "", ...rest] = tag.split("-");
  return { Language, Country: rest.find((part) => part.length === 2) ?? "", Variant: "" };
}

function readHeight(text: string | undefined): number | undefined {
  const halfPoints = mapped(integer(text), (number) => (text!.endsWith("pt") ? parseFloat(text!) * 2 : number));
  return halfPoints !== undefined && halfPoints > 0 ? halfPoints / 2 : undefined;
}

function readEscapement(source: Source, height: number): Record<string, Value> {
  const automatic = entryOf(ESCAPEMENTS, valueOf(source, "vertAlign"));
  if (automatic) return { CharEscapement: automatic, CharEscapementHeight: 58 };
  const raised = mapped(integer(valueOf(source, "position")), (halfPoints) => Math.round((halfPoints * 50) / height));
  return (raised ?? automatic) === undefined ? {} : { CharEscapement: raised ?? 0, CharEscapementHeight: 100 };
}

/** `themeFonts` is by such names as `minorHAnsi`. `height` is the one that holds if this states none. */
export function readCharacter(
  source: Source,
  themeFonts: ReadonlyMap<string, string>,
  height: number,
): Map<string, Value> {
  if (!source) return new Map();
  const [fonts, underline, language] = [child(source, "rFonts"), child(source, "u"), child(source, "lang")];
  const font = (name: string, theme: string): string | undefined =>
    themeFonts.get(attribute(fonts, theme) ?? "") ?? attribute(fonts, name);
  const weight = (name: string): Value => mapped(switchOf(source, name), (isOn) => (isOn ? 150 : 100));
  const posture = (name: string): Value => mapped(switchOf(source, name), (isOn) => (isOn ? 2 : 0));
  const CharHeight = readHeight(valueOf(source, "sz"));
  return formatOf({
    CharFontName: font("ascii", "asciiTheme"),
    CharFontNameAsian: font("eastAsia", "eastAsiaTheme"),
    CharFontNameComplex: font("cs", "cstheme"),
    CharWeight: weight("b"),
    CharWeightAsian: weight("b"),
    CharWeightComplex: weight("bCs"),
    CharPosture: posture("i"),
    CharPostureAsian: posture("i"),
    CharPostureComplex: posture("iCs"),
    CharHeight,
    CharHeightAsian: CharHeight,
    CharHeightComplex: readHeight(valueOf(source, "szCs")),
    CharCaseMap: switched(source, { caps: UPPER_CASE, smallCaps: SMALL_CAPITALS }),
    CharStrikeout: switched(source, { dstrike: 2, strike: 1 }),
    CharRelief: switched(source, { emboss: 1, imprint: 2 }),
    CharContoured: switchOf(source, "outline"),
    CharShadowed: switchOf(source, "shadow"),
    CharHidden: switchOf(source, "vanish"),
    CharColor: color(valueOf(source, "color")),
    CharBackColor: entryOf(HIGHLIGHTS, valueOf(source, "highlight")) ?? readShading(source),
    CharKerning: length(valueOf(source, "spacing")),
    CharScaleWidth: integer(valueOf(source, "w")),
    CharAutoKerning: mapped(integer(valueOf(source, "kern")), (least) => least > 0),
    CharUnderline: mapped(attribute(underline), (word) => indexIn(UNDERLINES, word) ?? 1),
    CharUnderlineColor: color(attribute(underline, "color")),
    CharWordMode: attribute(underline) === "words" || undefined,
    CharFlash: mapped(valueOf(source, "effect"), (word) => word !== "none"),
    CharEmphasis: entryOf(EMPHASES, valueOf(source, "em")),
    CharLocale: mapped(attribute(language), readLocale),
    CharLocaleAsian: mapped(attribute(language, "eastAsia"), readLocale),
    CharLocaleComplex: mapped(attribute(language, "bidi"), readLocale),
    ...readEscapement(source, CharHeight ?? height),
  });
}

/** Writes the switch that is on, or all of them as off. */
function switches(value: number | undefined, choices: Readonly<Record<string, boolean>>): Children {
  if (value === undefined) return [];
  const on = Object.keys(choices).find((name) => choices[name]);
  return on ? [valued(on, true)] : Object.keys(choices).map((name) => valued(name, false));
}

/** `height` is the one that holds for the text. */
export function writeCharacter(values: Values, height: number): Children {
  const font = (script: string): string | undefined => values.text(`CharFontName${script}`)?.split(";")[0];
  const tag = (script: string): string | undefined =>
    mapped(values.get(`CharLocale${script}`) as LocaleFields | undefined, ({ Language, Country }) =>
      [Language || "zxx", Country].filter(Boolean).join("-"),
    );
  const is = (name: string, test: (value: number) => boolean): boolean | undefined => values.map(name, test);
  const halfPoints = (name: string): number | undefined => values.map(name, (points) => Math.round(points * 2));
  const [caseMap, strike, relief] = ["CharCaseMap", "CharStrikeout", "CharRelief"].map((name) => values.number(name));
  const escapement = values.number("CharEscapement");
  const isSmaller = (values.number("CharEscapementHeight") ?? 100) < 100;
  const isScript = Boolean(escapement) && (isSmaller || Math.abs(escapement!) >= AUTOMATIC_ESCAPEMENT);
  const script = isScript ? (escapement! > 0 ? "superscript" : "subscript") : "baseline";
  const underline = values.map("CharUnderline", (kind) =>
    kind === 1 && values.flag("CharWordMode") ? "words" : UNDERLINES[kind] || (kind === 9 ? "wave" : "none"),
  );
  const emphasis = values.map("CharEmphasis", (kind) => Object.entries(EMPHASES).find(([, own]) => own === kind));
  return [
    unlessEmpty("rFonts", { ascii: font(""), hAnsi: font(""), eastAsia: font("Asian"), cs: font("Complex") }),
    valued(
      "b",
      is("CharWeight", (weight) => weight > 100),
    ),
    valued(
      "bCs",
      is("CharWeightComplex", (weight) => weight > 100),
    ),
    valued("i", is("CharPosture", Boolean)),
    valued("iCs", is("CharPostureComplex", Boolean)),
    ...switches(caseMap, { caps: caseMap === UPPER_CASE, smallCaps: caseMap === SMALL_CAPITALS }),
    ...switches(strike, { strike: strike !== 0 && strike !== 2, dstrike: strike === 2 }),
    valued("outline", values.flag("CharContoured")),
    valued("shadow", values.flag("CharShadowed")),
    ...switches(relief, { emboss: relief === 1, imprint: relief === 2 }),
    valued("vanish", values.flag("CharHidden")),
    valued("color", values.map("CharColor", colorText)),
    valued("spacing", twips(values.number("CharKerning"))),
    valued("w", values.number("CharScaleWidth")),
    valued(
      "kern",
      mapped(values.flag("CharAutoKerning"), (isOn) => (isOn ? 2 : 0)),
    ),
    Boolean(escapement) && !isScript && valued("position", Math.round((escapement! * height) / 50)),
    valued("sz", halfPoints("CharHeight")),
    valued("szCs", halfPoints("CharHeightComplex")),
    unlessEmpty("u", { val: underline, color: underline && values.map("CharUnderlineColor", colorText) }),
    valued(
      "effect",
      mapped(values.flag("CharFlash"), (isOn) => (isOn ? "blinkBackground" : "none")),
    ),
    writeShading(
      (values.number("CharHighlight") ?? -1) === -1 ? values.number("CharBackColor") : values.number("CharHighlight"),
    ),
    (isScript || escapement === 0) && valued("vertAlign", script),
    values.map("CharEmphasis", () => valued("em", emphasis?.[0] ?? "dot")),
    unlessEmpty("lang", { val: tag(""), eastAsia: tag("Asian"), bidi: tag("Complex") }),
  ];
}
