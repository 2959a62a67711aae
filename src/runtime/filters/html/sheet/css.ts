/** The formats of cells and of parts of their text, as CSS. */
import type { Value } from "../../../office/text/model/format.ts";
import { type BorderLine, SIDES } from "../../../office/text/properties/borders.ts";
import { printColor } from "../../../office/text/properties/codecs.ts";

/** By `com.sun.star.table.CellHoriJustify`, `CellVertJustify2` and `BorderLineStyle`. */
const ALIGNMENTS = ["", "left", "center", "right", "justify", "left"];
const VERTICAL_ALIGNMENTS = ["", "top", "middle", "bottom", "middle"];
const LINE_STYLES: Readonly<Record<number, string>> = {
  0: "solid",
  1: "dotted",
  2: "dashed",
  14: "dashed",
  16: "dashed",
  17: "dashed",
};

export const millimetres = (length: number): string => `${Math.round(length) / 100}mm`;

/** Nothing of a font's name can end the string, the rule or the style sheet. */
function cssString(text: string): string {
  return `"${text.replace(/[^\p{L}\d -]/gu, (character) => `\\${character.codePointAt(0)!.toString(16)} `)}"`;
}

function border(line: BorderLine | undefined): string | undefined {
  if (!line?.LineWidth) return undefined;
  const style = LINE_STYLES[line.LineStyle] ?? "double";
  return `${Math.max(Math.round((line.LineWidth * 96) / 2540), style === "double" ? 3 : 1)}px ${style} ${printColor(line.Color)}`;
}

/** `lookUp` gives undefined for what is to be inherited. */
export function declarations(lookUp: (name: string) => Value): string {
  const number = (name: string): number | undefined => lookUp(name) as number | undefined;
  const color = (name: string): string | undefined =>
    (number(name) ?? -1) === -1 ? undefined : printColor(number(name)!);
  const font = lookUp("CharFontName") as string | undefined;
  const [weight, escapement] = [number("CharWeight"), number("CharEscapement")];
  const values = {
    "font-family": font && `${font.split(";").map(cssString).join(",")},sans-serif`,
    "font-size": number("CharHeight") && `${number("CharHeight")}pt`,
    "font-weight": weight && (weight > 100 ? "bold" : "normal"),
    "font-style": number("CharPosture") && "italic",
    "text-decoration": [number("CharUnderline") && "underline", number("CharStrikeout") && "line-through"]
      .filter(Boolean)
      .join(" "),
    color: color("CharColor"),
    background: color("CellBackColor"),
    "text-align": ALIGNMENTS[number("HoriJustify") ?? 0],
    "vertical-align": escapement ? (escapement > 0 ? "super" : "sub") : VERTICAL_ALIGNMENTS[number("VertJustify") ?? 0],
    "white-space": lookUp("IsTextWrapped") === true && "pre-wrap",
    "padding-left": number("ParaIndent") && millimetres(number("ParaIndent")!),
    ...Object.fromEntries(
      SIDES.map((side) => [`border-${side.toLowerCase()}`, border(lookUp(`${side}Border`) as BorderLine | undefined)]),
    ),
  };
  return Object.entries(values)
    .flatMap(([name, value]) => (value ? `${name}:${value}` : []))
    .join(";");
}
