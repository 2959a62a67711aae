/** Compiles a module that a running macro has inserted as text. */
import { analyzeFlow, bindInserted } from "./analysis/analyze.ts";
import { diagnosticsOf } from "./analysis/diagnostics.ts";
import { generateProgram } from "./codegen/generate.ts";
import { formatDiagnostic } from "./diagnostics/format.ts";
import type { LibrarySource } from "./project/project.ts";
import type { InsertedModule } from "./runtime/uno/scripting/inserted-modules.ts";

/** Gives CommonJS, or else the mistakes. `running` is the program that the module joins. */
export type InsertedCompiler = (
  module: InsertedModule,
  running: readonly LibrarySource[],
) => { path: string; code: string } | { mistakes: string };

export const compileInserted: InsertedCompiler = ({ library, name, source }, running) => {
  const program = bindInserted({ name: library, modules: [{ name, source }] }, running);
  // The running program was compiled without it, and may observe anything of the values that it gives.
  const effects = program.hasErrors ? undefined : analyzeFlow(program, { optimize: false });
  const options = { format: "commonjs", sourceMaps: false, declarations: false, optimize: false } as const;
  const [emitted] = effects ? generateProgram(program, effects, options) : [];
  if (emitted && !program.hasErrors) return emitted;
  const errors = diagnosticsOf(program).filter(({ severity }) => severity === "error");
  return { mistakes: errors.map((error) => formatDiagnostic(error)).join("\n") };
};
