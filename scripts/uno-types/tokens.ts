const TOKEN = /(?:::)?[A-Za-z_]\w*(?:::\s*\w+)*|0x[\da-f]+|\d+(?:\.\d*)?(?:e[+-]?\d+)?|\.\.\.|<<|\S/gi;

/** The words of one IDL file, without its comments and preprocessor lines. */
export class Tokens {
  private readonly file: string;
  private readonly words: string[];
  private position = 0;

  constructor(file: string, source: string) {
    const code = source.replace(/\/\*[^]*?\*\/|\/\/.*/g, " ").replace(/^\s*#.*/gm, "");
    this.file = file;
    this.words = (code.match(TOKEN) ?? []).map((word) => word.replace(/\s*::\s*/g, "."));
  }

  peek(): string | undefined {
    return this.words[this.position];
  }

  next(): string {
    return this.words[this.position++] ?? this.fail("more");
  }

  accept(word: string): boolean {
    const found = this.peek() === word;
    if (found) this.position++;
    return found;
  }

  expect(word: string): void {
    if (!this.accept(word)) this.fail(word);
  }

  /** Reads items up to `closer`, with or without commas between them. */
  until<Item>(closer: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(closer)) {
      items.push(read());
      this.accept(",");
    }
    return items;
  }

  fail(wanted: string): never {
    const context = this.words.slice(Math.max(0, this.position - 5), this.position + 3).join(" ");
    throw new Error(`${this.file}: expected ${wanted} near "${context}"`);
  }
}
