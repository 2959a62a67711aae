import { ZipArchive } from "../../../package/zip.ts";
import {
  illegalArgument,
  NameAccess,
  noSuchElement,
  notBuilt,
  throwUno,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { withIoErrors } from "../io-errors.ts";
import { readSource } from "../loading.ts";
import { filterCall } from "../media-descriptor.ts";
import type { KeptFile } from "../model/kept.ts";
import { filterForStoring, writeWith } from "../storing.ts";
import type { OfficeDocument } from "./document.ts";
import { StoredStream } from "./stored-stream.ts";

/** The bits of `embed.ElementModes`. */
const Mode = { Write: 4, Truncate: 8, NoCreate: 16 } as const;
export const WRITING = Mode.Write | Mode.Truncate;
/** What is made from the model at each store, whatever a macro writes there. */
const MADE_AFRESH =
  /^(mimetype$|(content|styles|meta|settings)\.xml$|(META-INF|Thumbnails|Pictures|Object[^/]*)(\/|$))/;

/** The files of a package by path. That of a folder ends in a slash. */
class PackageFiles {
  private readonly files = new Map<string, KeptFile>();
  /** Those of the document that it is the package of. */
  private readonly kept: Map<string, KeptFile> | undefined;

  constructor(archive: ZipArchive, kept?: Map<string, KeptFile>) {
    this.kept = kept;
    for (const path of archive.names().filter((name) => name !== "mimetype")) {
      this.files.set(path, { mediaType: "", content: () => withIoErrors(() => archive.read(path)!) });
    }
  }

  /** What another storage of the document has written since counts too. */
  get(path: string): KeptFile | undefined {
    return (MADE_AFRESH.test(path) ? undefined : this.kept?.get(path)) ?? this.files.get(path);
  }

  paths(): string[] {
    return [...this.files.keys(), ...[...(this.kept?.keys() ?? [])].filter((path) => !MADE_AFRESH.test(path))];
  }

  /** With no file, the path and all below it go. */
  set(path: string, file?: KeptFile): void {
    if (!this.kept) notBuilt("Writing into the storage of a database or of a closed file");
    if (MADE_AFRESH.test(path)) notBuilt(`Writing ${path} into a document's storage`);
    if (file) return void this.kept.set(path, file);
    for (const files of [this.files, this.kept]) {
      for (const other of files.keys()) if (other === path || other.startsWith(`${path}/`)) files.delete(other);
    }
  }
}

/** A folder of a package. A change holds at once, and reaches the file when the document is stored. */
export class Storage extends NameAccess {
  static override readonly uno: UnoDescription = { interfaces: ["embed.XStorage", "embed.XTransactedObject"] };
  private readonly package: PackageFiles;
  private readonly folder: string;

  constructor(files: PackageFiles, folder = "") {
    super();
    this.package = files;
    this.folder = folder;
  }

  getElementNames(): string[] {
    const paths = this.package.paths().filter((path) => path.startsWith(this.folder));
    return [...new Set(paths.map((path) => path.slice(this.folder.length).split("/")[0]!))].filter(Boolean);
  }

  override hasByName(name: string): boolean {
    return this.getElementNames().includes(name);
  }

  protected elementNamed(name: string): StoredStream | Storage | undefined {
    if (!this.hasByName(name)) return undefined;
    return this.isStorageElement(name) ? this.openStorageElement(name, 0) : this.openStreamElement(name, 0);
  }

  isStreamElement(name: string): boolean {
    return !this.isStorageElement(name);
  }

  isStorageElement(name: string): boolean {
    return this.hasByName(name) ? !this.package.get(this.folder + name) : noSuchElement(name);
  }

  /** Gives the path of a file or folder that is there, or that the mode lets it make. */
  private pathFor(name: string, mode: number, isFolder: boolean): string {
    const path = this.folder + name + (isFolder ? "/" : "");
    if (/^\.{0,2}$|[/\\:]/.test(name)) illegalArgument(`"${name}" is no name for a part of a package.`);
    if (!this.hasByName(name) && mode & WRITING && !(mode & Mode.NoCreate)) {
      this.package.set(path, { mediaType: "", content: isFolder ? undefined : () => new Uint8Array() });
    }
    if (this.hasByName(name) && this.isStorageElement(name) === isFolder) return path;
    return throwUno("io.IOException", `The package has no ${isFolder ? "folder" : "file"} ${this.folder}${name}.`);
  }

  openStreamElement(name: string, mode: number): StoredStream {
    const path = this.pathFor(name, mode, false);
    const keep = mode & WRITING ? (file: KeptFile) => this.package.set(path, file) : undefined;
    const stream = new StoredStream(this.package.get(path)!, keep);
    if (mode & Mode.Truncate) stream.truncate();
    return stream;
  }

  cloneStreamElement(name: string): StoredStream {
    return this.openStreamElement(name, 0);
  }

  openStorageElement(name: string, mode: number): Storage {
    return new Storage(this.package, this.pathFor(name, mode, true));
  }

  removeElement(name: string): void {
    this.package.set(this.folder + (this.hasByName(name) ? name : noSuchElement(name)));
  }

  commit(): void {}
}

export class StorageFactory extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["embed.StorageFactory"] };

  /** Takes a URL or an input stream. */
  createInstanceWithArguments([source, mode = 0]: readonly UnoValue[]): Storage {
    if (source === undefined || Number(mode) & WRITING) notBuilt("A storage that can be written");
    const url = typeof source === "string" ? source : "";
    const bytes = readSource(url, new Map(url ? [] : [["InputStream", source]]));
    return new Storage(new PackageFiles(withIoErrors(() => new ZipArchive(bytes, url || "The stream"))));
  }
}

/** The package as it would be stored now. */
export function storageOf(document: OfficeDocument): Storage {
  const bytes = writeWith(filterForStoring(document, ""), document, filterCall("", new Map()));
  const kept = document.storesKeptFiles ? document.model.kept.files : undefined;
  return new Storage(new PackageFiles(new ZipArchive(bytes, document.getTitle()), kept));
}
