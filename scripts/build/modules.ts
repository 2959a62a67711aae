/** The JavaScript that users import. */
import { build, type BuildOptions, transform } from "esbuild";
import { readdirSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { ErrorCode } from "../../src/runtime/values/errors.ts";
import { COMMAND_BUNDLE } from "./command.ts";
import { NODE_RUNTIME, TOOLS } from "./entries.ts";
import { replaceFolder, withBuiltSpecifiers } from "./files.ts";

type File = [path: string, text: string];

/** Debuggers step over the sources that a map's ignore list names. Chrome before 120 knows only the second name. */
function ignoringAll(mapText: string): string {
  const map = JSON.parse(mapText) as { sources: string[] };
  const ignoreList = [...map.sources.keys()];
  return JSON.stringify({ ...map, ignoreList, x_google_ignoreList: ignoreList });
}

async function emit(outdir: string, options: BuildOptions): Promise<File[]> {
  const { outputFiles } = await build({ target: "es2023", logLevel: "error", ...options, outdir, write: false });
  return outputFiles.map(({ path, text }) => [
    relative(outdir, path),
    path.endsWith(".map") ? ignoringAll(text) : text,
  ]);
}

const SHARED_CHUNKS: BuildOptions = { bundle: true, splitting: true, format: "esm" };
const POSITIONS_ONLY: BuildOptions = { sourcemap: true, sourcesContent: false };

/** Jest cannot load ES modules. esbuild splits only those, so each chunk is converted afterwards. */
async function buildCommonJs(outdir: string, options: BuildOptions): Promise<void> {
  const chunks = await emit(outdir, { ...options, outExtension: { ".js": ".cjs" } });
  const convert = async ([path, text]: File): Promise<File> => {
    const { code } = await transform(text, {
      format: "cjs",
      platform: "node",
      define: { "import.meta.url": "importMetaUrl" },
      banner: '"use strict"; const importMetaUrl = require("node:url").pathToFileURL(__filename).href;',
    });
    return [path, code];
  };
  replaceFolder(outdir, await Promise.all(chunks.map(convert)));
}

/** No bundler folds the members of an imported object, so every bundle would carry all the errors' names. */
function withErrorNumbers(code: string): string {
  const numbers = new Map<string, number>(Object.entries(ErrorCode));
  return code.replace(/\bErrorCode\.(\w+)/g, (text, name: string) =>
    numbers.has(name) ? `${numbers.get(name)} /* ${name} */` : text,
  );
}

/** For browsers and bundlers: a file for each source file, which is what they shake best. */
export async function buildPortableRuntime(dist: string): Promise<void> {
  const entryPoints = readdirSync("src/runtime", { recursive: true, encoding: "utf8" })
    .map((path) => `src/runtime/${path.replaceAll(sep, "/")}`)
    .filter((path) => path.endsWith(".ts") && !/\/node(\/|\.ts$)|\.d\.ts$/.test(path));
  const outdir = join(dist, "runtime");
  const files = await emit(outdir, { entryPoints, outbase: "src/runtime", format: "esm" });
  replaceFolder(
    outdir,
    files.map(([path, text]) => [path, withErrorNumbers(withBuiltSpecifiers(text))]),
  );
}

/** For Node, which loads a few chunks far sooner than hundreds of files. The chunks hold the state once. */
export async function buildNodeRuntime(dist: string): Promise<void> {
  const options: BuildOptions = { ...SHARED_CHUNKS, entryPoints: NODE_RUNTIME, platform: "node", packages: "external" };
  const outdir = join(dist, "node");
  replaceFolder(outdir, await emit(outdir, { ...options, ...POSITIONS_ONLY }));
  await buildCommonJs(join(dist, "commonjs/runtime"), options);
}

/** The compiler and the integrations. Babel and Chevrotain are bundled in, as they load ten times sooner so. */
export async function buildTools(dist: string): Promise<void> {
  const options: BuildOptions = {
    ...SHARED_CHUNKS,
    platform: "browser",
    external: ["node:*", "unplugin"],
    define: { "process.env.BABEL_8_BREAKING": "false", "process.env.BABEL_TYPES_8_BREAKING": "false" },
  };
  const outdir = join(dist, "tools");
  replaceFolder(outdir, await emit(outdir, { ...options, entryPoints: TOOLS }));
  await buildCommonJs(join(dist, "commonjs/tools"), { ...options, entryPoints: { index: TOOLS.index! } });
}

/** What `starbasic run --inspect` loads. It lies with the command's other bundles. */
export async function buildDebugRunner(dist: string): Promise<void> {
  const outdir = join(dist, "command");
  const entryPoints = { "runner-debug": "src/cli/runner/debug.ts" };
  for (const [path, text] of await emit(outdir, { ...COMMAND_BUNDLE, ...POSITIONS_ONLY, entryPoints })) {
    writeFileSync(join(outdir, path), text);
  }
}
