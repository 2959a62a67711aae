/** The file formats that areas have registered. */
import type { UnoValue } from "../../uno/kit.ts";
import type { OfficeDocument } from "./api/document.ts";
import type { KindName } from "./kinds.ts";

export interface FilterCall {
  /** For messages, and for a sheet that is named after its file. */
  readonly fileName: string;
  /** "" for a stream or bytes. */
  readonly url: string;
  /** `FilterOptions`, or "". */
  readonly options: string;
  /** The whole media descriptor. */
  readonly args: ReadonlyMap<string, UnoValue>;
}

export interface FilterInput extends FilterCall {
  readonly bytes: Uint8Array;
}

export interface Filter<Document extends OfficeDocument = OfficeDocument> {
  /** LibreOffice's name for it. */
  readonly name: string;
  readonly kind: KindName;
  /** In lower case, with no dot. Of two filters for an extension the one registered first is taken. */
  readonly extensions: readonly string[];
  readonly mediaType: string;
  readonly isTemplate?: boolean;
  /** Throws a `PackageError` for a damaged file. */
  read?(input: FilterInput): Document;
  write?(document: Document, call: FilterCall): Uint8Array;
}

const filters = /* @__PURE__ */ new Map<string, Filter>();

export function registerFilter<Document extends OfficeDocument>(filter: Filter<Document>): void {
  filters.set(filter.name, filter);
}

export function allFilters(): Filter[] {
  return [...filters.values()];
}

/** Names from before OpenOffice.org 2, and others of the same format. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  "Text - txt - csv (StarOffice Calc)": "Text - txt - csv (StarCalc)",
  "Text - txt - csv (OpenOffice.org Calc)": "Text - txt - csv (StarCalc)",
  "Text - txt - csv ({{OOo}} Calc)": "Text - txt - csv (StarCalc)",
  "Calc Office Open XML": "Calc MS Excel 2007 XML",
  "Office Open XML Text": "MS Word 2007 XML",
  HTML: "HTML (StarWriter)",
};

/** An old name starts with the kind, as in `scalc: Text - txt - csv (StarCalc)`. */
export function findFilter(given: string): Filter | undefined {
  const name = given.replace(/^s(writer|calc|draw|impress): */, "");
  return filters.get(name) ?? (Object.hasOwn(OTHER_NAMES, name) ? filters.get(OTHER_NAMES[name]!) : undefined);
}

/** Whether the name looks like that of one of LibreOffice's filters, which a missing one is then said to be. */
export function isOfficeFilterName(name: string): boolean {
  return /_(Export|import)$|^(MS |Calc |Impress |StarOffice |StarWriter |StarCalc |Rich Text|X?HTML|Text\b|OpenDocument |Office Open|EPUB|DIF$|SYLK$|dBase$|Lotus|DocBook|MediaWiki|writer|calc|draw|impress|math)/.test(
    name,
  );
}
