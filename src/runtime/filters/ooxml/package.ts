/** An Office Open XML package: its parts, and the relationships between them. */
import { PackageError } from "../../package/package-error.ts";
import { parseXml, streamXml, type XmlHandler } from "../../package/xml-reader.ts";
import { serializeXml } from "../../package/xml-writer.ts";
import { childElements, element, type XmlAttributes, type XmlElement } from "../../package/xml.ts";
import { writeZip, ZipArchive, type ZipEntry } from "../../package/zip.ts";

const SCHEMAS = "http://schemas.openxmlformats.org";
const STRICT_SCHEMAS = "http://purl.oclc.org/ooxml";

/** Takes such as `spreadsheetml/main` to its URI. */
export function ooxmlNamespace(name: string, isStrict = false): string {
  return isStrict ? `${STRICT_SCHEMAS}/${name}` : `${SCHEMAS}/${name.replace("/", "/2006/")}`;
}

export interface Relationship {
  readonly id: string;
  /** The last word of its type, such as `worksheet`. */
  readonly kind: string;
  /** A path in the package, or the address of something outside it. */
  readonly target: string;
}

const relationshipsPath = (part: string): string => part.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);

function resolved(part: string, target: string): string {
  const steps = target.startsWith("/") ? [] : part.split("/").slice(0, -1);
  for (const step of target.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

export class OoxmlPackage {
  readonly archive: ZipArchive;
  private readonly namespaces: Record<string, string>;

  /** `namespaces` has the names of those that are read, by prefix. Both the transitional and the strict form are read. */
  constructor(bytes: Uint8Array, fileName: string, namespaces: Readonly<Record<string, string>>) {
    this.archive = new ZipArchive(bytes, fileName);
    const isStrict = new TextDecoder().decode(this.archive.read("_rels/.rels")).includes(STRICT_SCHEMAS);
    this.namespaces = Object.fromEntries(
      Object.entries(namespaces).map(([prefix, name]) => [prefix, ooxmlNamespace(name, isStrict)]),
    );
  }

  /** Those of the package itself are those of the part "". */
  relationships(part: string): Relationship[] {
    const path = relationshipsPath(part);
    if (!this.archive.has(path)) return [];
    return childElements(this.parse(path)).map(({ attributes: { Id = "", Type = "", Target = "", TargetMode } }) => ({
      id: Id,
      kind: Type.slice(Type.lastIndexOf("/") + 1),
      target: TargetMode === "External" ? Target : resolved(part, Target),
    }));
  }

  /** The first part of a kind that `part` refers to, if the package has it. */
  related(part: string, kind: string): string | undefined {
    return this.relationships(part).find((found) => found.kind === kind && this.archive.has(found.target))?.target;
  }

  parse(part: string): XmlElement {
    return parseXml(this.archive.blocks(part), {
      fileName: `${this.archive.fileName}: ${part}`,
      namespaces: this.namespaces,
    });
  }

  stream(part: string, handler: XmlHandler): void {
    streamXml(
      this.archive.blocks(part),
      { fileName: `${this.archive.fileName}: ${part}`, namespaces: this.namespaces },
      handler,
    );
  }

  damaged(cause: string): never {
    throw new PackageError(`${this.archive.fileName} is damaged: ${cause}.`);
  }
}

export class OoxmlBuilder {
  private readonly entries: ZipEntry[] = [];
  private readonly types: XmlElement[] = [];
  private readonly links = new Map<string, XmlElement[]>();
  private readonly counts = new Map<string, number>();

  /** `xl/charts/chart#.xml` gives `xl/charts/chart1.xml`, and then the next. */
  numbered(pattern: string): string {
    this.counts.set(pattern, (this.counts.get(pattern) ?? 0) + 1);
    return pattern.replace("#", String(this.counts.get(pattern)));
  }

  /** A media type with no slash follows `application/vnd.openxmlformats-officedocument.`. */
  add(path: string, mediaType: string, content: XmlElement | Uint8Array): void {
    const ContentType = mediaType.includes("/")
      ? mediaType
      : `application/vnd.openxmlformats-officedocument.${mediaType}`;
    this.types.push(element("Override", { PartName: `/${path}`, ContentType }));
    this.entries.push({ name: path, content: "name" in content ? serializeXml(content) : content });
  }

  /** Gives the relationship's id. A `kind` that is a URI is taken as it is. */
  link(part: string, kind: string, target: string, isExternal = false): string {
    if (!this.links.has(part)) this.links.set(part, []);
    const links = this.links.get(part)!;
    const Type = kind.includes("/") ? kind : `${ooxmlNamespace("officeDocument/relationships")}/${kind}`;
    const folder = part.replace(/[^/]*$/, "");
    const path = target.startsWith(folder)
      ? target.slice(folder.length)
      : `../${target.slice(target.indexOf("/") + 1)}`;
    const place: XmlAttributes = isExternal ? { Target: target, TargetMode: "External" } : { Target: path };
    return `rId${links.push(element("Relationship", { Id: `rId${links.length + 1}`, Type, ...place }))}`;
  }

  finish(): Uint8Array {
    const relationships = element("Default", {
      Extension: "rels",
      ContentType: "application/vnd.openxmlformats-package.relationships+xml",
    });
    const types = element("Types", { xmlns: ooxmlNamespace("package/content-types") }, [relationships, ...this.types]);
    const links = [...this.links].map(([part, children]) => ({
      name: relationshipsPath(part),
      content: serializeXml(element("Relationships", { xmlns: ooxmlNamespace("package/relationships") }, children)),
    }));
    return writeZip([{ name: "[Content_Types].xml", content: serializeXml(types) }, ...links, ...this.entries]);
  }
}
