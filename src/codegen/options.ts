export const OFFICE_AREAS = ["text", "sheets", "drawing", "databases", "dialogs", "forms"] as const;
export type OfficeArea = (typeof OFFICE_AREAS)[number];

export interface GenerateOptions {
  /** `commonjs` is for loaders that cannot run ES modules, such as Jest's. The default is `module`. */
  readonly format?: "module" | "commonjs";
  /** What emitted code imports in place of `starbasic/runtime`. */
  readonly runtime?: string;
  /** The parts of the office that the program needs. By default a program that uses UNO gets them all. */
  readonly office?: readonly OfficeArea[];
  /**
   * How a `BasicError` learns its line. `table`, the default, reads it off the stack and leaves procedures as they
   * are, but fails once the code is bundled or transformed. `counter` has each procedure keep count.
   */
  readonly lines?: "table" | "counter";
  /** The name under which a source map lists a module's file, given the path of the emitted file. */
  readonly sourcePath?: (file: string, emittedPath: string) => string;
  /**
   * How a module is imported, for a loader that serves the output under names of its own. `path` is where it would be
   * written, and `file` is its source; an index has none.
   */
  readonly specifier?: (module: { path: string; file: string | undefined }) => string;
  /** False holds every Variant in its general form: the same answers, more slowly. */
  readonly optimize?: boolean;
  /** False leaves out the source maps and the type declarations. */
  readonly sourceMaps?: boolean;
  readonly declarations?: boolean;
}
