/** From a URL or a stream to a document that no frame shows yet. */
import { decryptPackage } from "../../filters/odf/common/encryption.ts";
import { isEncrypted } from "../../filters/odf/common/source.ts";
import { currentFiles } from "../../host/current-files.ts";
import { readWholeFile } from "../../host/file-operations.ts";
import { currentHost } from "../../host/current.ts";
import { isZip, ZipArchive } from "../../package/zip.ts";
import { illegalArgument, type InputStream, notBuilt, readAllBytes, UnoException } from "../../uno/kit.ts";
import { withIoException } from "../../uno/services/files/file-stream.ts";
import type { OfficeDocument } from "./api/document.ts";
import { filterByContent, filterForText } from "./detection.ts";
import { type Filter, type FilterCall, findFilter, isOfficeFilterName } from "./filters.ts";
import { withIoErrors } from "./io-errors.ts";
import { createDocument, KINDS } from "./kinds.ts";
import { type Arguments, filterCall, isUrl, textArgument } from "./media-descriptor.ts";
import { dateTimeAt } from "./model/metadata.ts";

export function readSource(url: string, args: Arguments): Uint8Array {
  const stream = args.get("InputStream") ?? args.get("Stream");
  if (stream) return readAllBytes(stream as InputStream);
  if (!isUrl(url) || url.startsWith("private:")) {
    illegalArgument(`Unsupported URL <${url}>: a file is named by a file: URL, which ConvertToURL gives.`);
  }
  const files = currentFiles();
  const status = withIoException(url, () => files.status(url));
  if (!status || status.isFolder) illegalArgument(`Unsupported URL <${url}>: there is no such file.`);
  return withIoException(url, () => readWholeFile(files, url));
}

/** As in LibreOffice, content that tells its format wins over the filter that was asked for. */
function chooseFilter(bytes: Uint8Array, { fileName, args }: FilterCall): Filter {
  const name = textArgument(args, "FilterName");
  const named = findFilter(name);
  const detected = filterByContent(bytes, fileName);
  if (detected) return detected;
  if (!named && isOfficeFilterName(name)) notBuilt(`The filter "${name}"`);
  return named ?? filterForText(bytes, fileName);
}

function readWith(filter: Filter, bytes: Uint8Array, call: FilterCall): OfficeDocument {
  const isOdf = KINDS[filter.kind].filters.includes(filter.name);
  if (bytes.length === 0 && isOdf) return createDocument(filter.kind);
  return filter.read ? filter.read({ ...call, bytes }) : notBuilt(`Reading with the filter "${filter.name}"`);
}

export class WrongPassword extends UnoException {}

function refusePassword({ fileName }: FilterCall): never {
  throw new WrongPassword("com.sun.star.io.IOException", `${fileName} does not open with this password.`);
}

function loadFile(url: string, args: Arguments): OfficeDocument {
  const source = readSource(url, args);
  const call = filterCall(url, args);
  const password = textArgument(args, "Password");
  const archive = password && isZip(source) ? new ZipArchive(source, call.fileName) : undefined;
  const isProtected = archive !== undefined && isEncrypted(archive);
  const bytes = isProtected ? decryptPackage(archive, password, () => refusePassword(call)) : source;
  const filter = chooseFilter(bytes, call);
  const document = readWith(filter, bytes, call);
  const isCopy = Boolean(args.get("AsTemplate") ?? filter.isTemplate);
  if (isCopy) return startNew(document, args);
  const isReadOnly =
    Boolean(args.get("ReadOnly")) || (call.url !== "" && currentFiles().status(url)?.readOnly === true);
  document.locate(call.url, new Map([...args, ["FilterName", filter.name]]), isReadOnly);
  if (isProtected) document.password = password;
  return document;
}

function startNew(document: OfficeDocument, args: Arguments): OfficeDocument {
  document.model.metadata.CreationDate = dateTimeAt(currentHost().now());
  document.locate("", new Map([...args].filter(([name]) => !name.startsWith("Filter"))), Boolean(args.get("ReadOnly")));
  return document;
}

export function loadDocument(url: string, args: Arguments): OfficeDocument {
  const kind = /^private:factory\/([^?]*)/.exec(url)?.[1];
  if (kind !== undefined && !/^s(writer|calc|draw|impress|math|chart|basic|database)/.test(kind)) {
    illegalArgument(`Unsupported URL <${url}>: there is no such kind of document.`);
  }
  const document = kind === undefined ? withIoErrors(() => loadFile(url, args)) : startNew(createDocument(kind), args);
  document.model.isModified = false;
  document.model.undo.clear();
  return document;
}
