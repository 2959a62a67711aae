import { currentHost } from "../../../host/current.ts";
import { any, illegalArgument, type NamedValue, propertyValues, struct } from "../../../uno/kit.ts";
import { type Arguments, filterCall, textArgument } from "../media-descriptor.ts";
import type { Size } from "../model/graphic.ts";
import { filterForStoring, writeWith } from "../storing.ts";
import type { OfficeDocument } from "./document.ts";

/** By `view.PaperFormat`, in 1/100 mm. The next number is that of any other size. */
const PAPERS = [
  [29700, 42000],
  [21000, 29700],
  [14800, 21000],
  [25000, 35300],
  [17600, 25000],
  [21590, 27940],
  [21590, 35560],
  [27940, 43180],
] as const;
const LETTER = 5;

const paperSize = (format: number): Size => ({ Width: PAPERS[format]![0], Height: PAPERS[format]![1] });

/** A document's printer settings. */
export class Printer {
  name = "";
  orientation = 0;
  size = paperSize(LETTER);

  describe(): NamedValue[] {
    const { Width, Height } = this.size;
    const format = PAPERS.findIndex(([width, height]) => width === Width && height === Height);
    // LibreOffice takes the size in 1/100 mm and gives it in twips.
    const inTwips = { Width: Math.round((Width * 72) / 127), Height: Math.round((Height * 72) / 127) };
    return propertyValues({
      Name: this.name,
      PaperOrientation: any("view.PaperOrientation", this.orientation),
      PaperFormat: any("view.PaperFormat", format < 0 ? PAPERS.length : format),
      PaperSize: struct("awt.Size", inTwips),
      IsBusy: false,
      CanSetPaperOrientation: true,
      CanSetPaperFormat: true,
      CanSetPaperSize: true,
    });
  }

  change(settings: Arguments): void {
    const [orientation, format, size] = ["PaperOrientation", "PaperFormat", "PaperSize"].map((name) =>
      settings.get(name),
    );
    if (size !== undefined && typeof (size as Size | null)?.Width !== "number")
      illegalArgument("PaperSize must be an awt.Size.");
    this.name = textArgument(settings, "Name") || this.name;
    if (typeof orientation === "number") this.orientation = orientation;
    if (typeof format === "number" && format in PAPERS) this.size = paperSize(format);
    else if (size) this.size = size as Size;
  }
}

/** The host gets the document as an ODF package. */
export function printDocument(document: OfficeDocument, printer: Printer, options: Arguments): void {
  const filter = filterForStoring(document, "");
  currentHost().printDocument({
    title: document.getTitle(),
    mediaType: filter.mediaType,
    content: writeWith(filter, document, filterCall("", new Map())),
    copies: Number(options.get("CopyCount") ?? options.get("Copies") ?? 1),
    pages: textArgument(options, "Pages") || undefined,
    printer: textArgument(options, "PrinterName") || printer.name || undefined,
    collate: options.has("Collate") ? Boolean(options.get("Collate")) : undefined,
    fileName: textArgument(options, "FileName") || undefined,
    paper: { width: printer.size.Width, height: printer.size.Height, isLandscape: printer.orientation === 1 },
  });
}
