import type { Locale } from "../../../number-format/index.ts";
import type { GrammarName } from "../workbook.ts";

export interface Grammar {
  readonly name: GrammarName;
  readonly decimalSeparator: string;
  readonly argumentSeparator: string;
  /** Within an inline array. */
  readonly columnSeparator: string;
  readonly rowSeparator: string;
}

const API: Grammar = {
  name: "api",
  decimalSeparator: ".",
  argumentSeparator: ";",
  columnSeparator: ";",
  rowSeparator: "|",
};
const WITH_COMMAS = { decimalSeparator: ".", argumentSeparator: ",", columnSeparator: ",", rowSeparator: ";" };
const GRAMMARS: Readonly<Record<GrammarName, Grammar>> = {
  api: API,
  odf: { ...API, name: "odf" },
  ooxml: { ...WITH_COMMAS, name: "ooxml" },
  local: { ...WITH_COMMAS, name: "local" },
};
const LOCAL_WITH_DECIMAL_COMMA: Grammar = {
  name: "local",
  decimalSeparator: ",",
  argumentSeparator: ";",
  columnSeparator: ".",
  rowSeparator: ";",
};

export function grammarFor(name: GrammarName, locale: Locale): Grammar {
  return name === "local" && locale.decimalSeparator === "," ? LOCAL_WITH_DECIMAL_COMMA : GRAMMARS[name];
}

export const isFileGrammar = ({ name }: Grammar): boolean => name === "odf" || name === "ooxml";
