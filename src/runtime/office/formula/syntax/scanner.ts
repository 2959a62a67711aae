/** Splits a formula into tokens and references. It takes any text: what is wrong with it shows when it is computed. */
import { ERROR, errorFromText } from "../errors.ts";
import type { Reference } from "../references/reference.ts";
import type { SheetLinks } from "../references/sheet-links.ts";
import type { Position } from "../workbook.ts";
import type { Token } from "./formula.ts";
import { readFunctionName } from "./function-names.ts";
import { type Grammar, isFileGrammar } from "./grammar.ts";
import { readInlineArray } from "./inline-array.ts";
import { readReference, type ReferenceSource } from "./read-reference.ts";

/** A formula with more is Err:512, as in LibreOffice. */
const MAX_TOKENS = 8192;
const REFERENCE: Token = { kind: "reference" };
const SPACE = /\s+/y;
const TEXT = /"[^"]*(?:""[^"]*)*"(?!")/y;
const NUMBER_WITH_POINT = /(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d+)?(?![\w$\u0080-\uffff]|:\$?\d)/iy;
const NUMBER_WITH_COMMA = /(?:\d+(?:,\d*)?|,\d+)(?:E[+-]?\d+)?(?![\w$\u0080-\uffff]|[.,]|:\$?\d)/iy;
const ERROR_NAME = /#(?:N\/A|NAME\?|(?:DIV\/0|VALUE|NUM|NULL|REF|ERR\d{3})!)/iy;
const WORD = /(?:'[^']*'|[^\s"+\-*/^&=<>%~!:;,(){}@])+/y;
const FIGURES_WITH_COMMAS = /[\d.]+,[\w.,]*/y;
const BRACKET_FOLLOWS = /\s*\(/y;
const ODF_BRACKETS = /\[(?:'[^']*'|[^\]'])*\]/y;
const OTHER_FILE = /(?:'[^']*')+#(?:'[^']*'|[\w$.:\u0080-\uffff])+/y;
const EXCEL_OTHER_FILE = /(?:'\[(?:[^']|'')*'|\[\d+\][\w.\u0080-\uffff]*)![\w$:.]+/y;
const EXCEL_TABLE = /[\w.\u0080-\uffff]*\[(?:\[[^\]]*\]|[^[\]])*\]/y;

const symbols: Record<string, Token> = {};
const symbol = (text: string): Token => (symbols[text] ??= { kind: "symbol", text });

export class Scanner implements ReferenceSource {
  readonly tokens: Token[] = [];
  readonly references: Reference[] = [];
  /** The text without its references: formulas with the same shape have the same tokens. */
  shape = "";
  readonly text: string;
  readonly at: Position;
  readonly links: SheetLinks;
  readonly isExcel: boolean;
  readonly awaitsSheets: boolean;
  private readonly grammar: Grammar;
  /** For each open bracket, whether it is a call's. */
  private readonly brackets: boolean[] = [];
  private index = 0;
  private shapeEnd = 0;

  constructor(text: string, at: Position, grammar: Grammar, links: SheetLinks) {
    this.text = text;
    this.at = at;
    this.grammar = grammar;
    this.links = links;
    this.isExcel = grammar.name === "ooxml";
    this.awaitsSheets = isFileGrammar(grammar);
  }

  scan(): this {
    const { tokens, text } = this;
    while (this.index < text.length) {
      const isFull = tokens.length >= MAX_TOKENS;
      const token = isFull ? this.readRest(ERROR.formulaOverflow) : (this.readSymbol() ?? this.readOperand());
      if (this.isExcel && token === REFERENCE) this.readSpaceAsIntersection();
      tokens.push(token);
    }
    if (tokens.at(-1)?.kind === "space") tokens.pop();
    // LibreOffice closes the brackets that were left open.
    for (let open = this.brackets.length; open > 0; open--) tokens.push(symbol(")"));
    this.shape += text.slice(this.shapeEnd);
    return this;
  }

  private readSpaceAsIntersection(): void {
    const { tokens } = this;
    if (tokens.at(-1)?.kind === "space" && tokens.at(-2) === REFERENCE) tokens[tokens.length - 1] = symbol("!");
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    if (!pattern.test(this.text)) return undefined;
    return this.text.slice(this.index, (this.index = pattern.lastIndex));
  }

