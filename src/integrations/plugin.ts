/** The bundler plugin, from which unplugin makes one for each bundler. */
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { UnpluginOptions } from "unplugin";
import { BASIC_FILE, type Options, PART, Programs } from "./programs.ts";

/** Vite's own ways of importing a file as something other than code. */
const AS_ASSET = ["raw", "url", "inline", "no-inline", "worker", "sharedworker"];
const PORTABLE_RUNTIME = fileURLToPath(new URL("../runtime/", import.meta.url));

export interface BasicId {
  readonly file: string;
  readonly part: string | undefined;
}

export function parseId(id: string): BasicId | undefined {
  const [file = "", query] = id.split("?");
  const parameters = new URLSearchParams(query);
  if (id.startsWith("\0") || !BASIC_FILE.test(file) || AS_ASSET.some((name) => parameters.has(name))) return undefined;
  return { file: resolve(file), part: parameters.get(PART) ?? undefined };
}

const isOurs = (id: string): boolean => id.startsWith(PORTABLE_RUNTIME) || parseId(id) !== undefined;

const rollup: UnpluginOptions["rollup"] = {
  /** Basic's modules may call each other, and the runtime's cycles are harmless too. */
  onLog: (_level, { code, ids }) => (code === "CIRCULAR_DEPENDENCY" && ids?.every(isOurs) ? false : null),
  /** Rollup alone resolves neither a query nor a package. */
  async resolveId(source, importer, options) {
    if (importer === undefined) return null;
    const folder = dirname(importer.split("?")[0]!);
    if (source.includes(`?${PART}=`)) return resolve(folder, source);
    if (importer.startsWith(PORTABLE_RUNTIME) && source.startsWith(".")) {
      return { id: resolve(folder, source), moduleSideEffects: false };
    }
    const runtime = /^starbasic\/(?:runtime(?:\/(uno|office))?|(browser))$/.exec(source);
    if (!runtime) return null;
    const id = resolve(PORTABLE_RUNTIME, runtime[1] ?? runtime[2] ?? ".", "index.js");
    return (await this.resolve(source, importer, options)) ?? { id, moduleSideEffects: false };
  },
};

export function createPrograms(options: Options = {}): Programs {
  return new Programs(options, { lines: "counter" });
}

export function pluginFor(programs: Programs, onMistake?: (id: string, error: Error) => void): UnpluginOptions {
  return {
    name: "starbasic",
    enforce: "pre",
    loadInclude: (id) => parseId(id) !== undefined,
    load(id) {
      const { file, part } = parseId(id)!;
      // First, so that the edit which mends a mistake is seen.
      for (const input of programs.inputsOf(file).files) this.addWatchFile(input);
      try {
        const { code, map } = programs.moduleOf(file, part, (message) => this.warn(message));
        return { code, map: map ? structuredClone(map) : { version: 3, sources: [], names: [], mappings: "" } };
      } catch (error) {
        onMistake?.(id, error as Error);
        throw error;
      }
    },
    rollup,
  };
}
