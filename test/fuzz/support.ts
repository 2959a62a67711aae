import { createMemoryHost, setHost } from "../../src/runtime/index.ts";
import { installOffice, openDocument, saveDocument } from "../../src/runtime/office/index.ts";
import { odfNamespaces } from "../../src/runtime/filters/odf/common/namespaces.ts";
import { edited } from "../sheet-files/support.ts";

installOffice();
beforeEach(() => setHost(createMemoryHost()));

const FACTORIES = {
  ods: "scalc",
  xlsx: "scalc",
  odt: "swriter",
  docx: "swriter",
  odg: "sdraw",
  odp: "simpress",
  odb: "sdatabase",
};

/** The part of a package that holds its body. */
export const mainPart = (format: string): string =>
  ({ xlsx: "xl/worksheets/sheet1.xml", docx: "word/document.xml" })[format] ?? "content.xml";

export const blank = (format: string) => saveDocument(openDocument(`private:factory/${FACTORIES[format]}`), format);

export const withPart = (format: string, change: (old: string) => string) =>
  edited(blank(format), { [mainPart(format)]: change });

export function flat(type: string, body: string, styles = ""): Uint8Array {
  const namespaces = Object.entries(odfNamespaces()).map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`);
  const name = type === "graphics" ? "drawing" : type;
  return new TextEncoder().encode(
    `<office:document office:mimetype="application/vnd.oasis.opendocument.${type}" ${namespaces.join(" ")}>` +
      `<office:styles>${styles}</office:styles><office:body><office:${name}>${body}</office:${name}></office:body></office:document>`,
  );
}

export const inText = (blocks: string, styles?: string) => flat("text", blocks, styles);
export const inSheet = (rows: string, styles?: string) =>
  flat("spreadsheet", `<table:table table:name="S">${rows}</table:table>`, styles);
export const onPage = (shapes: string, styles?: string) => flat("graphics", `<draw:page>${shapes}</draw:page>`, styles);
export const inDocx = (blocks: string) => withPart("docx", (old) => old.replace("<w:body>", `$&${blocks}`));
export const inXlsx = (rows: string, after = "") =>
  withPart("xlsx", (old) =>
    old.replace(/<sheetData\/>|<sheetData>.*<\/sheetData>/s, `<sheetData>${rows}</sheetData>${after}`),
  );

export const nested = (start: string, middle: string, end: string, depth: number) =>
  start.repeat(depth) + middle + end.repeat(depth);

/** Tests walk the objects as a macro does, with no types. */
export const untyped = (value) => value;
export const open = (bytes: Uint8Array | string) => untyped(openDocument(bytes, { fileName: "bad.file" }));
