import { currentFiles } from "../../../host/current-files.ts";
import { currentHost } from "../../../host/current.ts";
import { readWholeFile } from "../../../host/file-operations.ts";
import { locationToPath } from "../../../host/file-url.ts";
import type { SqliteHandle, WorkingFile } from "../../../host/sqlite.ts";
import { sqlError } from "../errors.ts";
import { Database } from "../sqlite/database.ts";
import { diskPathOf, mayWrite, sqliteEngine, type Storage } from "../sqlite/storage.ts";
import { OWN_URL, type SourceDescription, writeContent, writeUrl } from "./content.ts";
import { type Embedded, foreignEngine, newPackage, type OdbPackage, readPackage, writePackage } from "./package.ts";

export const isEmbeddedUrl = (url: string): boolean => /^sdbc:embedded:/i.test(url);
const newRevision = (): number => 1 + Math.floor(Math.random() * 0x7fff_fffe);

function holdsRevision(handle: SqliteHandle, revision: number): boolean {
  try {
    return handle.run("PRAGMA user_version")[0]![0] === revision;
  } catch {
    // The process ended while it was still making the file, which held nothing new then.
    return false;
  }
}

/**
 * An `.odb` file and the data in it. While a macro runs, commits go to a working file beside it, which is folded back
 * in when the call ends. After a kill the next run finds that file, and knows it by the revision.
 */
export class OdbFile implements Storage {
  readonly isNative = false;
  /** A URL, or "" before it has been stored. */
  location: string;
  contents: OdbPackage;
  private opened: Database | undefined;
  private working: WorkingFile | undefined;
  private justWritten: Embedded | undefined;

  constructor(location = "", contents = newPackage()) {
    this.location = location;
    this.contents = contents;
  }

  get name(): string {
    return this.location ? locationToPath(this.location) : "The database";
  }

  get readOnly(): boolean {
    return this.location !== "" && !mayWrite(this.location);
  }

  database(): Database {
    const engine = this.contents.embedded?.data ? undefined : foreignEngine(this.contents);
    if (engine) {
      sqlError(
        `${this.name} holds ${engine} data, which starbasic cannot read; the file is unchanged. Export its tables ` +
          "with LibreOffice, to CSV files for sdbc:flat: or to a SQLite file for --data-source NAME=FILE.",
      );
    }
    return (this.opened ??= new Database(this));
  }

  private onDisk(): OdbPackage | undefined {
    const files = currentFiles();
    if (!this.location || !files.status(this.location)) return undefined;
    return readPackage(readWholeFile(files, this.location), this.name);
  }

  private get revision(): number {
    return this.contents.embedded?.revision ?? -1;
  }

  /** Another process may have changed the data since the file was loaded. */
  private currentData(): Uint8Array | undefined {
    const stored = this.onDisk();
    if (stored) this.contents = { ...this.contents, embedded: stored.embedded };
    return this.contents.embedded?.data?.();
  }

  open(): SqliteHandle {
    const engine = sqliteEngine();
    const path = this.location && currentFiles().status(this.location) && diskPathOf(this.location);
    if (!path || !engine.disk) return engine.openImage(this.currentData());
    if (this.readOnly) {
      const [data, leftBehind] = [this.currentData(), engine.disk.open(`${path}.data`, { readOnly: true })];
      if (holdsRevision(leftBehind, this.revision)) return leftBehind;
      leftBehind.close();
      return engine.openImage(data);
    }
    const isCurrent = (found: SqliteHandle): boolean =>
      (this.database().hasChanged = holdsRevision(found, this.revision));
    this.working = engine.disk.openWorkingFile(`${path}.data`, () => ({ content: this.currentData(), isCurrent }));
    this.markWorkingFile();
    return this.working.handle;
  }

  /** Folds the data in, unless a transaction is open. */
  close(): void {
    if (!this.opened?.writer) this.opened?.release();
  }

  private markWorkingFile(): void {
    this.working?.handle.prepareToWrite?.();
    this.working?.handle.run(`PRAGMA user_version = ${this.revision}`);
  }

  /** Only the data is written: other changes wait for `store`. */
  save(data: Uint8Array): void {
    const stored = this.onDisk();
    const url = stored?.embedded?.url ?? this.contents.embedded?.url ?? "sdbc:embedded:firebird";
    const embedded = { url, revision: newRevision(), data: () => data };
    if (stored && (stored.embedded?.revision ?? -1) !== this.revision) {
      return currentHost().warn(`${this.name} was replaced while it was open, so the changes to its data are dropped.`);
    }
    if (stored) {
      writeUrl(stored.content, OWN_URL);
      currentFiles().replace(this.location, writePackage({ ...stored, embedded }));
    }
    this.contents = { ...this.contents, embedded };
  }

  finish(): void {
    this.working?.discard();
    this.working = undefined;
  }

  /** As in LibreOffice, storing commits. */
  write(source: SourceDescription): Uint8Array {
    // Rows may have been committed by a process that was killed, or by another one since this file was loaded.
    const mayBeNewer = this.location && this.contents.embedded && diskPathOf(this.location) && currentHost().sqlite;
    const exported = (mayBeNewer ? this.database() : this.opened)?.snapshot();
    const data = exported ? () => exported : this.contents.embedded?.data;
    const isOwn = data !== undefined || (isEmbeddedUrl(source.url) && !foreignEngine(this.contents));
    const url = data && isEmbeddedUrl(source.url) ? OWN_URL : source.url;
    writeContent(this.contents.content, this.location, { ...source, url });
    this.justWritten = isOwn ? { url: source.url, revision: newRevision(), data } : undefined;
    return writePackage({ ...this.contents, embedded: this.justWritten });
  }

  /** What `write` gave last is now the file at `location`, which is where later commits go. */
  storedAt(location: string): void {
    if (location !== this.location) this.opened?.release();
    this.location = location;
    this.contents = { ...this.contents, embedded: this.justWritten };
    this.markWorkingFile();
    if (this.opened) this.opened.hasChanged = false;
  }

  /** Another document has been stored over this one, which lives on in memory. */
  detach(): void {
    this.location = "";
    this.opened?.release();
  }
}
