/** The statements that work on whole files and folders, with LibreOffice's error numbers. */
import { currentFiles } from "../../../host/current-files.ts";
import { currentHost } from "../../../host/current.ts";
import { copyPath } from "../../../host/file-operations.ts";
import type { FileStatus } from "../../../host/file-system.ts";
import { dateToText } from "../../../locale/date-text.ts";
import { session } from "../../../session.ts";
import { ErrorCode, raise } from "../../../values/errors.ts";
import { serialAt } from "../clock.ts";
import { FOLDER_ATTRIBUTE } from "./directory-search.ts";
import { failingAs } from "./failures.ts";

const READ_ONLY_ATTRIBUTE = 1;
const HIDDEN_ATTRIBUTE = 2;

/** An empty name is no file, although as a path it would be the working directory. */
function statusOf(path: string): FileStatus | undefined {
  return path === "" ? undefined : currentFiles().status(path);
}

function existing(path: string, error: number = ErrorCode.FileNotFound): FileStatus {
  return statusOf(path) ?? raise(error, undefined, `"${path}" does not exist.`);
}

/** Unlike `Open`, copying and renaming make no folders. */
function requireFolderOf(path: string, error: number): void {
  if (path !== "" && statusOf(`${currentFiles().resolve(path)}/..`)?.isFolder) return;
  raise(error, undefined, `The folder for "${path}" does not exist.`);
}

export function FileExists(path: string): boolean {
  return statusOf(path) !== undefined;
}

export function FileLen(path: string): number {
  return existing(path).size;
}

export function FileDateTime(path: string): string {
  return dateToText(serialAt(existing(path).modified));
}

export function GetAttr(path: string): number {
  const { isFolder, readOnly } = existing(path);
  const isHidden = /\/\.[^/]*$/.test(currentFiles().resolve(path));
  return (readOnly ? READ_ONLY_ATTRIBUTE : 0) | (isHidden ? HIDDEN_ATTRIBUTE : 0) | (isFolder ? FOLDER_ATTRIBUTE : 0);
}

/** LibreOffice raises no error for a file that does not exist. */
export function SetAttr(path: string, attributes: number): void {
  if (statusOf(path)) currentFiles().setReadOnly(path, (attributes & READ_ONLY_ATTRIBUTE) !== 0);
}

export function Kill(path: string): void {
  if (existing(path).isFolder) raise(ErrorCode.FileNotFound, undefined, `"${path}" is a folder; use RmDir.`);
  currentFiles().remove(path);
}

export function FileCopy(from: string, to: string): void {
  existing(from, ErrorCode.PathNotFound);
  requireFolderOf(to, ErrorCode.PathNotFound);
  const files = currentFiles();
  if (files.resolve(from) === files.resolve(to))
    raise(ErrorCode.PathNotFound, undefined, "A file cannot be its own copy.");
  failingAs(ErrorCode.PathNotFound, () => copyPath(files, from, to));
}

/** `Name from As to`. */
export function rename(from: string, to: string): void {
  existing(from);
  if (statusOf(to)) raise(ErrorCode.FileExists, undefined, `"${to}" exists.`);
  requireFolderOf(to, ErrorCode.FileNotFound);
  failingAs(ErrorCode.FileNotFound, () => currentFiles().rename(from, to));
}

export function MkDir(path: string): void {
  if (!statusOf(path)?.isFolder) failingAs(ErrorCode.PathAccess, () => currentFiles().makeFolder(path));
}

/** Removes all that the folder holds, except in compatibility mode. */
export function RmDir(path: string): void {
  const files = currentFiles();
  if (!statusOf(path)?.isFolder) raise(ErrorCode.PathNotFound, undefined, `"${path}" is not a folder.`);
  if (session.compatibility && files.list(path).length > 0) {
    raise(ErrorCode.PathAccess, undefined, `"${path}" is not empty.`);
  }
  files.remove(path);
}

export function CurDir(_drive?: string): string {
  return currentFiles().resolve(".");
}

export function ChDir(path: string): void {
  currentHost().warn(`ChDir and ChDrive have no effect, as in LibreOffice: the macro stays out of "${path}".`);
}
