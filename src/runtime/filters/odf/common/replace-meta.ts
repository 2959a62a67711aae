import type { DocumentModel } from "../../../office/document/model/document-model.ts";
import { PackageError } from "../../../package/package-error.ts";
import { parseXml } from "../../../package/xml-reader.ts";
import { serializeXml } from "../../../package/xml-writer.ts";
import { element } from "../../../package/xml.ts";
import { isZip, writeZip, ZipArchive } from "../../../package/zip.ts";
import { writeMetadata } from "./meta.ts";
import { namespaceDeclarations, odfNamespaces } from "./namespaces.ts";
import { isEncrypted } from "./source.ts";

const META = "meta.xml";

/** The same package with the model's metadata in place of its own. */
export function withMetadata(bytes: Uint8Array, fileName: string, { metadata, kept }: DocumentModel): Uint8Array {
  const archive = isZip(bytes) ? new ZipArchive(bytes, fileName) : undefined;
  if (!archive?.has(META) || isEncrypted(archive)) {
    throw new PackageError(`${fileName} is no ODF package with properties that can be replaced.`);
  }
  const root = parseXml(archive.read(META)!, { fileName: `${fileName}: ${META}`, namespaces: odfNamespaces() });
  const attributes = { ...root.attributes, ...kept.namespaces, ...namespaceDeclarations() };
  const meta = serializeXml(element(root.name, attributes, [element("office:meta", {}, writeMetadata(metadata))]));
  return writeZip(
    archive.names().map((name) => ({
      name,
      content: name === META ? meta : archive.read(name)!,
      stored: name === "mimetype" || name.endsWith("/"),
    })),
  );
}
