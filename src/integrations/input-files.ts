/** The files on disk that a program is read from, for caches and watchers. */
import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

export const LIBRARY_MEMBER = /\.(bas|xba|xdl|xl[bc]|properties)$|^starbasic\.json$/i;
/** An index stands for its folder. */
const INDEX = /(\.xl[bc]|(^|[\\/])starbasic\.json)$/i;
const NEVER_SEARCHED = /^(\.|node_modules$)/;
/** As deep as a library can lie below a folder that holds profiles. */
const SEARCH_DEPTH = 6;

export interface Inputs {
  readonly files: string[];
  /** Where a new file would join the program. */
  readonly folders: string[];
}

function collect(folder: string, depth: number, inputs: Inputs): void {
  inputs.folders.push(folder);
  for (const name of readdirSync(folder).sort()) {
    const isMember = LIBRARY_MEMBER.test(name);
    if (NEVER_SEARCHED.test(name) || (!isMember && depth === 0)) continue;
    const path = join(folder, name);
    const status = statSync(path, { throwIfNoEntry: false });
    if (status?.isFile() && isMember) inputs.files.push(path);
    else if (status?.isDirectory() && depth > 0) collect(path, depth - 1, inputs);
  }
}

export function inputFiles(path: string, { deep } = { deep: true }): Inputs {
  if (INDEX.test(path)) return inputFiles(dirname(path), { deep });
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return { files: [path], folders: [] };
  const inputs: Inputs = { files: [], folders: [] };
  collect(path, deep ? SEARCH_DEPTH : 0, inputs);
  return inputs;
}
