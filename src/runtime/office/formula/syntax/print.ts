import { ERROR_NAMES } from "../errors.ts";
import { findFunction } from "../evaluation/macro.ts";
import { numberText } from "../values/convert.ts";
import type { Position } from "../workbook.ts";
import type { ArrayItem, Formula, Token } from "./formula.ts";
import { spellFunction } from "./function-names.ts";
import { type Grammar, isFileGrammar } from "./grammar.ts";
import { printReference } from "./print-reference.ts";

function printConstant(value: ArrayItem, grammar: Grammar): string {
  if (value === null) return "";
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value !== "number") return ERROR_NAMES[value.code] ?? `#ERR${value.code}!`;
  // A file gets every digit; LibreOffice shows fifteen.
  return isFileGrammar(grammar) ? String(value).toUpperCase() : numberText(value, grammar.decimalSeparator);
}

function printSymbol(text: string, grammar: Grammar): string {
  if (text === ";") return grammar.argumentSeparator;
  if (grammar.name !== "ooxml") return text;
  return text === "~" ? "," : text === "!" ? " " : text;
}

/** `spellName` gives a name as it was defined. The result has no leading `=`. */
export function printFormula(
  { template, references }: Formula,
  at: Position,
  grammar: Grammar,
  spellName: (name: string) => string | undefined,
): string {
  let slot = 0;
  // LibreOffice shows a word that it does not know in lower case.
  const unknown = (word: string): string => (isFileGrammar(grammar) ? word : word.toLowerCase());
  const print = (token: Token): string => {
    switch (token.kind) {
      case "constant":
        return printConstant(token.value, grammar);
      case "array": {
        const rows = token.rows.map((row) => row.map((item) => printConstant(item, grammar)));
        return `{${rows.map((row) => row.join(grammar.columnSeparator)).join(grammar.rowSeparator)}}`;
      }
      case "reference":
        return printReference(references[slot++]!, at, grammar.name);
      case "symbol":
        return printSymbol(token.text, grammar);
      case "function":
        return spellFunction(token.text, grammar.name);
      case "macro":
        return findFunction(token.text) ? token.text.toUpperCase() : unknown(token.text);
      case "name":
        return spellName(token.text) ?? unknown(token.text);
      default:
        return token.text;
    }
  };
  return template.tokens.map(print).join("");
}
