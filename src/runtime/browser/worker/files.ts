import { fromBase64 } from "../../package/base64.ts";
import type { FileRequest, FolderRequest } from "../../host/host.ts";
import { MemoryFiles } from "../../host/memory-files.ts";
import type { Picked, Start } from "../protocol.ts";
import type { WorkerChannel } from "./channel.ts";

/** A macro's files, which are in memory, and how they come from and go to the person's computer. */
export class WorkerFiles {
  readonly memory: MemoryFiles;
  private readonly channel: WorkerChannel;
  /** The names chosen for saving. A macro may still add an extension. */
  private readonly targets = new Set<string>();
  /** The size and time of each file when it was last downloaded, or passed over. */
  private readonly versions = new Map<string, string>();

  constructor(channel: WorkerChannel, files: Start["files"]) {
    this.channel = channel;
    this.memory = new MemoryFiles({ files });
  }

  /** From the working directory. */
  private paths(areFolders: boolean, folder = "."): string[] {
    return this.memory.list(folder).flatMap((name) => {
      const path = folder === "." ? name : `${folder}/${name}`;
      const { isFolder } = this.memory.status(path)!;
      return [...(isFolder === areFolders ? [path] : []), ...(isFolder ? this.paths(areFolders, path) : [])];
    });
  }

  private store({ path, content }: Picked): string {
    if (content !== undefined) this.memory.replace(`./${path}`, fromBase64(content));
    return this.memory.resolve(`./${path}`);
  }

  pickFiles(request: FileRequest): string[] {
    const picked = this.channel.ask("pickFiles", { ...request, existing: this.paths(false) });
    if (request.purpose === "save") {
      for (const { path } of picked) this.targets.add(path);
      this.newlySaved();
    }
    return picked.map((file) => this.store(file));
  }

  pickFolder(request: FolderRequest): string | undefined {
    const picked = this.channel.ask("pickFolder", { ...request, existing: [".", ...this.paths(true)] });
    for (const file of picked?.files ?? []) this.store(file);
    return picked ? this.store({ path: picked.folder }) : undefined;
  }

  private newlySaved(): string[] {
    const targets = [...this.targets];
    return (targets.length === 0 ? [] : this.paths(false)).filter((path) => {
      if (!targets.some((target) => path === target || path.startsWith(`${target}.`))) return false;
      const { size, modified } = this.memory.status(path)!;
      const isNew = this.versions.get(path) !== `${size} ${modified}`;
      this.versions.set(path, `${size} ${modified}`);
      return isNew;
    });
  }

  offerDownloads(): void {
    for (const name of this.newlySaved()) this.channel.send("download", { name, content: this.memory.readBytes(name) });
  }

  contents(): Map<string, Uint8Array> {
    return new Map(this.paths(false).map((path) => [path, this.memory.readBytes(path)]));
  }
}
