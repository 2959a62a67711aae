import { currentFiles } from "../../../host/current-files.ts";
import { copyPath } from "../../../host/file-operations.ts";
import type { FileStatus, FileSystem } from "../../../host/file-system.ts";
import { pathToUrl } from "../../../host/file-url.ts";
import { serialFromJavaScript } from "../../../locale/calendar.ts";
import { ErrorCode, raise } from "../../../values/errors.ts";
import type { UnoDescription } from "../../core/class.ts";
import { illegalArgument, notBuilt } from "../../core/exceptions.ts";
import { UnoObject } from "../../core/object.ts";
import { dateTimeFields } from "../../dates.ts";
import { BytesInputStream, type InputStream, readAllBytes } from "../streams.ts";
import { FileStream, withIoException } from "./file-stream.ts";
import { findZipped, isZipUrl } from "./zip-urls.ts";

/** An empty address must not be taken for the working directory, least of all by `kill`. */
function onFiles<Result>(url: string, action: (files: FileSystem) => Result): Result {
  if (isZipUrl(url))
    notBuilt(`Anything but reading and listing ${url}`, "The service packages.Package writes zip files.");
  return withIoException(url, () => (url === "" ? raise(ErrorCode.BadChannel) : action(currentFiles())));
}

const notFound = (url: string): never => withIoException(url, () => raise(ErrorCode.FileNotFound));

function findStatus(url: string): FileStatus | undefined {
  if (!isZipUrl(url)) return url === "" ? undefined : onFiles(url, (files) => files.status(url));
  const { content, children } = findZipped(url);
  if (!content && children.length === 0) return undefined;
  return { isFolder: !content, size: content?.length ?? 0, modified: 0, readOnly: true };
}

const statusOf = (url: string): FileStatus => findStatus(url) ?? notFound(url);

export class SimpleFileAccess extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.ucb.SimpleFileAccess",
    services: ["ucb.SimpleFileAccess"],
  };

  exists(url: string): boolean {
    return findStatus(url) !== undefined;
  }

  isFolder(url: string): boolean {
    return findStatus(url)?.isFolder ?? false;
  }

  isReadOnly(url: string): boolean {
    return statusOf(url).readOnly;
  }

  setReadOnly(url: string, readOnly: boolean): void {
    onFiles(url, (files) => files.setReadOnly(url, readOnly));
  }

  isHidden(url: string): boolean {
    statusOf(url);
    return /(^|\/)\.[^/]+\/?$/.test(url);
  }

  /** As on Unix, only its name hides a file. */
  setHidden(url: string): void {
    statusOf(url);
  }

  getSize(url: string): number {
    const { isFolder, size } = statusOf(url);
    return isFolder ? 0 : size;
  }

  getContentType(url: string): string {
    return `application/vnd.sun.staroffice.fsys-${statusOf(url).isFolder ? "folder" : "file"}`;
  }

  getDateTimeModified(url: string): object {
    const { modified } = onFiles(url, () => statusOf(url));
    return dateTimeFields(serialFromJavaScript(new Date(modified)));
  }

  getFolderContents(url: string, includesFolders: boolean): string[] {
    if (isZipUrl(url)) {
      const names = findZipped(url).children.filter((name) => includesFolders || !name.endsWith("/"));
      return names.map((name) => url.replace(/\/?$/, "/") + encodeURI(name.replace(/\/$/, "")));
    }
    return onFiles(url, (files) => {
      const folder = files.resolve(url).replace(/[\\/]$/, "");
      const paths = files.list(url).map((name) => `${folder}/${name}`);
      return paths.filter((path) => includesFolders || !files.status(path)?.isFolder).map(pathToUrl);
    });
  }

  createFolder(url: string): void {
    onFiles(url, (files) => files.makeFolder(url));
  }

  copy(from: string, to: string): void {
    if (isZipUrl(from)) return this.writeFile(to, this.openFileRead(from));
    statusOf(from);
    onFiles(to, (files) => copyPath(files, from, to));
  }

  move(from: string, to: string): void {
    onFiles(from, () => statusOf(from));
    onFiles(to, (files) => files.rename(from, to));
  }

  kill(url: string): void {
    statusOf(url);
    onFiles(url, (files) => files.remove(url));
  }

  openFileRead(url: string): InputStream {
    if (isZipUrl(url)) return new BytesInputStream(findZipped(url).content ?? notFound(url));
    return onFiles(url, () => new FileStream(url, ["input"]));
  }

  /** LibreOffice does not empty the file. */
  openFileWrite(url: string): FileStream {
    return onFiles(url, () => new FileStream(url, ["output"]));
  }

  openFileReadWrite(url: string): FileStream {
    return onFiles(url, () => new FileStream(url, ["input", "output"]));
  }

  writeFile(url: string, data: InputStream | null): void {
    const content = readAllBytes(data ?? illegalArgument("writeFile needs a stream to read from."));
    onFiles(url, (files) => files.replace(url, content));
  }

  /** A handler only asks questions on the screen; without one a failure is an exception. */
  setInteractionHandler(): void {}
}
