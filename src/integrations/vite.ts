/** `starbasic/vite`. */
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { createVitePlugin } from "unplugin";
import type { ErrorPayload, Plugin, UserConfig } from "vite";
import { SERVICE_WORKER_NAME } from "../runtime/browser/service-worker-name.ts";
import { CompileError } from "./compile-error.ts";
import { LIBRARY_MEMBER } from "./input-files.ts";
import { createPrograms, parseId, pluginFor } from "./plugin.ts";
import type { Options as CommonOptions, Programs } from "./programs.ts";

export interface Options extends CommonOptions {
  /** False leaves out the headers that isolate the page, without which a macro in a worker cannot block. */
  readonly isolate?: boolean;
}

const ISOLATION = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
/** Vite's scan does not look into Basic, and a dependency that it finds later reloads the page. */
const RUNTIME = ["starbasic/runtime", "starbasic/runtime/uno", "starbasic/runtime/office", "starbasic/browser"];
const SERVICE_WORKER = new URL("../runtime/browser/service-worker.js", import.meta.url);

const loader = (programs: Programs, mistakes?: Map<string, Error>): Plugin =>
  createVitePlugin<undefined, false>(() => pluginFor(programs, (id, error) => mistakes?.set(id, error)))() as Plugin;

function configure({ server, preview, worker }: UserConfig, programs: Programs, isolate: boolean): UserConfig {
  const headers = isolate ? ISOLATION : {};
  return {
    server: { headers: { ...headers, ...server?.headers } },
    preview: { headers: { ...headers, ...server?.headers, ...preview?.headers } },
    optimizeDeps: { include: RUNTIME },
    // A build bundles each worker with plugins of its own. Only a module can load the SQL engine on demand.
    worker: { format: worker?.format ?? "es", plugins: () => [loader(programs)] },
  };
}

function overlayFor(error: Error, id: string): ErrorPayload {
  const loc = error instanceof CompileError ? error.loc : undefined;
  return { type: "error", err: { message: error.message, stack: "", plugin: "starbasic", id, loc } };
}

export default function starbasic({ isolate = true, ...options }: Options = {}): Plugin {
  const programs = createPrograms(options);
  const mistakes = new Map<string, Error>();
  return {
    ...loader(programs, mistakes),
    /** Vite tells only the pages that are connected when a load fails, and one that is reloading may not be yet. */
    configureServer({ ws }) {
      ws.on("connection", (socket) => {
        for (const [id, error] of mistakes) socket.send(JSON.stringify(overlayFor(error, id)));
      });
    },
    config: (config) => configure(config, programs, isolate),
    /** A site that calls `isolatePage` gets the service worker that it looks for. */
    generateBundle(_options, bundle) {
      if (!Object.values(bundle).some((file) => file.type === "chunk" && file.code.includes(SERVICE_WORKER_NAME)))
        return;
      this.emitFile({ type: "asset", fileName: SERVICE_WORKER_NAME, source: readFileSync(SERVICE_WORKER, "utf8") });
    },
    /** Vite knows the watched files only of a load that succeeded, and nothing of a module that is added. */
    hotUpdate({ file, modules }) {
      // Any edit may have removed the import. The reload finds again each mistake that remains.
      mistakes.clear();
      if (!LIBRARY_MEMBER.test(basename(file))) return undefined;
      const affected = [...this.environment.moduleGraph.idToModuleMap].flatMap(([id, module]) => {
        const basic = parseId(id);
        return basic && programs.inputsOf(basic.file).folders.includes(dirname(resolve(file))) ? [module] : [];
      });
      for (const module of affected) this.environment.moduleGraph.invalidateModule(module);
      return [...new Set([...modules, ...affected])];
    },
  };
}
