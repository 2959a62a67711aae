import { sqlError } from "../errors.ts";

export interface Token {
  readonly kind: "word" | "quoted" | "string" | "bytes" | "number" | "parameter" | "symbol" | "end";
  /** A word in capitals, the content of what is quoted, or a parameter's name. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** How many brackets are open round it. A bracket itself counts as outside. */
  readonly depth: number;
}

const TOKEN =
  /(\s+|--.*|\/\*[^]*?\*\/)|x'([\da-f]*)'|'([^']*(?:''[^']*)*)'|"([^"]*(?:""[^"]*)*)"|`([^`]*)`|\[([^\]]*)\]|((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|([\p{L}_][\p{L}\p{N}_$]*)|(\?|:[\p{L}\p{N}_]+)|(<>|[!^<>=]=|\|\||[^'"\0])/iuy;

export function tokenize(sql: string): Token[] {
  if (sql.includes("\0")) sqlError("A statement cannot hold the character 0.");
  const tokens: Token[] = [];
  let depth = 0;
  for (let start = 0; start < sql.length; start = TOKEN.lastIndex) {
    TOKEN.lastIndex = start;
    const [, blank, bytes, string, quoted, ticked, bracketed, number, word, parameter, symbol] =
      TOKEN.exec(sql) ?? sqlError(`The quote at character ${start + 1} is not closed, in: ${sql}`);
    const add = (kind: Token["kind"], text: string): number =>
      tokens.push({ kind, text, start, end: TOKEN.lastIndex, depth });
    if (blank !== undefined) continue;
    if (symbol === ")") depth--;
    if (symbol !== undefined) add("symbol", symbol);
    else if (word !== undefined) add("word", word.toUpperCase());
    else if (number !== undefined) add("number", number);
    else if (string !== undefined) add("string", string.replaceAll("''", "'"));
    else if (bytes !== undefined) add("bytes", bytes);
    else if (parameter !== undefined) add("parameter", parameter.slice(1));
    else add("quoted", quoted?.replaceAll('""', '"') ?? ticked ?? bracketed!);
    if (symbol === "(") depth++;
  }
  return tokens;
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;
export const quoteNames = (names: readonly string[]): string => names.map(quoteName).join(", ");
export const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** Whether the token is this keyword or symbol. */
export const spells = (token: Token | undefined, text: string): boolean =>
  token?.text === text && (token.kind === "word" || token.kind === "symbol");

const MAXIMUM_DEPTH = 200;

/** Walks the tokens of one statement. A phrase is keywords and symbols with blanks between them. */
export class Cursor {
  readonly sql: string;
  readonly tokens: readonly Token[];
  position = 0;
  private depth = 0;
  private readonly end: Token;

  constructor(sql: string, tokens: readonly Token[] = tokenize(sql)) {
    this.sql = sql;
    this.tokens = tokens;
    this.end = { kind: "end", text: "", start: sql.length, end: sql.length, depth: -1 };
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens[this.position++] ?? this.end;
  }

  sees(phrase: string): boolean {
    if (!phrase.includes(" ")) return spells(this.peek(), phrase);
    return phrase.split(" ").every((text, ahead) => spells(this.peek(ahead), text));
  }

  /** Passes the first of the phrases that comes next, and gives it. */
  take(...phrases: string[]): string | undefined {
    const found = phrases.find((phrase) => this.sees(phrase));
    if (found) this.position += found.split(" ").length;
    return found;
  }

  expect(...phrases: string[]): string {
    return this.take(...phrases) ?? this.unexpected(phrases.join(" or "));
  }

  list<Item>(item: (position: number) => Item): Item[] {
    const items = [item(0)];
    while (this.take(",")) items.push(item(items.length));
    return items;
  }

  inBrackets<Content>(content: () => Content): Content {
    this.expect("(");
    const result = this.nested(content);
    this.expect(")");
    return result;
  }

  /** For whatever can hold its own kind. */
  nested<Content>(content: () => Content): Content {
    if (++this.depth > MAXIMUM_DEPTH) this.fail(`The statement is nested more than ${MAXIMUM_DEPTH} levels deep`);
    const result = content();
    this.depth--;
    return result;
  }

  name(): Token {
    const { kind } = this.peek();
    return kind === "word" || kind === "quoted" ? this.next() : this.unexpected("a name");
  }

  integer(): number {
    const sign = this.take("-") ? -1 : 1;
    return this.peek().kind === "number" ? sign * Math.trunc(+this.next().text) : this.unexpected("a number");
  }

  /** As it was written, from the token at `from` to the one passed last. */
  textSince(from: number): string {
    return from < this.position ? this.sql.slice(this.tokens[from]!.start, this.tokens[this.position - 1]!.end) : "";
  }

  unexpected(wanted: string): never {
    const { kind, start, end } = this.peek();
    const found = kind === "end" ? "the statement ends" : `${this.sql.slice(start, end)} stands`;
    return this.fail(`Syntax error at character ${start + 1}: ${found} where ${wanted} should be`);
  }

  fail(cause: string): never {
    return sqlError(`${cause}, in: ${this.sql}`);
  }
}
