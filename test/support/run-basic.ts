/** Runs Basic in this process, each time on a fresh copy of the whole runtime. */
import { buildSync } from "esbuild";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { Script } from "node:vm";
import { COMMAND_BUNDLE } from "../../scripts/build/command.ts";
import { describeFailure } from "../../src/cli/report.ts";
import type { Runner, RunRequest, Surroundings } from "../../src/cli/runner/run-program.ts";
import { compile, type CompileOptions } from "../../src/compile.ts";
import { compileInserted } from "../../src/compile-inserted.ts";
import { formatDiagnostic } from "../../src/diagnostics/format.ts";
import type { LibrarySource } from "../../src/project/project.ts";

const scripts = new Map<string, Script>();

function freshRunner(name: "core" | "office"): Runner {
  if (!scripts.has(name)) {
    const { outputFiles } = buildSync({
      ...COMMAND_BUNDLE,
      minifyWhitespace: false,
      entryPoints: [`src/cli/runner/${name}.ts`],
      write: false,
    });
    scripts.set(name, new Script(outputFiles![0].text, { filename: `runner-${name}.js` }));
  }
  const bundle = { exports: {} as { run: Runner } };
  const filename = resolve("package.json");
  scripts.get(name)!.runInThisContext()(bundle, createRequire(filename), filename, resolve("."));
  return bundle.exports.run;
}

export interface RunOptions extends CompileOptions {
  host?: RunRequest["host"];
  clock?: Surroundings["host"];
  document?: string;
}

export interface RunResult {
  /** One line for each MsgBox. */
  output: string;
  /** The compile errors, or the unhandled error. */
  problem?: string;
  javaScript: string;
}

export function runBasic(
  input: string | LibrarySource[],
  { host, clock, document, ...options }: RunOptions = {},
): RunResult {
  const libraries =
    typeof input === "string" ? [{ name: "Standard", modules: [{ name: "Main", source: input }] }] : input;
  const compiled = compile(libraries, {
    entry: "Main",
    format: "commonjs",
    sourceMaps: false,
    declarations: false,
    ...options,
  });
  const { diagnostics, modules, entry, usesUno } = compiled;
  const javaScript = modules.map(({ code }) => code).join("\n");
  if (!entry) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    return { output: "", problem: errors.map((error) => formatDiagnostic(error)).join("\n"), javaScript };
  }
  let output = "";
  const run = freshRunner(usesUno || document ? "office" : "core");
  const failure = run(
    {
      modules,
      entry,
      libraries,
      args: [],
      document,
      host: { ...host, output: (text) => (output += text) },
    },
    { compileInserted, host: clock },
  );
  return { output, problem: failure && describeFailure(failure, libraries), javaScript };
}
