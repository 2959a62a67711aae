/** What the formats of texts and of cells have in common, as CSS. */
import type { Value } from "../../office/text/model/format.ts";
import { type BorderLine, SIDES } from "../../office/text/properties/borders.ts";
import { printColor } from "../../office/text/properties/codecs.ts";

/** Gives undefined for what is to be inherited. */
export type LookUp = (name: string) => Value;

/** By the name of a CSS property. One with no text is left out. */
export type Rules = Readonly<Record<string, string | false | 0 | undefined>>;

/** By `com.sun.star.table.BorderLineStyle`. */
const LINE_STYLES: Readonly<Record<number, string>> = {
  0: "solid",
  1: "dotted",
  2: "dashed",
  14: "dashed",
  16: "dashed",
  17: "dashed",
};

export const millimetres = (length: number): string => `${Math.round(length) / 100}mm`;

/** Nothing of a user's text can end the string, the rule or the style sheet. */
export function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\d .-]/gu, (character) => `\\${character.codePointAt(0)!.toString(16)} `)}"`;
}

/** Undefined for the automatic colour. */
export function cssColor(color: Value): string | undefined {
  return (color ?? -1) === -1 ? undefined : printColor(color as number);
}

function border(line: BorderLine | undefined): string | undefined {
  if (!line?.LineWidth) return undefined;
  const style = LINE_STYLES[line.LineStyle] ?? "double";
  const pixels = Math.max(Math.round((line.LineWidth * 96) / 2540), style === "double" ? 3 : 1);
  return `${pixels}px ${style} ${printColor(line.Color)}`;
}

export function borderRules(lookUp: LookUp): Rules {
  return Object.fromEntries(
    SIDES.map((side) => [`border-${side.toLowerCase()}`, border(lookUp(`${side}Border`) as BorderLine | undefined)]),
  );
}

/** What a browser takes if it lacks the font. */
function genericFamily(font: string): string {
  if (/mono|courier|consolas/i.test(font)) return "monospace";
  return /serif|times|georgia|cambria|garamond/i.test(font) && !/sans/i.test(font) ? "serif" : "sans-serif";
}

export function fontRules(lookUp: LookUp): Rules {
  const number = (name: string): number | undefined => lookUp(name) as number | undefined;
  const font = lookUp("CharFontName") as string | undefined;
  const weight = number("CharWeight");
  return {
    "font-family": font && `${font.split(";").map(cssString).join(",")},${genericFamily(font)}`,
    "font-size": number("CharHeight") && `${number("CharHeight")}pt`,
    "font-weight": weight && (weight > 100 ? "bold" : "normal"),
    "font-style": number("CharPosture") && "italic",
    "text-decoration": [number("CharUnderline") && "underline", number("CharStrikeout") && "line-through"]
      .filter(Boolean)
      .join(" "),
    color: cssColor(lookUp("CharColor")),
  };
}

export function printRules(rules: Rules): string {
  return Object.entries(rules)
    .flatMap(([name, value]) => (value ? `${name}:${value}` : []))
    .join(";");
}
