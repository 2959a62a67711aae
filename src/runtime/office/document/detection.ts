/** Finds the filter for a file by its content, and by its extension where the content does not tell. */
import { isEncrypted } from "../../filters/odf/common/source.ts";
import { isZip, ZipArchive } from "../../package/zip.ts";
import { graphicFrom } from "./model/graphic.ts";
import { illegalArgument, notBuilt } from "../../uno/kit.ts";
import { allFilters, type Filter, findFilter } from "./filters.ts";
import { KINDS } from "./kinds.ts";

const ODF_TYPE = /application\/vnd\.oasis\.opendocument\.([a-z]+)(-template)?/;
/** The entry that gives a package away, and the filter for it. */
const PACKAGE_MARKS = [
  ["xl/vbaProject.bin", "Calc MS Excel 2007 VBA XML"],
  ["xl/workbook.xml", "Calc MS Excel 2007 XML"],
  ["word/document.xml", "MS Word 2007 XML"],
  ["ppt/presentation.xml", "Impress MS PowerPoint 2007 XML"],
] as const;
const UNREAD_FORMATS = [
  [/^\xD0\xCF.\xE0\xA1\xB1/s, "a binary Microsoft Office file (.doc, .xls, .ppt) or an encrypted one"],
  [/^%PDF/, "PDF"],
  [/^\{\\rtf/, "RTF"],
] as const;

export function extensionOfName(fileName: string): string {
  return /\.([^./\\]*)$/.exec(fileName)?.[1]!.toLowerCase() ?? "";
}

function odfFilterName(mediaType: string, isFlat: boolean): string | undefined {
  const [, type, template] = ODF_TYPE.exec(mediaType) ?? [];
  // OpenOffice.org 2's previews wrote `drawing`.
  const wanted = type === "drawing" ? "graphics" : type;
  return Object.values(KINDS).find(({ odfType }) => odfType === wanted)?.filters[isFlat ? 2 : template ? 1 : 0];
}

function packageFilterName(bytes: Uint8Array, fileName: string): string {
  const archive = new ZipArchive(bytes, fileName);
  if (isEncrypted(archive))
    illegalArgument(`${fileName} is protected by a password, and the option Password is missing.`);
  const mediaType = new TextDecoder().decode(archive.read("mimetype"));
  const name = odfFilterName(mediaType, false) ?? PACKAGE_MARKS.find(([entry]) => archive.has(entry))?.[1];
  const template = /^(dot|xlt)[xm]$/.test(extensionOfName(fileName)) && findFilter(`${name} Template`);
  if (name) return template ? template.name : name;
  if (mediaType) notBuilt(`${fileName} is of the type ${mediaType}, and a filter for that`);
  return illegalArgument(`${fileName} is a zip file, and no document.`);
}

/** Undefined for text of any sort. */
export function filterByContent(bytes: Uint8Array, fileName: string): Filter | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 8192));
  const unread = UNREAD_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  if (unread) notBuilt(`${fileName} is ${unread}, and a filter for that`);
  const flatType = /<(?:\w+:)?document\s[^>]*mimetype\s*=\s*["']([^"']*)/.exec(start)?.[1];
  const name = isZip(bytes) ? packageFilterName(bytes, fileName) : odfFilterName(flatType ?? "", true);
  if (name === undefined) return undefined;
  return findFilter(name) ?? notBuilt(`${fileName} needs the filter "${name}", which`);
}

export function filterForText(bytes: Uint8Array, fileName: string): Filter {
  const extension = extensionOfName(fileName);
  const isOdf = Object.values(KINDS).some(({ extensions }) => extensions.includes(extension));
  if (isOdf && bytes.length > 0) illegalArgument(`${fileName} is not the ODF document that its name says.`);
  const isPicture = graphicFrom(bytes) !== undefined && /^(png|jpe?g|gif|bmp|svg|tiff?|webp|[we]mf)$/.test(extension);
  if (isPicture) notBuilt(`${fileName} is a picture, and opening one as a document`);
  const isPlain = extension === "txt" || extension === "";
  const named = allFilters().filter((filter) => !isPlain && filter.extensions.includes(extension));
  const found = named.length > 0 ? named.find((filter) => "read" in filter) : findFilter("Text");
  return found ?? notBuilt(`A filter that reads ${fileName}`);
}
