import { createMemoryHost, setHost } from "../../src/runtime/index.ts";
import { installSheets, openDocument, saveDocument } from "../../src/runtime/office/index.ts";
import { writeZip, ZipArchive } from "../../src/runtime/package/zip.ts";

installSheets();

/** A fresh host for each test. */
export function useHost() {
  let host;
  beforeEach(() => setHost((host = createMemoryHost({ files: { "old.ods": "the old file" } }))));
  return (): ReturnType<typeof createMemoryHost> => host;
}

/** Tests walk the objects as a macro does, with no types. */
const untyped = (value) => value;

export const newWorkbook = () => untyped(openDocument("private:factory/scalc"));
export const firstSheet = (document) => document.getSheets().getByIndex(0);
export const reloaded = (document, form: string) =>
  untyped(openDocument(saveDocument(document, form), { fileName: `copy.${form}` }));
export const text = (bytes?: Uint8Array) => new TextDecoder().decode(bytes);
export const entry = (bytes: Uint8Array, name: string) => text(new ZipArchive(bytes, "result").read(name));

/** The package with some entries changed or added. */
export function edited(bytes: Uint8Array, changes: Record<string, (old: string) => string>): Uint8Array {
  const archive = new ZipArchive(bytes, "given");
  return writeZip(
    [...new Set([...archive.names(), ...Object.keys(changes)])].map((name) => ({
      name,
      content: changes[name]?.(entry(bytes, name)) ?? archive.read(name)!,
    })),
  );
}

/** A flat file with these rows. */
export function flatSheet(rows: string): Uint8Array {
  const namespaces = ["office", "table", "text"].map(
    (prefix) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${prefix}:1.0"`,
  );
  return new TextEncoder().encode(
    `<office:document ${namespaces.join(" ")} office:mimetype="application/vnd.oasis.opendocument.spreadsheet">` +
      `<office:body><office:spreadsheet><table:table table:name="S">${rows}</table:table></office:spreadsheet></office:body></office:document>`,
  );
}

/** Three quarters of two regions, with a chart of them. */
export function workbookWithChart(kind = "Bar") {
  const document = newWorkbook();
  const sheet = firstSheet(document);
  const range = sheet.getCellRangeByName("A1:C4");
  range.setDataArray([
    ["", "North", "South"],
    ["Q1", 10, 30],
    ["Q2", 20, 25],
    ["Q3", 40, 5],
  ]);
  sheet
    .getCharts()
    .addNewByName("Sales", { X: 0, Y: 0, Width: 12000, Height: 8000 }, [range.getRangeAddress()], true, true);
  const chart = sheet.getCharts().getByName("Sales").getEmbeddedObject();
  chart.createInstance(`com.sun.star.chart.${kind}Diagram`);
  return { document, sheet, chart };
}
