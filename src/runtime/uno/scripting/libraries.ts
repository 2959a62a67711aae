/** `BasicLibraries` and `DialogLibraries`, over the libraries that the program was compiled with. */
import { type BasicLibrary, compiledLibraries } from "../../values/module-object.ts";
import type { UnoDescription } from "../core/class.ts";
import { NameAccess, NameContainer } from "../core/containers.ts";
import { elementExists, illegalArgument, notBuilt, UnoException } from "../core/exceptions.ts";
import { UnoObject } from "../core/object.ts";
import type { UnoValue } from "../core/values.ts";
import { BytesInputStream } from "../services/streams.ts";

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

/** A compiled module is listed without its source. Text that a macro inserts is kept, and never runs. */
class ModuleLibrary extends NameContainer<string | null> {
  override getElementType(): string {
    return "string";
  }

  override getByName(name: string): UnoValue {
    return this.elements.get(name) === null
      ? notBuilt(`Reading the source of the module ${name}`)
      : super.getByName(name);
  }

  protected override acceptElement(element: UnoValue, name: string): string {
    if (this.elements.get(name) === null) notBuilt(`Replacing the compiled module ${name}`);
    return typeof element === "string" ? element : illegalArgument("A module must be given as text.");
  }
}

function modulesOf({ modules }: BasicLibrary): NameContainer {
  return new ModuleLibrary(new Map(modules.map(({ name }) => [name, null])));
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
    this.opened.set(this.existing(name), null);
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
  return (modules ??= new LibraryContainer(modulesOf));
}

export function DialogLibraries(): LibraryContainer {
  return (dialogs ??= new LibraryContainer(dialogsOf));
}
