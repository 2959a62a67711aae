/** What can be done on any `FileSystem` by way of its few methods. */
import { ErrorCode, raise } from "../values/errors.ts";
import type { FileHandle, FileSystem, OpenMode } from "./file-system.ts";

const COPY_BLOCK_SIZE = 1 << 20;

function withFile<Result>(
  files: FileSystem,
  location: string,
  mode: OpenMode,
  use: (file: FileHandle) => Result,
): Result {
  const file = files.open(location, mode);
  try {
    return use(file);
  } finally {
    file.close();
  }
}

export function readWholeFile(files: FileSystem, location: string): Uint8Array {
  return withFile(files, location, "read", (file) => {
    const content = new Uint8Array(file.size());
    return content.subarray(0, file.read(content, 0));
  });
}

function copyContent(source: FileHandle, target: FileHandle): void {
  const block = new Uint8Array(Math.min(COPY_BLOCK_SIZE, source.size()));
  let position = 0;
  for (let count; (count = source.read(block, position)) > 0; position += count) {
    target.write(block.subarray(0, count), position);
  }
  target.truncate(position);
}

/** Copies a file, or a folder with all that it holds, over whatever is at `to`. */
export function copyPath(files: FileSystem, from: string, to: string): void {
  const source = files.resolve(from);
  const target = files.resolve(to);
  if (!files.status(source)?.isFolder) {
    // The target is cut only afterwards, so that a file copied onto itself, through a link, keeps its content.
    withFile(files, source, "read", (read) => withFile(files, target, "update", (write) => copyContent(read, write)));
    return;
  }
  if (target.startsWith(source) && /[\\/]/.test(target.charAt(source.length))) {
    raise(ErrorCode.PathAccess, undefined, `The folder ${source} cannot be copied into itself.`);
  }
  const names = files.list(source);
  files.makeFolder(target);
  for (const name of names) copyPath(files, `${source}/${name}`, `${target}/${name}`);
}
