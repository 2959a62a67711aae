/** The kinds of document, and what other areas add to them. */
import { type OdfSource, odfSource } from "../../filters/odf/common/source.ts";
import type { OdfTarget } from "../../filters/odf/common/writer.ts";
import { fullName, notBuilt, type UnoValue } from "../../uno/kit.ts";
import type { OfficeDocument } from "./api/document.ts";
import { registerFilter } from "./filters.ts";

/** As in `private:factory/swriter`. */
export type KindName = "swriter" | "scalc" | "sdraw" | "simpress" | "sdatabase";

interface KindFacts {
  readonly title: string;
  readonly service: string;
  /** The end of its media type. */
  readonly odfType: string;
  /** Those of the package, the template and the flat form. */
  readonly filters: readonly string[];
  readonly extensions: readonly string[];
}

export const KINDS: Readonly<Record<KindName, KindFacts>> = {
  swriter: {
    title: "Writer",
    service: "com.sun.star.text.TextDocument",
    odfType: "text",
    filters: ["writer8", "writer8_template", "OpenDocument Text Flat XML"],
    extensions: ["odt", "ott", "fodt"],
  },
  scalc: {
    title: "Calc",
    service: "com.sun.star.sheet.SpreadsheetDocument",
    odfType: "spreadsheet",
    filters: ["calc8", "calc8_template", "OpenDocument Spreadsheet Flat XML"],
    extensions: ["ods", "ots", "fods"],
  },
  sdraw: {
    title: "Draw",
    service: "com.sun.star.drawing.DrawingDocument",
    odfType: "graphics",
    filters: ["draw8", "draw8_template", "OpenDocument Drawing Flat XML"],
    extensions: ["odg", "otg", "fodg"],
  },
  simpress: {
    title: "Impress",
    service: "com.sun.star.presentation.PresentationDocument",
    odfType: "presentation",
    filters: ["impress8", "impress8_template", "OpenDocument Presentation Flat XML"],
    extensions: ["odp", "otp", "fodp"],
  },
  sdatabase: {
    title: "Base",
    service: "com.sun.star.sdb.OfficeDatabaseDocument",
    odfType: "base",
    filters: ["StarOffice XML (Base)"],
    extensions: ["odb"],
  },
};

export interface OdfFilter<Document extends OfficeDocument> {
  read(source: OdfSource): Document;
  write(document: Document, target: OdfTarget): Uint8Array;
}

const creators = /* @__PURE__ */ new Map<string, () => OfficeDocument>();

/** `create` makes a new, empty document. */
export function registerDocumentKind(kind: KindName, create: () => OfficeDocument): void {
  creators.set(kind, create);
}

export function createDocument(kind: string): OfficeDocument {
  return (creators.get(kind) ?? notBuilt(`The kind of document "${kind}"`))();
}

/** Registers the kind's filters for the package, the template and the flat form. */
export function registerOdfFilters<Document extends OfficeDocument>(kind: KindName, odf: OdfFilter<Document>): void {
  const { filters, extensions, odfType } = KINDS[kind];
  filters.forEach((name, form) => {
    const [isTemplate, isFlat] = [form === 1, form === 2];
    const mediaType = `application/vnd.oasis.opendocument.${odfType}${isTemplate ? "-template" : ""}`;
    registerFilter<Document>({
      name,
      kind,
      extensions: [extensions[form]!],
      mediaType,
      isTemplate,
      read: ({ bytes, fileName }) => odf.read(odfSource(bytes, fileName)),
      write: (document) => odf.write(document, { mediaType, isFlat }),
    });
  });
}

export type InstanceFactory<Document extends OfficeDocument = OfficeDocument> = (
  document: Document,
  args: readonly UnoValue[],
) => object;

const instances = /* @__PURE__ */ new Map<string, Map<string, InstanceFactory>>();

/** Adds to what `createInstance` makes in documents of these kinds. Names may leave out `com.sun.star.`. */
export function registerInstances<Document extends OfficeDocument>(
  kinds: readonly KindName[],
  factories: Readonly<Record<string, InstanceFactory<Document>>>,
): void {
  for (const kind of kinds) {
    const table = instancesOf(kind);
    for (const [name, factory] of Object.entries(factories)) table.set(fullName(name), factory as InstanceFactory);
  }
}

export function instancesOf(kind: KindName): Map<string, InstanceFactory> {
  if (!instances.has(kind)) instances.set(kind, new Map());
  return instances.get(kind)!;
}

export const ALL_KINDS: readonly KindName[] = ["swriter", "scalc", "sdraw", "simpress"];