  private readSymbol(): Token | undefined {
    const character = this.text[this.index]!;
    if (character === ";" || character === this.grammar.argumentSeparator) {
      this.index++;
      const isUnion = this.brackets.at(-1) === false || (this.isExcel && this.brackets.length === 0);
      return symbol(isUnion && this.tokens.at(-1) === REFERENCE ? "~" : ";");
    }
    if (!"+-*/^&=<>%~!:()".includes(character)) return undefined;
    const next = this.text[++this.index];
    if (character === "(") {
      const before = this.tokens.at(-1)?.kind;
      this.brackets.push(before === "function" || before === "macro");
    } else if (character === ")") this.brackets.pop();
    const isPair = (character === "<" && next === ">") || ((character === "<" || character === ">") && next === "=");
    return symbol(isPair ? character + this.text[this.index++]! : character);
  }

  private readOperand(): Token {
    const character = this.text[this.index]!;
    if (character === '"') {
      const quoted = this.match(TEXT);
      if (quoted !== undefined) return { kind: "constant", value: quoted.slice(1, -1).replaceAll('""', '"') };
      return this.readRest(ERROR.name);
    }
    if (character === "{") return this.readArray();
    if (character === "[" && !this.isExcel) return this.readBracketedReference();
    if (character <= " " || character === "\u00a0") {
      const space = this.match(SPACE);
      if (space !== undefined) return { kind: "space", text: space };
    }
    return (character <= "9" ? this.readNumber() : undefined) ?? this.readPlainReference() ?? this.readWord();
  }

  private readRest(code: number): Token {
    return { kind: "bad", text: this.text.slice(this.index, (this.index = this.text.length)), code };
  }

  private readNumber(): Token | undefined {
    // Where the comma means nothing, LibreOffice takes 1,5 for a name.
    const isCommaFree = this.grammar.argumentSeparator !== "," && this.grammar.decimalSeparator !== ",";
    const word = isCommaFree ? this.match(FIGURES_WITH_COMMAS) : undefined;
    if (word !== undefined) return { kind: "name", text: word };
    const start = this.index;
    const digits = this.match(this.grammar.decimalSeparator === "." ? NUMBER_WITH_POINT : NUMBER_WITH_COMMA);
    if (digits === undefined) return undefined;
    // Backing off from a sheet such as 2024.A1 leaves its full stop behind.
    if (this.text[this.index] === "." && !digits.includes(".")) {
      this.index = start;
      return undefined;
    }
    const value = Number(digits.replace(",", "."));
    if (Number.isFinite(value)) return { kind: "constant", value };
    return { kind: "bad", text: digits, code: ERROR.illegalArgument };
  }

  private readArray(): Token {
    const { token, end } = readInlineArray(this.text, this.index, this.grammar);
    this.index = end;
    return token;
  }

  private accept(reference: Reference, end: number): Token {
    // The length keeps a mark in the text itself from being taken for a reference.
    this.shape += `${this.index - this.shapeEnd}\0${this.text.slice(this.shapeEnd, this.index)}\0`;
    this.shapeEnd = this.index = end;
    this.references.push(reference);
    return REFERENCE;
  }

  private readPlainReference(): Token | undefined {
    const foreign = this.isExcel ? (this.match(EXCEL_OTHER_FILE) ?? this.match(EXCEL_TABLE)) : this.match(OTHER_FILE);
    if (foreign !== undefined) return { kind: "foreign", text: foreign };
    const found = readReference(this, this.index);
    return found && this.accept(found.reference, found.end);
  }

  private readBracketedReference(): Token {
    if (this.grammar.name !== "odf") return this.readRest(ERROR.pairMissing);
    const found = readReference(this, this.index + 1);
    if (found && this.text[found.end] === "]") return this.accept(found.reference, found.end + 1);
    const text = this.match(ODF_BRACKETS);
    if (text === undefined) return this.readRest(ERROR.pairMissing);
    return text.includes("'#") ? { kind: "foreign", text } : { kind: "bad", text, code: ERROR.reference };
  }

  private readWord(): Token {
    const errorName = this.match(ERROR_NAME);
    if (errorName !== undefined) return { kind: "constant", value: errorFromText(errorName)! };
    const text = this.match(WORD);
    if (text === undefined) {
      const character = this.text[this.index++]!;
      return character === "@"
        ? { kind: "bad", text: character, code: ERROR.operatorMissing }
        : { kind: "name", text: character };
    }
    const upperCase = text.toUpperCase();
    if (this.match(BRACKET_FOLLOWS) !== undefined) {
      this.index--;
      const name = readFunctionName(upperCase, this.grammar.name);
      return name === undefined ? { kind: "macro", text } : { kind: "function", text: name };
    }
    if (upperCase !== "TRUE" && upperCase !== "FALSE") return { kind: "name", text };
    if (!this.isExcel) return { kind: "constant", value: upperCase === "TRUE" ? 1 : 0 };
    this.tokens.push({ kind: "function", text: upperCase }, symbol("("));
    return symbol(")");
  }
}
