import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Program } from "./program.ts";

/** The warnings of a library that is only offered are not the user's concern. */
export function diagnosticsOf(program: Program): Diagnostic[] {
  return program.modules.flatMap((module) => {
    const problems = (program.problems.get(module) ?? []).filter(
      ({ severity }) => severity === "error" || !module.library.offered,
    );
    const distinct = new Map(problems.map((problem) => [`${problem.span.start} ${problem.message}`, problem]));
    const sorted = [...distinct.values()].sort((first, second) => first.span.start - second.span.start);
    return sorted.map(({ span, ...message }) => {
      const [start, end] = [span.start, span.end].map((offset) => program.lines(module).position(offset));
      const place = { line: start!.line, column: start!.column + 1, endLine: end!.line, endColumn: end!.column + 1 };
      return {
        file: module.source.file ?? `${module.name}.bas`,
        library: module.library.name,
        module: module.name,
        ...place,
        ...message,
      };
    });
  });
}
