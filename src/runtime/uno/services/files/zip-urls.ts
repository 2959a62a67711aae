/** `vnd.sun.star.zip://` and `vnd.sun.star.pkg://` name what lies in a zip file, whose own URL is their escaped host. */
import { currentFiles } from "../../../host/current-files.ts";
import { readWholeFile } from "../../../host/file-operations.ts";
import { decodeEscapes } from "../../../host/file-url.ts";
import { PackageError } from "../../../package/package-error.ts";
import { ZipArchive } from "../../../package/zip.ts";
import { throwUno } from "../../core/exceptions.ts";
import { withIoException } from "./file-stream.ts";

export function withZipException<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof PackageError) throwUno("packages.zip.ZipIOException", error.message);
    throw error;
  }
}

export interface Zipped {
  /** Undefined for a folder, and for what is not there. */
  readonly content: Uint8Array | undefined;
  /** The names in a folder. That of a folder among them ends in a slash. */
  readonly children: readonly string[];
}

const ZIP_URL = /^vnd\.sun\.star\.(?:zip|pkg):\/\/([^/]*)\/?(.*?)\/?$/is;

export const isZipUrl = (url: string): boolean => ZIP_URL.test(url);

export function findZipped(url: string): Zipped {
  const [file, path] = ZIP_URL.exec(url)!.slice(1).map(decodeEscapes) as [string, string];
  const bytes = withIoException(file, () => currentFiles().status(file) && readWholeFile(currentFiles(), file));
  if (!bytes) return { content: undefined, children: [] };
  return withZipException(() => {
    const archive = new ZipArchive(bytes, file);
    const folder = path && `${path}/`;
    const below = archive.names().filter((name) => name.startsWith(folder) && name !== folder);
    const children = new Set(below.map((name) => /^[^/]*\/?/.exec(name.slice(folder.length))![0]));
    return { content: archive.read(path), children: [...children] };
  });
}
