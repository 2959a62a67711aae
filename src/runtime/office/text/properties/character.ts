/** The character properties that all texts have. */
import { entryOf } from "../../../package/entry-of.ts";
import { attributeCodec, BACKGROUND, BOOLEAN, choice, COLOR, colorOr, flag, LENGTH } from "./codecs.ts";
import { parsePercent, PERCENT, POINTS, STRING } from "./codecs.ts";
import { type Codec, flagFor, flagUnless, type FormatTable, inGroup, row } from "./definition.ts";

interface Locale {
  readonly Language: string;
  readonly Country: string;
}

/** `com.sun.star.awt.FontWeight` by the weights of CSS. */
const WEIGHTS = { normal: 100, bold: 150, 100: 50, 150: 60, 250: 75, 350: 90, 600: 110, 800: 175, 900: 200 };

const WEIGHT = /* @__PURE__ */ choice({ ...WEIGHTS, 200: 60, 300: 75, 400: 100, 500: 100, 700: 150 });

/** A weight goes up to the next that has a name. */
function snapWeight(weight: number): number {
  return weight <= 0 ? 0 : Math.min(200, ...Object.values(WEIGHTS).filter((named) => named >= weight));
}

/** ODF's words are written in preference to the numbers that mean the same. */
const NAMED_WEIGHT: Codec = {
  read: (source, name) => WEIGHT.read(source, name),
  write: (target, name, weight, format) => {
    if (weight === 100 || weight === 150) target.attributes[name] = weight === 100 ? "normal" : "bold";
    else WEIGHT.write(target, name, weight, format);
  },
};

const FONT_FAMILY = /* @__PURE__ */ attributeCodec(
  (text) => text.replace(/\s*(?:'([^']*)'|"([^"]*)"|([^,]+))\s*(,?)/g, "$1$2$3$4").replaceAll(",", ";"),
  (name) =>
    name
      .split(";")
      .map((family) => (/^[\w-]*$/.test(family) ? family : family.includes("'") ? `"${family}"` : `'${family}'`))
      .join(", "),
);

function localeCodec(countryAttribute: string): Codec {
  return {
    also: [countryAttribute],
    read: ({ attributes }, name) => {
      const [Language, Country] = [name, countryAttribute].map((key) => attributes[key]?.replace(/^none$/, ""));
      return Language === undefined ? undefined : { Language, Country: Country ?? "", Variant: "" };
    },
    write: ({ attributes }, name, value) => {
      attributes[name] = (value as Locale).Language || "zxx";
      attributes[countryAttribute] = (value as Locale).Country || "none";
    },
  };
}

/** Each script has a font of its own. */
function fontProperties(script: "" | "Asian" | "Complex"): FormatTable {
  const attribute = (name: string): string => (script ? `style:${name}-${script.toLowerCase()}` : `fo:${name}`);
  const styleAttribute = (name: string): string => attribute(name).replace("fo:", "style:");
  const families = choice({ decorative: 1, modern: 2, roman: 3, script: 4, swiss: 5, system: 6 });
  const slants = choice({ normal: 0, oblique: 1, italic: 2 });
  const locale = script ? { Language: "zxx" } : { Language: "en", Country: "US" };
  return {
    [`CharFontName${script}`]: row("string", attribute("font-family"), FONT_FAMILY, "Liberation Sans"),
    [`CharFontStyleName${script}`]: row("string", styleAttribute("font-style-name"), STRING),
    [`CharFontFamily${script}`]: row("short", styleAttribute("font-family-generic"), families, script ? 6 : 5),
    [`CharFontPitch${script}`]: row("short", styleAttribute("font-pitch"), choice({ fixed: 1, variable: 2 }), 2),
    [`CharFontCharSet${script}`]: row("short", styleAttribute("font-charset"), choice({ "x-symbol": 10 }), 76),
    [`CharHeight${script}`]: row("float", attribute("font-size"), POINTS, 12),
    [`CharWeight${script}`]: {
      ...row("float", attribute("font-weight"), NAMED_WEIGHT, 100),
      normalize: (weight) => snapWeight(weight as number),
    },
    [`CharPosture${script}`]: row("awt.FontSlant", attribute("font-style"), slants),
    [`CharLocale${script}`]: row("lang.Locale", attribute("language"), localeCodec(attribute("country")), locale),
  };
}

/** `com.sun.star.awt.FontUnderline` as a style, and a type or a width. */
const UNDERLINES = [
  ...["none", "solid", "solid double", "dotted", "", "dash", "long-dash", "dot-dash", "dot-dot-dash", "wave", "wave"],
  ...["wave double", "solid bold", "dotted bold", "dash bold", "long-dash bold", "dot-dash bold"],
  ...["dot-dot-dash bold", "wave bold"],
];

/** `com.sun.star.awt.FontStrikeout` likewise; the last two strike with a character. */
const STRIKEOUTS = ["none", "solid", "solid double", "", "solid bold", "solid /", "solid X"];

