import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { diskFolder, onDisk } from "../project/node/disk.ts";
import { loadProject } from "../project/node/load.ts";
import { plainFiles } from "../project/plain-files.ts";
import { INDEX_FILE, isMemberFile } from "../project/plain-library.ts";
import { InputError } from "../project/project.ts";

/** A module left by an earlier extraction would join the program, and removing it might lose someone's work. */
function refuseLeftovers(path: string, output: string, files: ReadonlyMap<string, string>): void {
  if (!existsSync(output)) return;
  for (const folder of diskFolder(output).folders()) {
    if (!files.has(`${folder.name}/${INDEX_FILE}`)) continue;
    const leftover = folder.files().find((file) => isMemberFile(file) && !files.has(`${folder.name}/${file.name}`));
    if (leftover) throw new InputError(`${leftover.label} is not part of ${path}; remove it or choose another folder.`);
  }
}

/** Writes a folder for each library, with its modules and dialogs as plain files. */
export function extract(path: string, options: { output: string; encoding?: string }): void {
  const files = plainFiles(loadProject([path], { encoding: options.encoding }));
  refuseLeftovers(path, options.output, files);
  for (const [name, text] of files) {
    const target = join(options.output, name);
    onDisk("written", target, () => {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    });
  }
}
