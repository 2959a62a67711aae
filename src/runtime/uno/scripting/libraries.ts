/** `BasicLibraries` and `DialogLibraries`, over the libraries that the program was compiled with. */
import { type BasicLibrary, compiledLibraries } from "../../values/module-object.ts";
import type { UnoDescription } from "../core/class.ts";
import { NameAccess, NameContainer } from "../core/containers.ts";
import { elementExists, illegalArgument, notBuilt, UnoException } from "../core/exceptions.ts";
import { UnoObject } from "../core/object.ts";
import type { UnoValue } from "../core/values.ts";
import { BytesInputStream } from "../services/streams.ts";
import { insertModule, removeInserted } from "./inserted-modules.ts";

/** An element of a dialog library. */
export class DialogSource extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["io.XInputStreamProvider"] };
  readonly library: string;
  readonly name: string;
  readonly xml: string;

  constructor(library: string, name: string, xml: string) {
    super();
    this.library = library;
    this.name = name;
    this.xml = xml;
  }

  createInputStream(): BytesInputStream {
    return new BytesInputStream(new TextEncoder().encode(this.xml));
  }
}

const sources = /* @__PURE__ */ new Map<string, string>();
const sourceKey = (library: string, module: string): string => `${library}\0${module}`;

export function defineSource(library: string, module: string, source: string): void {
  sources.set(sourceKey(library, module), source);
}

/** A compiled module is listed as null. Calls of it are bound for good, so no text can take its place. */
class ModuleLibrary extends NameContainer<string | null> {
  private readonly library: string;
  private readonly compiled: ReadonlySet<string>;

  constructor({ name, modules }: BasicLibrary) {
    super(new Map(modules.map((module) => [module.name, null])));
    this.library = name;
    this.compiled = new Set(this.elements.keys());
  }

  override getElementType(): string {
    return "string";
  }

  protected override elementNamed(name: string): UnoValue {
    const source = this.elements.get(name);
    return source === null ? this.compiledSource(name) : source;
  }

  override hasByName(name: string): boolean {
    return this.elements.has(name);
  }

  private compiledSource(name: string): string {
    return (
      sources.get(sourceKey(this.library, name)) ??
      notBuilt(`Reading the source of ${name} in a program that does not name BasicLibraries`)
    );
  }

  protected override acceptElement(source: UnoValue, name: string): string {
    if (typeof source !== "string") return illegalArgument("A module must be given as text.");
    if (this.compiled.has(name)) {
      return source === this.compiledSource(name) ? source : notBuilt(`Replacing the compiled module ${name}`);
    }
    insertModule({ library: this.library, name, source });
    return source;
  }

  override removeByName(name: string): void {
    super.removeByName(name);
    removeInserted(this.library, name);
  }
}

function dialogsOf({ name: library, dialogs }: BasicLibrary): NameContainer {
  return new NameContainer(new Map([...dialogs].map(([name, xml]) => [name, new DialogSource(library, name, xml)])));
}

const emptyLibrary = (name: string): BasicLibrary => ({ name, modules: [], dialogs: new Map() });

export class LibraryContainer extends NameAccess {
  static override readonly uno: UnoDescription = {
    interfaces: ["script.XLibraryContainer2", "script.XLibraryContainerPassword"],
  };
  private readonly contentOf: (library: BasicLibrary) => NameContainer;
  /** Null for one that the macro has removed. */
  private readonly opened = new Map<string, NameContainer | null>();
  private readonly loaded = new Set(["Standard"]);
  private readonly readOnly = new Set<string>();

  constructor(contentOf: LibraryContainer["contentOf"]) {
    super();
    this.contentOf = contentOf;
  }

  getElementNames(): string[] {
    const names = new Set(["Standard", ...compiledLibraries().map(({ name }) => name), ...this.opened.keys()]);
    return [...names].filter((name) => this.opened.get(name) !== null);
  }

  protected elementNamed(name: string): NameContainer | undefined {
    if (!this.opened.has(name)) {
      const compiled = compiledLibraries().find((library) => library.name === name);
      if (compiled || name === "Standard") this.opened.set(name, this.contentOf(compiled ?? emptyLibrary(name)));
    }
    return this.opened.get(name) ?? undefined;
  }

  override getByName(name: string): NameContainer {
    const library = this.elementNamed(name);
    if (library) return library;
    const error = new UnoException("container.NoSuchElementException", `There is no library named "${name}".`);
    error.hint = `Give the library ${name} with --library PATH.`;
    throw error;
  }

  createLibrary(name: string): NameContainer {
    if (this.hasByName(name)) elementExists(name);
    this.opened.set(name, this.contentOf(emptyLibrary(name)));
    this.loaded.add(name);
    return this.getByName(name);
  }

  removeLibrary(name: string): void {
    const library = this.getByName(name);
    for (const element of library.getElementNames()) library.removeByName(element);
    this.opened.set(name, null);
  }

  private existing(name: string): string {
    this.getByName(name);
    return name;
  }

  loadLibrary(name: string): void {
    this.loaded.add(this.existing(name));
  }

  isLibraryLoaded(name: string): boolean {
    return this.loaded.has(this.existing(name));
  }

  isLibraryReadOnly(name: string): boolean {
    return this.readOnly.has(this.existing(name));
  }

  setLibraryReadOnly(name: string, readOnly: boolean): void {
    this.readOnly[readOnly ? "add" : "delete"](this.existing(name));
  }

  /** A compiled library is no link, and a protected one does not compile. */
  isLibraryLink(name: string): boolean {
    this.existing(name);
    return false;
  }

  isLibraryPasswordProtected(name: string): boolean {
    return this.isLibraryLink(name);
  }
}

let modules: LibraryContainer | undefined;
let dialogs: LibraryContainer | undefined;

export function BasicLibraries(): LibraryContainer {
  return (modules ??= new LibraryContainer((library) => new ModuleLibrary(library)));
}

export function DialogLibraries(): LibraryContainer {
  return (dialogs ??= new LibraryContainer(dialogsOf));
}
