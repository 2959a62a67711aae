/** The formats of cells and of parts of their text, as CSS. */
import { borderRules, cssColor, fontRules, type LookUp, millimetres, printRules } from "../css.ts";

/** By `com.sun.star.table.CellHoriJustify` and `CellVertJustify2`. */
const ALIGNMENTS = ["", "left", "center", "right", "justify", "left"];
const VERTICAL_ALIGNMENTS = ["", "top", "middle", "bottom", "middle"];

export function declarations(lookUp: LookUp): string {
  const number = (name: string): number | undefined => lookUp(name) as number | undefined;
  const escapement = number("CharEscapement");
  return printRules({
    ...fontRules(lookUp),
    background: cssColor(lookUp("CellBackColor")),
    "text-align": ALIGNMENTS[number("HoriJustify") ?? 0],
    "vertical-align": escapement ? (escapement > 0 ? "super" : "sub") : VERTICAL_ALIGNMENTS[number("VertJustify") ?? 0],
    "white-space": lookUp("IsTextWrapped") === true && "pre-wrap",
    "padding-left": number("ParaIndent") && millimetres(number("ParaIndent")!),
    ...borderRules(lookUp),
  });
}
