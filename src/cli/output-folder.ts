/** Keeps a folder equal to a build's output, and touches no file that a build did not write. */
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, normalize } from "node:path";
import { onDisk } from "../project/node/disk.ts";
import { InputError } from "../project/project.ts";
import { crc32 } from "../runtime/package/crc32.ts";

/** The text of each file, by its path from the folder. */
export type Files = ReadonlyMap<string, string>;

/** Lists what the last build wrote, with a hash of each file. */
const MANIFEST = ".starbasic-output.json";
/** A file at most one folder deep. The manifest can lead nowhere else, whoever has edited it. */
const OUTPUT_PATH = /^((?!\.\.\/)[^/\\]+\/)?[^/\\]+\.(mjs|mjs\.map|d\.mts)$/;
const COMPILED = /^\/\/ ?Compiled by starbasic/;

/** Not `node:crypto`, which every run of the command would then wait for. */
const hashOf = (text: string): string => `${text.length}-${crc32(Buffer.from(text)).toString(16)}`;

function textOf(path: string): string | undefined {
  return existsSync(path) ? onDisk("read", path, () => readFileSync(path, "utf8")) : undefined;
}

function readManifest(folder: string): Map<string, unknown> {
  try {
    const entries = Object.entries(JSON.parse(readFileSync(join(folder, MANIFEST), "utf8")) as object);
    return new Map(entries.filter(([path]) => OUTPUT_PATH.test(path)));
  } catch {
    return new Map();
  }
}

/** Without a manifest, as after a checkout that left it out, a module's first line tells that it is output. */
function refuseOthersFiles(folder: string, paths: readonly string[], written: ReadonlyMap<string, unknown>): void {
  for (const path of paths) {
    if (written.has(path) || path === MANIFEST || !existsSync(join(folder, path))) continue;
    if (COMPILED.test(textOf(join(folder, path.replace(/\.(mjs\.map|d\.mts)$/, ".mjs"))) ?? "")) continue;
    throw new InputError(`${join(folder, path)} was not written by starbasic; move it or choose another folder.`);
  }
}

/** Every file is written in full beside its place before any takes that place. */
function writeAll(files: readonly (readonly [path: string, text: string])[]): void {
  const draft = (path: string): string => `${path}.${process.pid}.tmp`;
  const drafted: string[] = [];
  try {
    for (const [path, text] of files) {
      onDisk("written", path, () => {
        mkdirSync(dirname(path), { recursive: true });
        drafted.push(path);
        writeFileSync(draft(path), text);
      });
    }
    for (const path of drafted) renameSync(draft(path), path);
  } finally {
    for (const path of drafted) rmSync(draft(path), { force: true });
  }
}

/** A file that someone has edited since stays. */
function removeStale(folder: string, files: Files, written: ReadonlyMap<string, unknown>): void {
  for (const [name, hash] of written) {
    const path = join(folder, name);
    const text = files.has(name) ? undefined : textOf(path);
    if (text === undefined || hashOf(text) !== hash) continue;
    rmSync(path);
    if (dirname(normalize(name)) !== "." && readdirSync(dirname(path)).length === 0) rmdirSync(dirname(path));
  }
}

export function updateFolder(folder: string, files: Files): void {
  const written = readManifest(folder);
  const hashes = Object.fromEntries([...files].map(([path, text]) => [path, hashOf(text)]));
  const all = new Map([...files, [MANIFEST, `${JSON.stringify(hashes, undefined, 2)}\n`]]);
  const changed = [...all.keys()].filter((path) => textOf(join(folder, path)) !== all.get(path));

  refuseOthersFiles(folder, changed, written);
  // Before writing: where letter case does not tell files apart, a stale `tax.mjs` is also the new `Tax.mjs`.
  removeStale(folder, files, written);
  const needed = [...all].filter(([path]) => changed.includes(path) || !existsSync(join(folder, path)));
  writeAll(needed.map(([path, text]) => [join(folder, path), text]));
}
