/**
 * What a loader gives for an imported file. A module is compiled with the rest of its library, since how it is
 * emitted depends on its callers; so every module is served from one compilation of the whole.
 */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { EmittedModule } from "../codegen/generate.ts";
import type { GenerateOptions, OfficeArea } from "../codegen/options.ts";
import { compile } from "../compile.ts";
import { loadProject } from "../project/node/load.ts";
import { InputError, type LibrarySource } from "../project/project.ts";
import { CompileError, describeDiagnostic } from "./compile-error.ts";
import { fingerprint } from "./fingerprint.ts";
import { inputFiles } from "./input-files.ts";

export interface Options {
  /** Libraries, or folders of them, to offer to `LoadLibrary`. */
  readonly library?: string | readonly string[];
  /** The code page of files that are not Unicode. The default is windows-1252. */
  readonly encoding?: string;
  /** The only parts of the office that the macros need. By default a program that uses UNO gets them all. */
  readonly office?: readonly OfficeArea[];
}

/** The files that can be imported. */
export const BASIC_FILE = /\.(bas|xba|xl[bc]|f?od[stgp]|odb|ot[stgp]|oxt)$/i;
/** `Library.ods?starbasic=Tax.mjs` is a part of a program that has no file of its own. */
export const PART = "starbasic";

const MODULE_FILE = /\.(bas|xba)$/i;
const LIBRARY_INDEX = /\.xlb$/i;

/** How one kind of loader wants its code. */
export interface Target extends Pick<GenerateOptions, "format" | "lines" | "sourcePath"> {
  /** Makes a file's name fit for a specifier. */
  readonly escape?: (name: string) => string;
}

export interface Program {
  /** Changes whenever the output may. */
  readonly version: string;
  readonly modules: readonly EmittedModule[];
  /** The modules that have files of their own, by those files. */
  readonly byFile: ReadonlyMap<string, EmittedModule>;
  /** The file under whose name the other modules are imported. */
  readonly home: string;
}

/** The folder of a module's library, or else the file, which holds a whole program. */
function rootOf(file: string): string {
  return MODULE_FILE.test(file) || LIBRARY_INDEX.test(file) ? dirname(file) : file;
}

/** The same whichever file is imported first, so that each part has one name and is loaded once. */
function homeOf(root: string): string {
  if (!statSync(root).isDirectory()) return root;
  const names = readdirSync(root).sort();
  const module = names.find((name) => MODULE_FILE.test(name) && !name.startsWith("."));
  return join(root, names.find((name) => name.toLowerCase() === "script.xlb") ?? module ?? "dialog.xlb");
}

export class Programs {
  readonly #options: Options;
  readonly #target: Target;
  readonly #offered: string[];
  readonly #compiled = new Map<string, Program>();

  constructor(options: Options, target: Target) {
    this.#options = options;
    this.#target = target;
    this.#offered = [options.library ?? []].flat().map((path) => resolve(path));
  }

  /** The files and folders that the output for `file` depends on. */
  inputsOf(file: string): { files: string[]; folders: string[] } {
    const own = inputFiles(rootOf(file), { deep: /\.xlc$/i.test(file) });
    const all = [own, ...this.#offered.map((path) => inputFiles(path))];
    return { files: all.flatMap(({ files }) => files), folders: all.flatMap(({ folders }) => folders) };
  }

  /** Throws an `InputError` or a `CompileError`. `warn` hears of each warning once for each compilation. */
  programOf(file: string, warn?: (message: string) => void): Program {
    const root = rootOf(file);
    const version = fingerprint(this.inputsOf(file).files);
    const known = this.#compiled.get(root);
    if (known?.version === version) return known;
    const program = { version, ...this.#compile(root, warn) };
    this.#compiled.set(root, program);
    return program;
  }

  /** What importing `file`, or its `part`, gives. A file that holds several modules gives their index. */
  moduleOf(file: string, part: string | undefined, warn?: (message: string) => void): EmittedModule {
    const { modules, byFile } = this.programOf(file, warn);
    if (part === undefined && !MODULE_FILE.test(file)) return this.#forwardToIndex(file, modules.at(-1)!);
    const module = part === undefined ? byFile.get(resolve(file)) : modules.find(({ path }) => path === part);
    if (module) return module;
    if (part !== undefined) throw new InputError(`${file} has no part named ${part}.`);
    throw new InputError(
      `${file} ${existsSync(file) ? "is not listed in the index of its library" : "does not exist"}.`,
    );
  }

  #specifier(file: string, part?: string): string {
    const name = this.#target.escape?.(basename(file)) ?? basename(file);
    return part === undefined ? `./${name}` : `./${name}?${PART}=${encodeURIComponent(part)}`;
  }

  #forwardToIndex(file: string, index: EmittedModule): EmittedModule {
    const source = JSON.stringify(this.#specifier(homeOf(rootOf(file)), index.path));
    const isCommonJs = this.#target.format === "commonjs";
    const code = isCommonJs ? `Object.assign(exports, require(${source}));\n` : `export * from ${source};\n`;
    return { path: basename(file), code };
  }

  #compile(root: string, warn?: (message: string) => void): Omit<Program, "version"> {
    const { encoding, office } = this.#options;
    const libraries = loadProject([root], { libraries: this.#offered, encoding });
    const home = homeOf(root);
    const isOwnFile = (file: string | undefined): file is string => file !== undefined && dirname(file) === root;
    const { format, lines, sourcePath } = this.#target;
    const { diagnostics, modules } = compile(libraries, {
      format,
      lines,
      sourcePath,
      office,
      declarations: false,
      specifier: ({ path, file }) => (isOwnFile(file) ? this.#specifier(file) : this.#specifier(home, path)),
    });
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    if (errors.length > 0) throw new CompileError(errors, libraries);
    for (const diagnostic of diagnostics) warn?.(describeDiagnostic(diagnostic, libraries));

    const byFile = new Map<string, EmittedModule>();
    for (const module of modules) {
      const file = fileOf(module, libraries);
      if (isOwnFile(file)) byFile.set(file, module);
    }
    return { modules, byFile, home };
  }
}

function fileOf({ origin }: EmittedModule, libraries: readonly LibrarySource[]): string | undefined {
  const library = libraries.find(({ name }) => name === origin?.library);
  return library?.modules.find(({ name }) => name === origin?.module)?.file;
}
