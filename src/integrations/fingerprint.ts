import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** A file that cannot be read counts as empty here. The compilation that follows reports it. */
function contentOf(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch {
    return new Uint8Array();
  }
}

/** Goes by content, since two saves can fall within one tick of a file system's clock. */
export function fingerprint(files: readonly string[], settings = ""): string {
  const hash = createHash("sha256").update(settings);
  for (const file of files) {
    const content = contentOf(file);
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}
