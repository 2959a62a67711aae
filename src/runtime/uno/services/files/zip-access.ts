import { ZipArchive } from "../../../package/zip.ts";
import type { UnoDescription } from "../../core/class.ts";
import { NameAccess } from "../../core/containers.ts";
import { illegalArgument, noSuchElement, throwUno } from "../../core/exceptions.ts";
import { UnoObject } from "../../core/object.ts";
import type { UnoValue } from "../../core/values.ts";
import { literalPattern } from "../search/icu-regexp.ts";
import { BytesInputStream, type InputStream, readAllBytes } from "../streams.ts";
import { SimpleFileAccess } from "./file-access.ts";
import { withZipException } from "./zip-urls.ts";

export class ZipFileAccess extends NameAccess {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.package.zip.ZipFileAccess",
    services: ["packages.zip.ZipFileAccess"],
    interfaces: ["lang.XInitialization", "lang.XComponent"],
  };
  private archive: ZipArchive | undefined;

  constructor(args: readonly UnoValue[]) {
    super();
    if (args.length > 0) this.initialize(args);
  }

  initialize([source]: readonly UnoValue[]): void {
    const isStream = source instanceof UnoObject && source.$supports("com.sun.star.io.XInputStream");
    if (!isStream && typeof source !== "string") illegalArgument("ZipFileAccess needs a URL or an input stream.");
    const stream: unknown = typeof source === "string" ? new SimpleFileAccess().openFileRead(source) : source;
    const name = typeof source === "string" ? source : "The stream";
    this.archive = withZipException(() => new ZipArchive(readAllBytes(stream as InputStream), name));
  }

  private get opened(): ZipArchive {
    return this.archive ?? throwUno("io.NotConnectedException", "ZipFileAccess has not been given a file.");
  }

  getElementNames(): string[] {
    return this.opened.names();
  }

  protected elementNamed(name: string): UnoValue {
    const bytes = withZipException(() => this.opened.read(name));
    return bytes && new BytesInputStream(bytes);
  }

  getStreamByPattern(pattern: string): UnoValue {
    const expression = new RegExp(`^${pattern.split("*").map(literalPattern).join(".*")}$`, "u");
    return this.getByName(this.getElementNames().find((name) => expression.test(name)) ?? noSuchElement(pattern));
  }
}