function lineRow(line: string, kinds: readonly string[]): FormatTable[string] {
  const parts = { double: `${line}-type`, bold: `${line}-width`, text: `${line}-text` };
  const codec: Codec = {
    also: Object.values(parts),
    read: ({ attributes }, name) => {
      const style = attributes[name];
      if (style === undefined) return undefined;
      const variants = Object.values(parts).map((part) => kinds.lastIndexOf(`${style} ${attributes[part]}`));
      return [...variants, kinds.lastIndexOf(style), 1].find((kind) => kind >= 0);
    },
    write: ({ attributes }, name, kind) => {
      const [style, variant] = (kinds[kind as number] || "none").split(" ");
      attributes[name] = style!;
      if (variant) attributes[variant === "double" || variant === "bold" ? parts[variant] : parts.text] = variant;
    },
  };
  return row("short", `${line}-style`, codec);
}

function lineProperties(name: string, line: string): FormatTable {
  return {
    [name]: lineRow(line, UNDERLINES),
    [`${name}Color`]: row("long", `${line}-color`, colorOr("font-color"), -1),
    [`${name}HasColor`]: flagUnless(`${name}Color`, -1),
  };
}

export const AUTOMATIC_ESCAPEMENT = 14000;

/** `style:text-position` holds the escapement and then the height. */
function positionCodec(part: 0 | 1): Codec {
  return {
    read: ({ attributes }, name) => {
      const [raise, height] = attributes[name]?.split(/\s+/) ?? [];
      if (raise === undefined) return undefined;
      const escapement =
        entryOf({ super: AUTOMATIC_ESCAPEMENT, sub: -AUTOMATIC_ESCAPEMENT }, raise) ?? parsePercent(raise);
      return part === 0 ? escapement : (parsePercent(height) ?? (escapement ? 58 : 100));
    },
    write: ({ attributes }, name, _value, format) => {
      const escapement = (format.get("CharEscapement") ?? 0) as number;
      const word = Math.abs(escapement) < AUTOMATIC_ESCAPEMENT ? `${escapement}%` : escapement > 0 ? "super" : "sub";
      attributes[name] = `${word} ${(format.get("CharEscapementHeight") ?? 100) as number}%`;
    },
  };
}

const AUTOMATIC_COLOR = "style:use-window-font-color";

const FONT_COLOR: Codec = {
  also: [AUTOMATIC_COLOR],
  read: (source, name) => (source.attributes[AUTOMATIC_COLOR] === "true" ? -1 : COLOR.read(source, name)),
  write: (target, name, color, format) => {
    if (color === -1) target.attributes[AUTOMATIC_COLOR] = "true";
    else COLOR.write(target, name, color, format);
  },
};

const TRANSFORMS = ["none", "uppercase", "lowercase", "capitalize"];
export const SMALL_CAPITALS = 4;

const CASE_MAP: Codec = {
  also: ["fo:font-variant"],
  read: ({ attributes }, name) => {
    if (attributes["fo:font-variant"] === "small-caps") return SMALL_CAPITALS;
    return attributes[name] === undefined ? undefined : Math.max(TRANSFORMS.indexOf(attributes[name]), 0);
  },
  write: ({ attributes }, name, value) => {
    attributes[name] = TRANSFORMS[value as number] ?? "none";
    attributes["fo:font-variant"] = value === SMALL_CAPITALS ? "small-caps" : "normal";
  },
};

function emphasisCodec(): Codec {
  const marks = ["dot", "circle", "disc", "accent"].flatMap((mark, index): [string, number][] => [
    [`${mark} above`, index + 1],
    [`${mark} below`, index + 11],
  ]);
  return choice({ none: 0, ...Object.fromEntries(marks) });
}

export function characterProperties(): FormatTable {
  return inGroup("text", {
    ...fontProperties(""),
    ...fontProperties("Asian"),
    ...fontProperties("Complex"),
    ...lineProperties("CharUnderline", "style:text-underline"),
    ...lineProperties("CharOverline", "style:text-overline"),
    CharStrikeout: lineRow("style:text-line-through", STRIKEOUTS),
    CharCrossedOut: flagUnless("CharStrikeout", 0, 1),
    CharWordMode: row("boolean", "style:text-underline-mode", flag("skip-white-space", "continuous")),
    CharColor: row("long", "fo:color", FONT_COLOR, -1),
    CharBackColor: row("long", "fo:background-color", BACKGROUND, -1),
    CharBackTransparent: flagFor("CharBackColor", -1),
    CharEscapement: row("short", "style:text-position", positionCodec(0)),
    CharEscapementHeight: row("byte", "style:text-position", positionCodec(1), 100),
    CharCaseMap: row("short", "fo:text-transform", CASE_MAP),
    CharContoured: row("boolean", "style:text-outline", BOOLEAN),
    CharShadowed: row("boolean", "fo:text-shadow", flag("1pt 1pt", "none")),
    CharRelief: row("short", "style:font-relief", choice({ none: 0, embossed: 1, engraved: 2 })),
    CharEmphasis: row("short", "style:text-emphasize", emphasisCodec()),
    CharKerning: row("short", "fo:letter-spacing", LENGTH),
    CharAutoKerning: row("boolean", "style:letter-kerning", BOOLEAN, true),
    CharScaleWidth: row("short", "style:text-scale", PERCENT, 100),
  });
}
