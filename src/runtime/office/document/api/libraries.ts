/** A document's `BasicLibraries` and `DialogLibraries`. What a macro changes in them is stored with the document. */
import {
  isStorableName,
  LibraryFiles,
  type LibraryKind,
  moduleFile,
  moduleSource,
} from "../../../filters/odf/common/library-files.ts";
import { macrosForPackage } from "../../../filters/odf/common/macros.ts";
import { currentHost } from "../../../host/current.ts";
import {
  BasicLibraries,
  DialogLibraries,
  DialogSource,
  elementExists,
  illegalArgument,
  type InputStream,
  NameAccess,
  noSuchElement,
  notBuilt,
  readAllBytes,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import { insertModule, removeInserted } from "../../../uno/scripting/inserted-modules.ts";
import { compiledLibraries } from "../../../values/module-object.ts";
import { withIoErrors } from "../io-errors.ts";
import type { OfficeDocument } from "./document.ts";

function storableName(name: string): string {
  return isStorableName(name) ? name : illegalArgument(`A document cannot keep anything under the name "${name}".`);
}

abstract class StoredLibrary extends NameAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XNameContainer"] };
  protected readonly container: DocumentLibraries;
  protected readonly name: string;

  constructor(container: DocumentLibraries, name: string) {
    super();
    this.container = container;
    this.name = name;
  }

  protected abstract fromFile(name: string, bytes: Uint8Array): UnoValue;
  protected abstract toFile(name: string, element: UnoValue): Uint8Array;

  private get ofProgram(): NameAccess | undefined {
    const { program } = this.container;
    return program?.hasByName(this.name) ? (program.getByName(this.name) as NameAccess) : undefined;
  }

  getElementNames(): string[] {
    const stored = this.container.withFiles((files) => files.members(this.name));
    return [...new Set([...stored, ...(this.ofProgram?.getElementNames() ?? [])])];
  }

  override hasByName(name: string): boolean {
    return this.getElementNames().includes(name);
  }

  protected elementNamed(name: string): UnoValue {
    if (!this.hasByName(name)) return undefined;
    return this.container.withFiles((files) => {
      if (files.hasFlag(this.name, "passwordprotected")) notBuilt(`Reading the protected library ${this.name}`);
      const bytes = files.member(this.name, name);
      return bytes ? this.fromFile(name, bytes) : this.ofProgram?.getByName(name);
    });
  }

  private store(name: string, content: () => Uint8Array | undefined): void {
    const { container, name: library } = this;
    if (container.isLibraryReadOnly(library)) illegalArgument(`The library ${library} is read-only.`);
    if (container.isLibraryLink(library) || container.isLibraryPasswordProtected(library)) {
      notBuilt(`Changing the linked or protected library ${library}`);
    }
    container.change((files) => files.setMember(storableName(library), storableName(name), content()));
  }

  insertByName(name: string, element: UnoValue): void {
    if (this.hasByName(name)) elementExists(name);
    this.store(name, () => this.toFile(name, element));
  }

  replaceByName(name: string, element: UnoValue): void {
    if (!this.hasByName(name)) noSuchElement(name);
    this.store(name, () => this.toFile(name, element));
  }

  removeByName(name: string): void {
    if (!this.hasByName(name)) noSuchElement(name);
    this.store(name, () => undefined);
  }
}

class StoredModules extends StoredLibrary {
  override getElementType(): string {
    return "string";
  }

  protected fromFile(name: string, bytes: Uint8Array): string {
    return moduleSource(bytes, name);
  }

  /** The module can be called from now on, unless the program has one of its name. */
  protected toFile(name: string, source: UnoValue): Uint8Array {
    if (typeof source !== "string") return illegalArgument("A module must be given as text.");
    const compiled = compiledLibraries().find((library) => library.name === this.name);
    if (!compiled?.modules.some((module) => module.name === name)) insertModule({ library: this.name, name, source });
    else if (this.container.program) currentHost().warn(`The module ${name} is stored, and its old text runs on.`);
    return moduleFile(name, source);
  }

