/** The compiler has a thread of its own, so that typing never waits for it. */
import { compile, type CompileResult, InputError, type LibrarySource, readLibraries } from "starbasic";

const WHOLE_OFFICE = ["text", "sheets", "drawing", "databases", "dialogs", "forms"] as const;

const jobs = {
  /** As `starbasic build` writes it. */
  show: (libraries: readonly LibrarySource[]): CompileResult => compile(libraries, { declarations: false }),
  /** The same code in a form that needs no import map. A document's cells and controls may call any of it. */
  build: (libraries: readonly LibrarySource[], hasDocument: boolean): CompileResult =>
    compile(libraries, {
      ...{ format: "commonjs", sourceMaps: false, declarations: false },
      ...(hasDocument && { office: WHOLE_OFFICE }),
    }),
  /** Gives the reason in place of the libraries if there are none. */
  read(this: void, name: string, bytes: Uint8Array): LibrarySource[] | string {
    try {
      return readLibraries(name, bytes);
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  },
};

export type Jobs = typeof jobs;

addEventListener("message", ({ data, ports }: MessageEvent<{ job: keyof Jobs; args: unknown[] }>) => {
  try {
    ports[0]!.postMessage({ value: Reflect.apply(jobs[data.job], undefined, data.args) as unknown });
  } catch (error) {
    ports[0]!.postMessage({ error });
  }
});
