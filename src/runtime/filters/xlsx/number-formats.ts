/** Excel's number format codes are LibreOffice's, apart from a few keywords. */
import { isTemporal } from "../../number-format/format-code.ts";
import type { NumberFormatEntry } from "../../office/number-formats/table.ts";

const BOOLEAN = '"TRUE";"TRUE";"FALSE"';
const KEYWORDS: Readonly<Record<string, string>> = { NN: "DDD", NNN: "DDDD", NNNN: "DDDD, " };

/** The codes that a file may use without defining them, as LibreOffice has them for en-US. */
const BUILT_IN: Readonly<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  5: "$#,##0_);($#,##0)",
  6: "$#,##0_);[RED]($#,##0)",
  7: "$#,##0.00_);($#,##0.00)",
  8: "$#,##0.00_);[RED]($#,##0.00)",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "M/D/YYYY",
  15: "D-MMM-YY",
  16: "D-MMM",
  17: "MMM-YY",
  18: "H:MM AM/PM",
  19: "H:MM:SS AM/PM",
  20: "H:MM",
  21: "H:MM:SS",
  22: "M/D/YYYY H:MM",
  37: "#,##0_);(#,##0)",
  38: "#,##0_);[RED](#,##0)",
  39: "#,##0.00_);(#,##0.00)",
  40: "#,##0.00_);[RED](#,##0.00)",
  41: '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)',
  42: '_($* #,##0_);_($* (#,##0);_($* "-"_);_(@_)',
  43: '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)',
  44: '_($* #,##0.00_);_($* (#,##0.00);_($* "-"??_);_(@_)',
  45: "MM:SS",
  46: "[H]:MM:SS",
  47: "MM:SS.0",
  48: "##0.0E+0",
  49: "@",
};

export const builtInCode = (id: number): string => BUILT_IN[id] ?? "General";

export function excelCode({ code, category }: NumberFormatEntry): string {
  if (category === "boolean") return BOOLEAN;
  if (!isTemporal(category)) return code;
  return code.replace(/"[^"]*"|\\.|\[[^\]]*\]|N{2,4}/g, (piece) => KEYWORDS[piece] ?? piece);
}