  override removeByName(name: string): void {
    super.removeByName(name);
    removeInserted(this.name, name);
  }
}

class StoredDialogs extends StoredLibrary {
  protected fromFile(name: string, bytes: Uint8Array): DialogSource {
    return new DialogSource(this.name, name, new TextDecoder().decode(bytes));
  }

  protected toFile(_name: string, element: UnoValue): Uint8Array {
    const stream = (element as { createInputStream?(): InputStream } | undefined)?.createInputStream?.();
    return readAllBytes(stream ?? illegalArgument("A dialog must be given as an XInputStreamProvider."));
  }
}

export class DocumentLibraries extends NameAccess {
  static override readonly uno: UnoDescription = {
    interfaces: ["script.XStorageBasedLibraryContainer", "script.XLibraryContainerPassword"],
  };
  private readonly document: OfficeDocument;
  private readonly kind: LibraryKind;
  private readonly files: LibraryFiles;
  private readonly loaded = new Set(["Standard"]);

  constructor(document: OfficeDocument, kind: LibraryKind) {
    super();
    const { kept } = document.model;
    this.document = document;
    this.kind = kind;
    this.files = new LibraryFiles(kept.files, kind);
    // Those of a flat file become files too.
    const { scripts, files } = macrosForPackage(kept);
    kept.scripts = scripts;
    for (const [path, file] of files) kept.files.set(path, file);
  }

  /** The document that the program runs in has the program's libraries too, and so have a database and its forms. */
  get program(): NameAccess | undefined {
    const { document } = this;
    if (document.macroRole === "other" && document.kind !== "sdatabase" && !document.getParent()) return undefined;
    return this.kind === "modules" ? BasicLibraries() : DialogLibraries();
  }

  /** As in LibreOffice, it does not set the document's modified flag. */
  change(edit: (files: LibraryFiles) => void): void {
    if (!this.document.storesKeptFiles) notBuilt("Changing the libraries of a database document");
    this.withFiles(edit);
  }

  withFiles<Result>(use: (files: LibraryFiles) => Result): Result {
    return withIoErrors(() => use(this.files));
  }

  getElementNames(): string[] {
    return [...new Set([...this.withFiles((files) => files.libraries()), ...(this.program?.getElementNames() ?? [])])];
  }

  protected elementNamed(name: string): StoredLibrary | undefined {
    if (!this.getElementNames().includes(name)) return undefined;
    return new (this.kind === "modules" ? StoredModules : StoredDialogs)(this, name);
  }

  /** The program's container words the error, as it knows the hint. */
  private existing(name: string): string {
    if (!this.hasByName(name)) (this.program ?? this).getByName(name);
    return name;
  }

  createLibrary(name: string): UnoValue {
    if (this.hasByName(name)) elementExists(name);
    this.change((files) => files.setReadOnly(storableName(name), false));
    this.loaded.add(name);
    return this.getByName(name);
  }

  removeLibrary(name: string): void {
    this.change((files) => files.removeLibrary(this.existing(name)));
    if (this.kind === "modules") removeInserted(name);
  }

  loadLibrary(name: string): void {
    this.loaded.add(this.existing(name));
  }

  isLibraryLoaded(name: string): boolean {
    return this.loaded.has(this.existing(name));
  }

  setLibraryReadOnly(name: string, isReadOnly: boolean): void {
    if (this.isLibraryLink(name)) notBuilt(`Changing the linked library ${name}`);
    this.change((files) => files.setReadOnly(storableName(name), isReadOnly));
  }

  isLibraryReadOnly(name: string): boolean {
    return this.withFiles((files) => files.hasFlag(this.existing(name), "readonly"));
  }

  isLibraryLink(name: string): boolean {
    return this.withFiles((files) => files.hasFlag(this.existing(name), "link"));
  }

  isLibraryPasswordProtected(name: string): boolean {
    return this.withFiles((files) => files.hasFlag(this.existing(name), "passwordprotected"));
  }
}
