/** `starbasic/jest`: the transformer that lets a test import Basic files. */
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { SourceMap } from "../codegen/generate.ts";
import { fingerprint } from "./fingerprint.ts";
import { type Options, PART, type Program, Programs } from "./programs.ts";

/** What this transformer uses of Jest's interface. */
interface TransformOptions {
  readonly configString: string;
  readonly instrument: boolean;
}

interface Transformer {
  getCacheKey(source: string, file: string, options: TransformOptions): string;
  process(source: string, file: string): { code: string; map?: SourceMap };
}

/**
 * Jest loads only real files, so the parts that have none (an index, a document's modules, offered libraries) ride
 * in the program's home file. This goes on the first line, which is a comment, and so moves no position.
 */
const PROLOGUE = '"use strict"; require = $$linked(require); ';
const HOME_PROLOGUE = 'Object.defineProperty(exports, "$$part", { value: $$part }); ';

const LINKER = `
function $$linked(require) {
  return (specifier) => {
    const [file, part] = specifier.split("?${PART}=");
    return part === undefined ? require(file) : require(file).$$part(decodeURIComponent(part));
  };
}
`;

function carriedParts({ modules, byFile }: Program): string {
  const withFiles = new Set(byFile.values());
  const parts = modules
    .filter((module) => !withFiles.has(module))
    .map(({ path, code }) => `[${JSON.stringify(path)}, (exports) => {\n${code}}]`);
  return `
function $$part(path) {
  const loaded = ($$part.loaded ??= new Map());
  if (!loaded.has(path)) {
    loaded.set(path, {});
    new Map([${parts.join(", ")}]).get(path)(loaded.get(path));
  }
  return loaded.get(path);
}
`;
}

function createTransformer(options: Options = {}): Transformer {
  const programs = new Programs(options, { format: "commonjs", lines: "counter" });
  // The file's text names the compiler's chunk, whose name is a hash of its content.
  const compilerVersion = fingerprint([fileURLToPath(import.meta.url)]);
  return {
    getCacheKey(_source, file, { configString, instrument }) {
      const settings = JSON.stringify([compilerVersion, file, configString, instrument]);
      return fingerprint(programs.inputsOf(file).files, settings);
    },
    process(_source, file) {
      const program = programs.programOf(file);
      const { code, map } = programs.moduleOf(file, undefined);
      const isHome = basename(file) === basename(program.home);
      const [before, after] = isHome ? [HOME_PROLOGUE, carriedParts(program)] : ["", ""];
      return { code: PROLOGUE + before + code + LINKER + after, map };
    },
  };
}

export default { createTransformer };
