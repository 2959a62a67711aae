/** `starbasic`: the compiler. It needs no file system, and runs in a browser too. */
export { EntryError } from "./analysis/entry.ts";
export type { EmittedModule, SourceMap } from "./codegen/generate.ts";
export type { OfficeArea } from "./codegen/options.ts";
export { check, compile, type CompileInput, type CompileOptions, type CompileResult } from "./compile.ts";
export type { Diagnostic, Severity } from "./diagnostics/diagnostic.ts";
export { formatDiagnostic } from "./diagnostics/format.ts";
export { type DialogSource, InputError, type LibrarySource, type ModuleSource } from "./project/project.ts";
export { readLibraries } from "./project/read-libraries.ts";
