export interface ModuleSource {
  readonly name: string;
  /** Basic text, with lines as the Basic editor numbers them. */
  readonly source: string;
  /** Where the text came from, as diagnostics and source maps name it. Defaults to `<name>.bas`. */
  readonly file?: string;
  /** Set where the container, not the text, says that this is a class module. */
  readonly isClass?: boolean;
}

export interface DialogSource {
  readonly name: string;
  /** The text of the `.xdl` file. */
  readonly xml: string;
}

export interface LibrarySource {
  readonly name: string;
  readonly modules: readonly ModuleSource[];
  readonly dialogs?: readonly DialogSource[];
  /** The `DialogStrings_*` files, which localise the dialogs: their text by their name. */
  readonly dialogStrings?: Readonly<Record<string, string>>;
  /** Merely offered to `LoadLibrary`: compiled only if the program names it. */
  readonly offered?: boolean;
}

/** Input that cannot be read. The message is one sentence that names the file and the cause. */
export class InputError extends Error {
  override name = "InputError";
}
