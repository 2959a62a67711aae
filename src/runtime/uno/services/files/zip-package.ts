/** A zip file as a tree that a macro can change. The file is written only by `commitChanges`. */
import { currentFiles } from "../../../host/current-files.ts";
import { readWholeFile } from "../../../host/file-operations.ts";
import { writeZip, ZipArchive, type ZipEntry } from "../../../package/zip.ts";
import type { UnoDescription } from "../../core/class.ts";
import { Enumeration, NameContainer } from "../../core/containers.ts";
import { illegalArgument, noSuchElement, notBuilt } from "../../core/exceptions.ts";
import { UnoObject } from "../../core/object.ts";
import type { PropertyTable } from "../../core/property.ts";
import type { NamedValue, UnoValue } from "../../core/values.ts";
import { BytesInputStream, type InputStream, readAllBytes } from "../streams.ts";
import { withIoException } from "./file-stream.ts";
import { withZipException } from "./zip-urls.ts";

const MANIFEST = "META-INF/manifest.xml";
const MOST_LEVELS = 256;

type Entry = PackageStream | PackageFolder;

class PackageStream extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["packages.PackageStream"],
    properties: {
      Size: { type: "hyper", get: (stream) => stream.content().length },
      Compressed: { type: "boolean", default: true },
    } satisfies PropertyTable<PackageStream>,
    unbuilt: ["MediaType", "Encrypted"],
  };
  name = "";
  content: () => Uint8Array = () => new Uint8Array();

  getName(): string {
    return this.name;
  }

  getInputStream(): BytesInputStream {
    return new BytesInputStream(this.content());
  }

  setInputStream(stream: InputStream | null): void {
    const bytes = readAllBytes(stream ?? illegalArgument("The stream is missing."));
    this.content = () => bytes;
  }
}

class PackageFolder extends NameContainer<Entry> {
  static override readonly uno: UnoDescription = { services: ["packages.PackageFolder"] };
  name = "";

  getName(): string {
    return this.name;
  }

  createEnumeration(): Enumeration {
    return new Enumeration([...this.elements.values()]);
  }

  protected override acceptElement(element: UnoValue, name: string): Entry {
    if (!(element instanceof PackageStream || element instanceof PackageFolder)) {
      return illegalArgument("An entry is made by the package's createInstanceWithArguments.");
    }
    element.name = name;
    return element;
  }

  /** Makes it if it is not there. */
  folderNamed(name: string): PackageFolder {
    const found = this.elements.get(name);
    if (found instanceof PackageFolder) return found;
    this.insertByName(name, new PackageFolder());
    return this.folderNamed(name);
  }

  zipEntries(prefix = "", level = 0): ZipEntry[] {
    if (level > MOST_LEVELS) illegalArgument(`The package's folders are nested more than ${MOST_LEVELS} deep.`);
    if (prefix && this.elements.size === 0) return [{ name: prefix, content: "", stored: true }];
    return [...this.elements].flatMap(([own, entry]) => {
      const name = prefix + own;
      if (entry instanceof PackageFolder) return entry.zipEntries(`${name}/`, level + 1);
      return { name, content: entry.content(), stored: name === "mimetype" || !entry.$getProperty("Compressed") };
    });
  }
}

const filesAmong = (names: readonly string[]): string =>
  JSON.stringify(names.filter((name) => !name.endsWith("/")).sort());

export class ZipPackage extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["packages.Package"] };
  private root = new PackageFolder();
  private url = "";
  /** Of an ODF package: the files that its manifest was written for. */
  private listedFiles: string | undefined;

  constructor(args: readonly UnoValue[]) {
    super();
    if (args.length > 0) this.initialize(args);
  }

  initialize([url, ...options]: readonly UnoValue[]): void {
    if (typeof url !== "string") return notBuilt("A Package that is not given by its URL");
    const files = currentFiles();
    const bytes = withIoException(url, () => files.status(url) && readWholeFile(files, url));
    [this.url, this.root, this.listedFiles] = [url, new PackageFolder(), undefined];
    if (!bytes?.length) return;
    const archive = withZipException(() => new ZipArchive(bytes, url));
    for (const path of archive.names()) this.addEntry(path, archive);
    const isPlain = (options as Partial<NamedValue>[]).some(
      (option) => option?.Name === "PackageFormat" && !option.Value,
    );
    if (!isPlain && archive.has(MANIFEST)) this.listedFiles = filesAmong(archive.names());
  }

  private addEntry(path: string, archive: ZipArchive): void {
    const folders = path.split("/");
    const name = folders.pop()!;
    const folder = folders.reduce((parent, child) => parent.folderNamed(child), this.root);
    if (name === "") return;
    const stream = new PackageStream();
    stream.content = () => withZipException(() => archive.read(path)!);
    folder.insertByName(name, stream);
  }

  private find(path: string): Entry | undefined {
    const descend = (parent: Entry | undefined, name: string): Entry | undefined =>
      parent instanceof PackageFolder ? parent.elements.get(name) : undefined;
    return path.split("/").filter(Boolean).reduce(descend, this.root);
  }

  getByHierarchicalName(path: string): Entry {
    return this.find(path) ?? noSuchElement(path);
  }

  hasByHierarchicalName(path: string): boolean {
    return this.find(path) !== undefined;
  }

  createInstance(): Entry {
    return new PackageStream();
  }

  createInstanceWithArguments([isFolder]: readonly UnoValue[]): Entry {
    return isFolder ? new PackageFolder() : new PackageStream();
  }

  commitChanges(): void {
    if (!this.url) illegalArgument("The package has not been given a file.");
    const entries = this.root.zipEntries();
    if (this.listedFiles && this.listedFiles !== filesAmong(entries.map(({ name }) => name))) {
      notBuilt("Rewriting a package's manifest", "With PackageFormat set to False, the macro can write it itself.");
    }
    const bytes = withZipException(() => writeZip(entries));
    withIoException(this.url, () => currentFiles().replace(this.url, bytes));
  }
}
