/** Compiles Basic and loads it onto the runtime's sources. */
import { compileFunction } from "node:vm";
import { compile, type CompileOptions } from "../../src/compile.ts";
import * as runtime from "../../src/runtime/index.ts";

type Exports = Record<string, runtime.Value>;

/** Gives the index of these modules, or of the one module Main. */
export function load(sources: string | Record<string, string>, options: CompileOptions = {}): Exports {
  const named = Object.entries(typeof sources === "string" ? { Main: sources } : sources);
  const input = named.map(([name, source]) => ({ name, source }));
  const { modules, diagnostics } = compile(input, { format: "commonjs", ...options });
  if (modules.length === 0) throw new Error(JSON.stringify(diagnostics));
  const loaded = new Map<string, Exports>();
  const require = (specifier: string): Exports => {
    if (specifier === "starbasic/runtime") return runtime;
    if (!loaded.has(specifier)) {
      loaded.set(specifier, {});
      const { code, path } = modules.find((module) => `./${module.path}` === specifier)!;
      const filename = `/compiled/${path}`;
      const run = compileFunction(code, ["exports", "require", "__filename"], { filename });
      run(loaded.get(specifier), require, filename);
    }
    return loaded.get(specifier)!;
  };
  return require("./index.cjs");
}

export function errorOf(action: () => unknown): runtime.BasicError {
  try {
    action();
  } catch (error) {
    if (error instanceof runtime.BasicError) return error;
    throw error;
  }
  throw new Error("No error was raised.");
}
