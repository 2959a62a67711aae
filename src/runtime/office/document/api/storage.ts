import { ZipArchive } from "../../../package/zip.ts";
import {
  BytesInputStream,
  NameAccess,
  noSuchElement,
  notBuilt,
  throwUno,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { readSource } from "../loading.ts";
import { withIoErrors } from "../io-errors.ts";
import { filterCall } from "../media-descriptor.ts";
import { filterForStoring, writeWith } from "../storing.ts";
import type { OfficeDocument } from "./document.ts";

/** The bits of `embed.ElementModes` that ask for more than reading. */
const WRITING = 4 | 8;

class StoredStream extends BytesInputStream {
  static override readonly uno: UnoDescription = { interfaces: ["io.XStream", "lang.XComponent"] };

  getInputStream(): this {
    return this;
  }
}

/** A folder of the document's package, for reading. */
export class Storage extends NameAccess {
  static override readonly uno: UnoDescription = { interfaces: ["embed.XStorage"] };
  private readonly archive: ZipArchive;
  private readonly folder: string;

  constructor(archive: ZipArchive, folder = "") {
    super();
    this.archive = archive;
    this.folder = folder;
  }

  getElementNames(): string[] {
    const paths = this.archive.names().filter((path) => path.startsWith(this.folder) && path !== "mimetype");
    return [...new Set(paths.map((path) => path.slice(this.folder.length).split("/")[0]!))].filter(Boolean);
  }

  protected elementNamed(name: string): StoredStream | Storage | undefined {
    if (!this.getElementNames().includes(name)) return undefined;
    const bytes = this.archive.read(this.folder + name);
    return bytes ? new StoredStream(bytes) : new Storage(this.archive, `${this.folder}${name}/`);
  }

  isStreamElement(name: string): boolean {
    return !this.isStorageElement(name);
  }

  isStorageElement(name: string): boolean {
    return this.getElementNames().includes(name) ? !this.archive.has(this.folder + name) : noSuchElement(name);
  }

  private open(name: string, mode: number, isFolder: boolean): StoredStream | Storage {
    if (mode & WRITING) notBuilt("Writing into a document's storage");
    const found = this.elementNamed(name);
    if (found && found instanceof Storage === isFolder) return found;
    return throwUno("io.IOException", `The package has no ${isFolder ? "folder" : "file"} ${this.folder}${name}.`);
  }

  openStreamElement(name: string, mode: number): StoredStream | Storage {
    return this.open(name, mode, false);
  }

  cloneStreamElement(name: string): StoredStream | Storage {
    return this.open(name, 0, false);
  }

  openStorageElement(name: string, mode: number): StoredStream | Storage {
    return this.open(name, mode, true);
  }
}

export class StorageFactory extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["embed.StorageFactory"] };

  /** Takes a URL or an input stream. */
  createInstanceWithArguments([source, mode = 0]: readonly UnoValue[]): Storage {
    if (source === undefined || Number(mode) & WRITING) notBuilt("A storage that can be written");
    const url = typeof source === "string" ? source : "";
    const bytes = readSource(url, new Map(url ? [] : [["InputStream", source]]));
    return new Storage(withIoErrors(() => new ZipArchive(bytes, url || "The stream")));
  }
}

/** The package as it would be stored now. */
export function storageOf(document: OfficeDocument): Storage {
  const bytes = writeWith(filterForStoring(document, ""), document, filterCall("", new Map()));
  return new Storage(new ZipArchive(bytes, document.getTitle()));
}
