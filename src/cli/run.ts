import { statSync } from "node:fs";
import { compileToRun } from "../compile.ts";
import { withInlineMap } from "../integrations/inline-map.ts";
import { type InputOptions, loadInput } from "./input.ts";
import { FOR_DEBUGGER, inspectionOf, type InspectOptions } from "./inspect.ts";
import { describeFailure, ExitStatus, reportDiagnostics, say } from "./report.ts";
import type { RunFailure, RunRequest } from "./runner/run-program.ts";

export interface RunOptions extends InputOptions, InspectOptions {
  readonly entry: string;
  readonly locale: string;
  readonly document?: string;
  readonly saveAs?: string;
  readonly dataSource?: [name: string, file: string][];
  readonly allowRead?: string[];
  readonly allowWrite?: string[];
  readonly allowShell?: boolean;
  readonly timeout?: number;
}

/** Loads the runner's bundle and runs the program in it. */
export type Launch = (
  runner: "core" | "office" | "debug",
  request: RunRequest,
  needsDeepStack: boolean,
) => Promise<RunFailure | undefined>;

const DOCUMENT = /\.(f?od[stgp]|ot[stgp]|odb)$/i;

export async function run(
  paths: readonly string[],
  args: readonly string[],
  options: RunOptions,
  launch: Launch,
): Promise<ExitStatus> {
  const libraries = loadInput(paths, options);
  const inspect = inspectionOf(options);
  const { locale, allowShell, saveAs, timeout, dataSource: dataSources = [] } = options;
  const namesDocument = options.document !== undefined || saveAs !== undefined;
  const { result: compiled, traits } = compileToRun(libraries, {
    entry: options.entry,
    format: "commonjs",
    sourceMaps: false,
    declarations: false,
    office: namesDocument ? [] : undefined,
    ...(inspect && FOR_DEBUGGER),
  });
  const { entry } = compiled;
  // Warnings are for `check`: a run shows each of them as an error, if its line is reached.
  if (!entry || !traits) return reportDiagnostics(compiled.diagnostics, libraries);
  const { usesDocument, isRecursive, mostlyComputes } = traits();

  const holder = paths.find((path) => DOCUMENT.test(path) && statSync(path).isFile());
  const document = options.document ?? (namesDocument || usesDocument ? holder : undefined);
  // A file that the user names is one that the macro may use.
  const sources = dataSources.map(([, path]) => path);
  const named = [document, saveAs, ...sources.filter((path) => statSync(path).isFile())];
  const allowWrite = [...(options.allowWrite ?? []), ...named.filter((path) => path !== undefined)];
  const allowRead = [...(options.allowRead ?? []), ...sources];
  const request: RunRequest = {
    modules: compiled.modules.map((module) => ({ path: module.path, code: withInlineMap(module) })),
    entry,
    libraries,
    args,
    host: { locale, allowRead, allowWrite, allowShell },
    document,
    saveAs,
    dataSources,
    timeout,
    inspect,
    mostlyComputes,
  };
  const failure = await launch(
    inspect ? "debug" : compiled.usesUno ? "office" : "core",
    request,
    isRecursive && !inspect,
  );
  if (!failure) return ExitStatus.Fine;
  say(describeFailure(failure, libraries));
  return ExitStatus.BasicError;
}
