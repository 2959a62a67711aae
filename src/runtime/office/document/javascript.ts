/** Documents for JavaScript, and for the command's `--document` and `--save-as`. */
import { currentFiles } from "../../host/current-files.ts";
import { pathToUrl } from "../../host/file-url.ts";
import { BytesInputStream, constant, runtimeException, type UnoValue } from "../../uno/kit.ts";
import { desktop } from "./api/desktop.ts";
import type { OfficeDocument } from "./api/document.ts";
import { extensionOfName } from "./detection.ts";
import { type Filter, findFilter } from "./filters.ts";
import { filterCall } from "./media-descriptor.ts";
import { filterForExtension, filterForStoring, storeDocument, writeWith } from "./storing.ts";

export interface FilterOptions {
  /** A filter's name. It is found from the content or the extension if left out. */
  readonly filter?: string;
  /** Such as CSV's separator and encoding. */
  readonly filterOptions?: string;
}

export interface OpenOptions extends FilterOptions {
  /** For bytes: the name of their file, whose extension tells CSV from plain text. */
  readonly fileName?: string;
  readonly readOnly?: boolean;
  readonly asTemplate?: boolean;
}

const urlOf = (location: string): string =>
  location.startsWith("private:") ? location : pathToUrl(currentFiles().resolve(location));

function descriptor(values: Record<string, UnoValue>): Map<string, UnoValue> {
  return new Map(Object.entries(values).filter(([, value]) => value !== undefined));
}

/**
 * Opens bytes, a path, a `file:` URL or such as `private:factory/scalc`. The document is `ThisComponent` until it is
 * closed or another is opened in this way, as a document is to its own macros.
 */
export function openDocument(source: Uint8Array | string, options: OpenOptions = {}): OfficeDocument {
  const isLocation = typeof source === "string";
  const args = descriptor({
    FilterName: options.filter,
    FilterOptions: options.filterOptions,
    ReadOnly: options.readOnly,
    AsTemplate: options.asTemplate,
    // The program is the document's macros, so those of its forms and events may run.
    MacroExecutionMode: constant("document.MacroExecMode.ALWAYS_EXECUTE_NO_WARN"),
    DocumentTitle: options.fileName,
    InputStream: isLocation ? undefined : new BytesInputStream(source),
  });
  const document = desktop().load(isLocation ? urlOf(source) : "private:stream", undefined, args, true);
  desktop().runMacrosIn(document);
  return document;
}

/** The one that was opened or activated last. */
export function currentDocument(): OfficeDocument {
  return desktop().getCurrentComponent() ?? runtimeException("No document is open.");
}

function filterFor(document: OfficeDocument, format: string): Filter {
  const isExtension = !findFilter(format) && /^\.?[a-z]{2,5}$/i.test(format);
  return isExtension ? filterForExtension(document, extensionOfName(`.${format}`)) : filterForStoring(document, format);
}

/** `format` is a filter's name or an extension; the document's ODF package if left out. */
export function saveDocument(document: OfficeDocument, format = "", filterOptions?: string): Uint8Array {
  return writeWith(filterFor(document, format), document, filterCall("", descriptor({ FilterOptions: filterOptions })));
}

/** Writes a copy to a path or a `file:` URL, in the format that its extension stands for. */
export function saveDocumentAs(document: OfficeDocument, location: string, options: FilterOptions = {}): void {
  const { name } = filterFor(document, options.filter ?? extensionOfName(location));
  storeDocument(document, urlOf(location), descriptor({ FilterName: name, FilterOptions: options.filterOptions }));
}
