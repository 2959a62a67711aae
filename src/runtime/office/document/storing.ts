import { encryptPackage } from "../../filters/odf/common/encryption.ts";
import { currentFiles } from "../../host/current-files.ts";
import { notBuilt, type OutputStream, throwUno } from "../../uno/kit.ts";
import { withIoException } from "../../uno/services/files/file-stream.ts";
import type { OfficeDocument } from "./api/document.ts";
import { allFilters, type Filter, type FilterCall, findFilter, isOfficeFilterName } from "./filters.ts";
import { KINDS } from "./kinds.ts";
import { withIoErrors } from "./io-errors.ts";
import { type Arguments, filterCall, isUrl, textArgument } from "./media-descriptor.ts";

export function cannotStore(cause: string): never {
  return throwUno("task.ErrorCodeIOException", cause);
}

/** With no name it is the kind's ODF package, whatever the file is called, as in LibreOffice. */
export function filterForStoring({ kind }: OfficeDocument, name: string): Filter {
  const wanted = name || KINDS[kind].filters[0]!;
  const filter = findFilter(wanted);
  if (!filter && isOfficeFilterName(wanted)) notBuilt(`The filter "${wanted}"`);
  if (!filter) cannotStore(`There is no filter named "${wanted}".`);
  if (filter.kind !== kind) cannotStore(`The filter "${wanted}" is not for a ${KINDS[kind].title} document.`);
  return filter;
}

export function filterForExtension({ kind }: OfficeDocument, extension: string): Filter {
  const found = allFilters().find(
    (filter) => filter.kind === kind && "write" in filter && filter.extensions.includes(extension),
  );
  return found ?? notBuilt(`A filter that writes a ${KINDS[kind].title} document as .${extension}`);
}

export function writeWith(filter: Filter, document: OfficeDocument, call: FilterCall): Uint8Array {
  const password = textArgument(call.args, "Password");
  const isOdfPackage = KINDS[filter.kind].filters.slice(0, 2).includes(filter.name) && filter.kind !== "sdatabase";
  if (password && !isOdfPackage) notBuilt(`Encryption with the filter "${filter.name}"`);
  if (call.args.has("EncryptionData")) notBuilt("Encryption by EncryptionData");
  if (!filter.write) notBuilt(`Writing with the filter "${filter.name}"`);
  return withIoErrors(() => {
    const bytes = filter.write!(document, call);
    return password ? encryptPackage(bytes, password, call.fileName) : bytes;
  });
}

/** The file is written only when all of it has been made. Gives the filter that was used. */
export function storeDocument(document: OfficeDocument, url: string, args: Arguments): Filter {
  const filter = filterForStoring(document, textArgument(args, "FilterName"));
  if (url === "private:stream") {
    const stream = (args.get("OutputStream") ?? cannotStore("private:stream needs an OutputStream.")) as OutputStream;
    stream.writeBytes(writeWith(filter, document, filterCall(url, args)));
    stream.flush();
    return filter;
  }
  if (!isUrl(url)) cannotStore(`<${url}> is no URL: ConvertToURL makes one of a path.`);
  const files = currentFiles();
  const status = withIoException(url, () => files.status(url));
  if (status && args.has("Overwrite") && !args.get("Overwrite")) cannotStore(`${url} exists, and Overwrite is False.`);
  const bytes = writeWith(filter, document, filterCall(url, args));
  withIoException(url, () => files.replace(url, bytes));
  return filter;
}
