import { currentHost } from "./current.ts";
import type { FileSystem } from "./file-system.ts";
import { MemoryFiles } from "./memory-files.ts";

let fallback: FileSystem | undefined;

/** The host's files. Kept out of `current.ts`, so that only a program that uses files carries the ones in memory. */
export function currentFiles(): FileSystem {
  return currentHost().files ?? (fallback ??= new MemoryFiles());
}
