/** A few bytes of ODF can ask for any number of rows, cells and blanks, and repeats within repeats multiply. */
import { PackageError } from "../../../package/package-error.ts";
import type { XmlAttributes } from "../../../package/xml.ts";

/** Of one `text:s`, as in LibreOffice. */
export const MOST_BLANKS = 0xffff;
/** So many characters weigh as much as an element. */
export const CHARACTERS_PER_ELEMENT = 200;
const [USUAL_SPAN, WIDEST_SPAN] = [64, 1024];
const MOST_ADDED_ELEMENTS = 100_000;
/** Stands for the factor in a sheet's own rows and cells, whose reader takes repeats as ranges. */
const IN_SHEET = 0;

const countOf = (text: string | undefined): number =>
  text === undefined ? 1 : Math.max(parseFloat(text) || 1, Number(text) || 1, 1);

/** Adds up, as a file is read, how much its repeat counts add to it. */
export class Expansion {
  /** For each open element, how many times it stands in the document. */
  private readonly factors = [1];
  private added = 0;
  private readonly fileName: string;

  constructor(fileName: string) {
    this.fileName = fileName;
  }

  open(name: string, attributes: XmlAttributes): void {
    let factor = this.factors.at(-1)!;
    if (name === "office:spreadsheet" && this.factors.length === 3) factor = IN_SHEET;
    else if (factor === IN_SHEET) factor = name.startsWith("draw:") ? 1 : IN_SHEET;
    else if (name.startsWith("table:")) {
      factor *=
        countOf(attributes["table:number-rows-repeated"]) * countOf(attributes["table:number-columns-repeated"]);
    }
    this.factors.push(factor);
    if (factor > 1) this.add(factor - 1);
    if (factor !== IN_SHEET && name === "table:table-cell") {
      // The cells that a span covers are stored, whether or not the file has them.
      const span = Math.min(countOf(attributes["table:number-columns-spanned"]), WIDEST_SPAN);
      if (span > USUAL_SPAN) this.add(factor * span);
    }
    if (name !== "text:s") return;
    const blanks = Math.min(countOf(attributes["text:c"]), MOST_BLANKS);
    this.add((factor || 1) * Math.floor(blanks / CHARACTERS_PER_ELEMENT));
  }

  text({ length }: string): void {
    const factor = this.factors.at(-1)!;
    if (factor > 1) this.add(((factor - 1) * length) / CHARACTERS_PER_ELEMENT);
  }

  close(): void {
    this.factors.pop();
  }

  private add(elements: number): void {
    if ((this.added += elements) <= MOST_ADDED_ELEMENTS) return;
    throw new PackageError(
      `${this.fileName} is refused: its repeated rows, cells, spans or blanks come to more than ${MOST_ADDED_ELEMENTS} elements.`,
    );
  }
}
