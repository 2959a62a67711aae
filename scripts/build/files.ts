import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Makes `folder` hold these files, named from it, and no others. */
export function replaceFolder(folder: string, files: Iterable<readonly [path: string, text: string]>): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** Makes relative specifiers name the built files. A worker's `new URL("./worker.ts", …)` is one too. */
export function withBuiltSpecifiers(code: string): string {
  return code.replace(/((?:from |import |import\(|new URL\()"\.\.?\/[^"]*)\.ts"/g, '$1.js"');
}
