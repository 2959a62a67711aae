import { currentFiles } from "../../../host/current-files.ts";
import { readWholeFile } from "../../../host/file-operations.ts";
import { pathToUrl } from "../../../host/file-url.ts";
import { isZip } from "../../../package/zip.ts";
import {
  elementExists,
  Enumeration,
  illegalArgument,
  NameAccess,
  requireInstance,
  throwUno,
  type UnoDescription,
} from "../../../uno/kit.ts";
import { withIoErrors } from "../../document/io-errors.ts";
import { fileNameOf } from "../../document/media-descriptor.ts";
import { SQLITE } from "../drivers.ts";
import { OdbFile } from "../odb/odb-file.ts";
import { readPackage } from "../odb/package.ts";
import { CALC } from "../sqlite/spreadsheet.ts";
import { FLAT } from "../sqlite/text-files.ts";
import { DataSource } from "./data-source.ts";

const isDriverUrl = (location: string): boolean => /^(?!file:)[a-z][\w+.-]+:/i.test(location);
const pathOf = (location: string): string => currentFiles().resolve(location);

const isSpreadsheet = (path: string): boolean => /\.(f?ods|xlsx)$/i.test(path);

function startsAsZip(location: string): boolean {
  const [file, start] = [currentFiles().open(location, "read"), new Uint8Array(4)];
  try {
    file.read(start, 0);
  } finally {
    file.close();
  }
  return isZip(start);
}

function withoutDocument(location: string, isFolder: boolean): DataSource {
  const source = DataSource.forUrl(
    (isFolder ? FLAT : isSpreadsheet(location) ? CALC : SQLITE) + pathToUrl(pathOf(location)),
  );
  if (isFolder) source.settings.setPropertyValue("Extension", "csv");
  return source;
}

/** The registered names. They last as long as the process. */
export class DatabaseContext extends NameAccess {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.dba.ODatabaseContext",
    services: ["sdb.DatabaseContext"],
    interfaces: ["sdb.XDatabaseContext"],
  };

  private readonly locations = new Map<string, string>();
  /** By path, or by a driver's URL. */
  private readonly loaded = new Map<string, DataSource>();

  /** Takes an `.odb` file, a SQLite file, a spreadsheet, a folder of CSV files or a driver's URL. */
  sourceAt(location: string): DataSource {
    const key = isDriverUrl(location) ? location : pathOf(location);
    const status = isDriverUrl(location) ? undefined : currentFiles().status(location);
    if (!status && !isDriverUrl(location)) throwUno("container.NoSuchElementException", `There is no file ${key}.`);
    let source = this.loaded.get(key);
    if (source) return source;
    if (!status) source = DataSource.forUrl(location);
    else if (status.isFolder || isSpreadsheet(key) || !(/\.odb$/i.test(key) || startsAsZip(key)))
      source = withoutDocument(key, status.isFolder);
    else {
      const contents = withIoErrors(() => readPackage(readWholeFile(currentFiles(), key), fileNameOf(key)));
      source = new DataSource(new OdbFile(location.startsWith("file:") ? location : pathToUrl(key), contents));
    }
    this.loaded.set(key, source);
    return source;
  }

  isAt(source: DataSource, url: string): boolean {
    return url.startsWith("file:") && this.loaded.get(pathOf(url)) === source;
  }

  storedAt(source: DataSource, url: string): void {
    const { location } = source.file;
    if (!this.isAt(source, url)) this.loaded.get(pathOf(url))?.file.detach();
    if (this.isAt(source, location)) this.loaded.delete(pathOf(location));
    this.loaded.set(pathOf(url), source);
    source.file.storedAt(location && pathOf(location) === pathOf(url) ? location : url);
  }

  /** Takes the place of an earlier registration. */
  register(name: string, location: string): void {
    this.locations.set(
      name,
      isDriverUrl(location) || location.startsWith("file:") ? location : pathToUrl(pathOf(location)),
    );
  }

  getElementNames(): string[] {
    return [...this.locations.keys()];
  }

  protected elementNamed(name: string): DataSource {
    return this.getByName(name);
  }

  override hasByName(name: string): boolean {
    return this.locations.has(name);
  }

  override getByName(name: string): DataSource {
    if (/^file:/i.test(name) && !this.locations.has(name)) return this.sourceAt(name);
    const source = this.sourceAt(this.getDatabaseLocation(name));
    source.registeredName ||= name;
    return source;
  }

  createEnumeration(): Enumeration {
    return new Enumeration(this.getElementNames().map((name) => this.getByName(name)));
  }

  getRegisteredObject(name: string): DataSource {
    return this.getByName(name);
  }

  registerObject(name: string, object: object | null): void {
    const source = requireInstance(object, DataSource, "a data source");
    if (!source.file.location) illegalArgument("The data source must be stored first, by DatabaseDocument.storeAsURL.");
    this.registerDatabaseLocation(name, source.file.location);
    source.registeredName = name;
  }

  revokeObject(name: string): void {
    this.revokeDatabaseLocation(name);
  }

  hasRegisteredDatabase(name: string): boolean {
    return this.hasByName(name);
  }

  getRegistrationNames(): string[] {
    return this.getElementNames();
  }

  getDatabaseLocation(name: string): string {
    const cause = `No data source is registered as "${name}"; --data-source ${name}=FILE registers one.`;
    return this.locations.get(name) ?? throwUno("container.NoSuchElementException", cause);
  }

  isDatabaseRegistrationReadOnly(name: string): boolean {
    this.getDatabaseLocation(name);
    return false;
  }

  registerDatabaseLocation(name: string, location: string): void {
    if (name === "" || location === "") illegalArgument("A registration needs a name and a location.");
    if (this.locations.has(name)) elementExists(name);
    this.register(name, location);
    this.$listeners("container").notify("elementInserted", { Source: this, Accessor: name });
  }

  changeDatabaseLocation(name: string, location: string): void {
    this.getDatabaseLocation(name);
    this.register(name, location);
  }

  revokeDatabaseLocation(name: string): void {
    this.getDatabaseLocation(name);
    this.locations.delete(name);
    this.$listeners("container").notify("elementRemoved", { Source: this, Accessor: name });
  }

  addContainerListener(listener: object | null): void {
    this.$listeners("container").add(listener);
  }

  removeContainerListener(listener: object | null): void {
    this.$listeners("container").remove(listener);
  }

  createInstance(): DataSource {
    return new DataSource();
  }

  createInstanceWithArguments(): DataSource {
    return this.createInstance();
  }
}

let instance: DatabaseContext | undefined;

export function databaseContext(): DatabaseContext {
  return (instance ??= new DatabaseContext());
}
