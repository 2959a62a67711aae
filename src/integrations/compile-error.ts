import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { formatDiagnostic } from "../diagnostics/format.ts";
import type { LibrarySource } from "../project/project.ts";

export function describeDiagnostic(diagnostic: Diagnostic, libraries: readonly LibrarySource[]): string {
  const modules = libraries.find(({ name }) => name === diagnostic.library)?.modules;
  return formatDiagnostic(diagnostic, modules?.find(({ file }) => file === diagnostic.file)?.source);
}

/** The mistakes in imported Basic. */
export class CompileError extends Error {
  override name = "CompileError";
  /** Where the first one is, in the form that Rollup and Vite show: their columns count from 0. */
  readonly loc: { file: string; line: number; column: number };

  constructor(errors: readonly Diagnostic[], libraries: readonly LibrarySource[]) {
    super(errors.map((error) => describeDiagnostic(error, libraries)).join("\n\n"));
    const { file, line, column } = errors[0]!;
    this.loc = { file, line, column: column - 1 };
    // The compiler's own frames say nothing about the mistake.
    this.stack = `${this.name}: ${this.message}`;
  }
}
