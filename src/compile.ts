import { analyzeFlow, bindProgram } from "./analysis/analyze.ts";
import { diagnosticsOf } from "./analysis/diagnostics.ts";
import { findEntry } from "./analysis/entry.ts";
import { type RunTraits, runTraitsOf } from "./analysis/flow/run-traits.ts";
import { type EmittedModule, generateProgram } from "./codegen/generate.ts";
import type { GenerateOptions } from "./codegen/options.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import type { LibrarySource, ModuleSource } from "./project/project.ts";

/** The text of one module, named Main; the modules of the library Standard; or whole libraries. */
export type CompileInput = string | readonly ModuleSource[] | readonly LibrarySource[];

export interface CompileOptions extends GenerateOptions {
  /**
   * `[Library.][Module.]Procedure`: the only procedure that JavaScript will call, Private or not. The output then
   * exports no other, and is quicker for knowing every call. It is an `EntryError` if there is no such procedure.
   */
  readonly entry?: string;
}

export interface CompileResult {
  /** Errors and warnings, in the order of the files and their lines. */
  readonly diagnostics: readonly Diagnostic[];
  /** Empty if there is an error. The root index comes last. */
  readonly modules: readonly EmittedModule[];
  readonly usesUno: boolean;

  /** Where the `entry` is exported. */
  readonly entry?: { readonly path: string; readonly name: string };
}

function toLibraries(input: CompileInput): readonly LibrarySource[] {
  if (typeof input === "string") return toLibraries([{ name: "Main", source: input }]);
  return input.every((part) => "modules" in part) ? input : [{ name: "Standard", modules: input }];
}

/** Finds the mistakes, and emits nothing. */
export function check(input: CompileInput): Diagnostic[] {
  return diagnosticsOf(bindProgram(toLibraries(input)));
}

/** `traits` is absent if there is an error. */
export function compileToRun(
  input: CompileInput,
  options: CompileOptions,
): { result: CompileResult; traits?: () => RunTraits } {
  const program = bindProgram(toLibraries(input));
  // A document can call procedures from its cells and controls, even if they use no UNO themselves.
  if (options.office) program.usesUno = true;
  const resultOf = (modules: readonly EmittedModule[]): CompileResult => ({
    diagnostics: diagnosticsOf(program),
    modules,
    usesUno: program.usesUno,
  });
  if (program.hasErrors) return { result: resultOf([]) };

  const entry = options.entry === undefined ? undefined : findEntry(program, options.entry);
  const effects = analyzeFlow(program, { entry, optimize: options.optimize ?? true });
  const modules = effects ? generateProgram(program, effects, options) : [];
  if (!effects || program.hasErrors) return { result: resultOf([]) };

  const home = modules.find(
    ({ origin }) => origin?.library === entry?.module.library.name && origin?.module === entry?.module.name,
  );
  const exported = entry && home && { path: home.path, name: home.procedures!.get(entry.name.toLowerCase())! };
  return { result: { ...resultOf(modules), entry: exported }, traits: () => runTraitsOf(program, effects) };
}

export function compile(input: CompileInput, options: CompileOptions = {}): CompileResult {
  return compileToRun(input, options).result;
}
