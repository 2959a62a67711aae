import { currentHost } from "../../../host/current.ts";
import { byName, type NamedValue } from "../../../uno/kit.ts";
import type { Filter } from "../filters.ts";
import { type Arguments, textArgument } from "../media-descriptor.ts";
import type { DocumentModel } from "../model/document-model.ts";
import { dateTimeAt } from "../model/metadata.ts";
import { cannotStore, storeDocument } from "../storing.ts";
import type { OfficeDocument } from "./document.ts";
import { ObservedDocument } from "./observed-document.ts";
import { type Storage, storageOf, WRITING } from "./storage.ts";

/** These stay when the document is stored under another name. */
const LASTING_ARGUMENTS = ["Hidden", "MacroExecutionMode"];

/** The third layer of `OfficeDocument`: storing. A filter takes the whole document, hence the type of `this`. */
export abstract class StorableDocument<Model extends DocumentModel> extends ObservedDocument<Model> {
  /** That of its file, with which `store` writes it again. */
  password = "";

  store(this: OfficeDocument): void {
    if (!this.hasLocation()) cannotStore("The document has no location yet: storeAsURL gives it one.");
    if (this.isReadonly()) cannotStore(`${this.getURL()} was opened read-only.`);
    this.save("OnSave", this.getURL(), new Map([...this.args, ["Password", this.password]]));
  }

  storeSelf(this: OfficeDocument): void {
    this.store();
  }

  storeAsURL(this: OfficeDocument, url: string, args: readonly NamedValue[]): void {
    const given = byName(args);
    for (const name of LASTING_ARGUMENTS) if (this.args.get(name)) given.set(name, this.args.get(name));
    this.save("OnSaveAs", url, given);
  }

  storeToURL(this: OfficeDocument, url: string, args: readonly NamedValue[]): void {
    this.requireOpen();
    this.broadcast("OnCopyTo");
    this.write("OnCopyTo", url, byName(args));
    this.broadcast("OnCopyToDone");
  }

  private write(this: OfficeDocument, event: string, url: string, args: Arguments): Filter {
    try {
      return storeDocument(this, url, args);
    } catch (error) {
      this.broadcast(`${event}Failed`);
      throw error;
    }
  }

  private save(this: OfficeDocument, event: string, url: string, args: Arguments): void {
    this.requireOpen();
    this.broadcast(event);
    const { metadata } = this.model;
    if (this.isModified()) {
      metadata.ModificationDate = dateTimeAt(currentHost().now());
      metadata.EditingCycles++;
    }
    const filter = this.write(event, url, args);
    this.locate(
      url.startsWith("private:") ? this.getURL() : url,
      new Map([...args, ["FilterName", filter.name]]),
      false,
    );
    if (!url.startsWith("private:")) this.password = textArgument(args, "Password");
    this.setModified(false);
    this.broadcast(`${event}Done`);
  }

  getDocumentStorage(this: OfficeDocument): Storage {
    return storageOf(this);
  }

  getDocumentSubStoragesNames(this: OfficeDocument): string[] {
    const storage = storageOf(this);
    return storage.getElementNames().filter((name) => name !== "META-INF" && storage.isStorageElement(name));
  }

  getDocumentSubStorage(this: OfficeDocument, name: string, mode: number): object | null {
    const storage = storageOf(this);
    return storage.hasByName(name) || mode & WRITING ? storage.openStorageElement(name, mode) : null;
  }
}
