import { setFlagsFromString } from "node:v8";
import { compile } from "../compile.ts";
import { withInlineMap } from "../integrations/inline-map.ts";
import { type InputOptions, loadInput } from "./input.ts";
import { FOR_DEBUGGER, inspectionOf, type InspectOptions } from "./inspect.ts";
import { describeFailure, ExitStatus, reportDiagnostics, say } from "./report.ts";
import type { Runner } from "./runner/run-program.ts";

export interface RunOptions extends InputOptions, InspectOptions {
  readonly entry: string;
  readonly locale: string;
  readonly document?: string;
  readonly saveAs?: string;
  readonly allowRead?: string[];
  readonly allowWrite?: string[];
  readonly allowShell?: boolean;
}

export type LoadRunner = (name: "core" | "office" | "debug") => Runner;

/** In kilobytes. It lets Basic recurse tens of thousands deep, and fits within the 8 MB that a process has. */
const STACK_SIZE = 6000;
const STACK_TRACE_LIMIT = 60;

export function run(
  paths: readonly string[],
  args: readonly string[],
  options: RunOptions,
  loadRunner: LoadRunner,
): ExitStatus {
  const libraries = loadInput(paths, options);
  const inspect = inspectionOf(options);
  const { diagnostics, modules, entry, usesUno } = compile(libraries, {
    entry: options.entry,
    format: "commonjs",
    sourceMaps: false,
    declarations: false,
    ...(inspect && FOR_DEBUGGER),
  });
  // Warnings are for `check`: a run shows each of them as an error, if its line is reached.
  if (!entry) return reportDiagnostics(diagnostics, libraries);

  const { locale, allowRead, allowWrite, allowShell, document, saveAs } = options;
  const runner = loadRunner(inspect ? "debug" : usesUno || document !== undefined ? "office" : "core");
  // Only now: a changed flag would make the engine refuse the runner's cached code.
  if (process.platform !== "win32") setFlagsFromString(`--stack-size=${STACK_SIZE}`);
  Error.stackTraceLimit = STACK_TRACE_LIMIT;
  const failure = runner({
    modules: modules.map((module) => ({ path: module.path, code: withInlineMap(module) })),
    entry,
    args,
    host: { locale, allowRead, allowWrite, allowShell },
    document,
    saveAs,
    inspect,
  });
  if (!failure) return ExitStatus.Fine;
  say(describeFailure(failure, libraries));
  return ExitStatus.BasicError;
}
