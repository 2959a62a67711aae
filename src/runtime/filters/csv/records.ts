/** Splits CSV text into records and fields, as forgivingly as LibreOffice does. */
import type { CsvOptions } from "./options.ts";

export interface CsvField {
  readonly text: string;
  readonly isQuoted: boolean;
}

const isLineEnd = (character: string | undefined): boolean =>
  character === undefined || character === "\n" || character === "\r";

class Scanner {
  private position = 0;
  /** Set once a search for a closing quote has reached the end, which no later search then repeats. */
  private lacksClosingQuote = false;
  private readonly text: string;
  private readonly options: CsvOptions;

  constructor(text: string, options: CsvOptions) {
    this.text = text;
    this.options = options;
  }

  get isDone(): boolean {
    return this.position >= this.text.length;
  }

  record(): CsvField[] {
    const fields = this.options.hasFixedWidth ? this.fixedFields() : this.separatedFields();
    this.position += this.text.startsWith("\r\n", this.position) ? 2 : 1;
    return fields;
  }

  private fixedFields(): CsvField[] {
    const start = this.position;
    while (!isLineEnd(this.text[this.position])) this.position++;
    const line = this.text.slice(start, this.position);
    const starts = this.options.columns.length > 0 ? this.options.columns.map(([place]) => place) : [0];
    return starts.map((from, index) => ({ text: line.slice(from, starts[index + 1]).trimEnd(), isQuoted: false }));
  }

  private separatedFields(): CsvField[] {
    const fields: CsvField[] = [];
    for (;;) {
      fields.push(this.quotedField() ?? { text: this.plainText(), isQuoted: false });
      if (isLineEnd(this.text[this.position])) return fields;
      do this.position++;
      while (this.options.mergesSeparators && this.isSeparator(this.position));
    }
  }

  private isSeparator(position: number): boolean {
    return position < this.text.length && this.options.separators.includes(this.text[position]!);
  }

  private endsField(position: number): boolean {
    return isLineEnd(this.text[position]) || this.isSeparator(position);
  }

  private afterBlanks(position: number): number {
    let after = position;
    while (this.text[after] === " " && !this.isSeparator(after)) after++;
    return after;
  }

  private plainText(): string {
    const start = this.position;
    while (!this.endsField(this.position)) this.position++;
    const text = this.text.slice(start, this.position);
    return this.options.trimsBlanks ? text.trim() : text;
  }

  /** A quote closes a field only where the field ends. One that is never closed is an ordinary character. */
  private quotedField(): CsvField | undefined {
    const { text } = this;
    const { quote } = this.options;
    const opening = this.afterBlanks(this.position);
    if (text[opening] !== quote || this.lacksClosingQuote) return undefined;
    for (let at = text.indexOf(quote, opening + 1); at >= 0; at = text.indexOf(quote, at + 1)) {
      if (text[at + 1] === quote) {
        at++;
      } else if (this.endsField(this.afterBlanks(at + 1))) {
        const inner = text.slice(opening + 1, at).replaceAll(quote + quote, () => quote);
        this.position = at + 1;
        return { text: inner.replace(/\r\n?/g, "\n") + this.plainText(), isQuoted: true };
      }
    }
    this.lacksClosingQuote = true;
    return undefined;
  }
}

export function* csvRecords(text: string, options: CsvOptions): Generator<CsvField[]> {
  const scanner = new Scanner(text, options);
  while (!scanner.isDone) yield scanner.record();
}
