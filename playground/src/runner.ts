/** Run and Stop, and the pane with the document and the files that a macro leaves. */
import { type DocumentRun, showDocument, type ShowOptions } from "starbasic/browser";
import { askCompiler } from "./compiler.ts";
import { byId, create } from "./dom.ts";
import type { Program } from "./macro-worker.ts";
import type { Messages } from "./messages.ts";
import type { Workspace } from "./workspace.ts";

export interface Entry {
  readonly library: string;
  readonly module: string;
  /** As the compiler's `procedures` has it. */
  readonly procedure: string;
}

type Shown = Parameters<NonNullable<ShowOptions["onShow"]>>[0];

const FORMATS = {
  text: ["odt", "docx", "html"],
  spreadsheet: ["ods", "xlsx", "csv"],
  drawing: ["odg", "svg"],
  presentation: ["odp", "svg"],
};

const newWorker = (): Worker => new Worker(new URL("./macro-worker.ts", import.meta.url), { type: "module" });

function download(name: string, content: Uint8Array): void {
  const href = URL.createObjectURL(
    new Blob([content as Uint8Array<ArrayBuffer>], { type: "application/octet-stream" }),
  );
  create("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function programOf({ libraries, component }: Workspace, entry: Entry | undefined): Promise<Program | undefined> {
  const { modules, diagnostics, usesUno } = await askCompiler("build", libraries, component !== "");
  if (diagnostics.some(({ severity }) => severity === "error")) return undefined;
  const home =
    entry && modules.find(({ origin }) => origin?.library === entry.library && origin.module === entry.module);
  const name = entry && home?.procedures?.get(entry.procedure);
  return { modules, entry: home && name ? { path: home.path, name } : undefined, mayUseDatabase: usesUno };
}

export class Runner {
  private readonly messages: Messages;
  private run: DocumentRun | undefined;
  /** Counts the starts and stops, so that a start that was overtaken while it compiled can tell. */
  private turn = 0;

  constructor(messages: Messages) {
    this.messages = messages;
  }

  /** With no entry, it only shows the workspace's document. */
  async start(workspace: Workspace, entry: Entry | undefined): Promise<void> {
    const { messages } = this;
    this.stop();
    const turn = this.turn;
    messages.setStatus("Running…");
    const program = await programOf(workspace, entry);
    if (turn !== this.turn) return;
    if (!program && entry) return messages.setStatus("Not run: the program has errors");
    const worker = newWorker();
    worker.postMessage(program ?? ({ modules: [], entry: undefined, mayUseDatabase: true } satisfies Program));
    const run = showDocument(worker, byId("document"), {
      ...{ entry: program?.entry && "entry", files: workspace.files, document: workspace.component || undefined },
      onOutput: (text) => messages.print(text),
      onWarning: (text) => messages.warn(text),
      onError: (error) => messages.fail(error),
      onShow: (shown) => this.offerDocument(run, shown),
    });
    this.run = run;
    byId<HTMLButtonElement>("stop").disabled = false;
    void run.ended.then(() => this.run === run && this.stop("Stopped"));
    await this.awaitResult(run, workspace, entry ? "Finished" : "Ready");
  }

  private async awaitResult(run: DocumentRun, { files }: Workspace, success: string): Promise<void> {
    let status = success;
    try {
      const value = await run.result;
      if (value !== undefined)
        this.messages.print(`Result: ${typeof value === "bigint" ? value : JSON.stringify(value)}\n`);
    } catch (error) {
      if ((error as Error).name === "AbortError") return;
      this.messages.fail(error);
      status = "Failed";
    }
    if (this.run !== run) return;
    const isGiven = (path: string, content: Uint8Array): boolean =>
      files[path]?.length === content.length && content.every((byte, at) => byte === files[path]![at]);
    this.offerFiles(
      run,
      [...run.files].flatMap(([path, content]) => (isGiven(path, content) ? [] : path)),
    );
    this.messages.setStatus(status);
    // A document's controls can start further macros.
    byId<HTMLButtonElement>("stop").disabled = !byId("downloads").hasChildNodes();
  }

  stop(status?: string): void {
    const { run } = this;
    this.turn++;
    this.run = undefined;
    byId<HTMLButtonElement>("stop").disabled = true;
    if (status) this.messages.setStatus(status);
    if (!run) return;
    run.stop();
    this.offerFiles(run, []);
    this.offerDocument(run, undefined);
  }

  private downloader(label: string, name: string, read: () => Promise<Uint8Array | undefined>): HTMLElement {
    const save = async (): Promise<void> => {
      const content = await read();
      if (content) download(name, content);
      else this.messages.warn(`${name} has been deleted.`);
    };
    const onclick = (): void => void save().catch((error: unknown) => this.messages.fail(error));
    return create(
      "button",
      { className: "download", title: `Download ${name}`, ariaLabel: `Download ${name}`, onclick },
      label,
    );
  }

  private offerDocument(run: DocumentRun, shown: Shown): void {
    const stem = shown?.title.replace(/\.\w+$/, "");
    const formats = shown ? FORMATS[shown.kind] : [];
    byId("title").textContent = shown?.title ?? "";
    byId("downloads").replaceChildren(
      ...formats.map((type) => this.downloader(`.${type}`, `${stem}.${type}`, () => run.save(type))),
    );
    byId("result").classList.toggle("has-document", shown !== undefined);
    this.showPane();
  }

  private offerFiles(run: DocumentRun, paths: readonly string[]): void {
    const read = async (path: string): Promise<Uint8Array | undefined> => (await run.readFiles()).get(path);
    byId("written").replaceChildren(...paths.map((path) => this.downloader(path, path, () => read(path))));
    this.showPane();
  }

  private showPane(): void {
    byId("result").hidden = !byId("downloads").hasChildNodes() && !byId("written").hasChildNodes();
  }
}
