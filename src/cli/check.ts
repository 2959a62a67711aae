import { check as findMistakes } from "../compile.ts";
import { STANDARD_OUTPUT, writeText } from "../runtime/host/node/standard-streams.ts";
import { type InputOptions, loadInput } from "./input.ts";
import { type ExitStatus, reportDiagnostics, statusOf } from "./report.ts";

export interface CheckOptions extends InputOptions {
  readonly json?: boolean;
}

export function check(paths: readonly string[], options: CheckOptions): ExitStatus {
  const libraries = loadInput(paths, options);
  const diagnostics = findMistakes(libraries);
  if (!options.json) return reportDiagnostics(diagnostics, libraries);
  writeText(STANDARD_OUTPUT, `${JSON.stringify(diagnostics, undefined, 2)}\n`);
  return statusOf(diagnostics);
}
