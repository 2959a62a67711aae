import type { ShownDocument } from "../../document-state.ts";
import type { Request } from "../../protocol.ts";
import { create } from "../dom.ts";
import { messageBox } from "../prompts.ts";
import { type Connection, errorOf, launch, type MacroRun, type RunOptions } from "../run.ts";
import { DocumentWindow } from "./document-window.ts";
import { startShow } from "./slide-show.ts";
import { adoptDocumentStyles } from "./styles.ts";

const STOP_ICON = 16;

export interface ShowOptions extends RunOptions {
  /** What to open as `ThisComponent`: a path among `files`, or such as `private:factory/scalc`. */
  readonly document?: string;
  /** The macro to run first. None if left out. */
  readonly entry?: string;
  /** Hears which document is shown, whenever that changes. */
  readonly onShow?: (document: ShownDocument | undefined) => void;
  /** Gets the errors of what a person starts in the document, in place of a message box. */
  readonly onError?: (error: Error) => void;
}

/** `result` and `files` are those of the entry. The worker lives on until `stop`, which also removes the document. */
export interface DocumentRun extends MacroRun {
  /** Resolves once the worker has ended, whatever ended it. */
  readonly ended: Promise<void>;
  /** The shown document as it is now. `format` is an extension or a filter's name; ODF if left out. */
  save(format?: string): Promise<Uint8Array>;
  /** The files in the working directory as they are now. */
  readFiles(): Promise<ReadonlyMap<string, Uint8Array>>;
}

function drawDocuments({ channel, screen }: Connection, root: ShadowRoot, { onShow }: ShowOptions): void {
  let window: DocumentWindow | undefined;
  let [serial, title] = [0, ""];
  channel.on("document", (frame) => {
    const isNew = window?.id !== frame?.id;
    if (isNew) {
      window?.element.remove();
      window =
        frame &&
        new DocumentWindow(frame, screen, (action) => {
          channel.send("documentAction", { serial: ++serial, document: frame.id, action });
          return serial;
        });
      if (window) root.append(window.element);
    }
    // First, as the page may make room for it.
    if (isNew || title !== frame?.title) onShow?.(frame && { title: frame.title, kind: frame.kind });
    title = frame?.title ?? "";
    if (frame) screen.quietly(() => window!.update(frame));
  });
}

function playShows({ channel, signal }: Connection): void {
  const host = document.body.appendChild(create("div", { className: "starbasic-slide-show" }));
  const root = host.attachShadow({ mode: "open" });
  let close: (() => void) | undefined;
  adoptDocumentStyles(root);
  host.style.display = "contents";
  channel.on("show", (state) => {
    close?.();
    close = state && startShow(root, state, () => channel.send("showEnded", null));
  });
  signal.addEventListener("abort", () => {
    close?.();
    host.remove();
  });
}

function requester({ channel, signal }: Connection): (request: Request) => Promise<unknown> {
  const waiting = new Map<number, { resolve(value: unknown): void; reject(error: unknown): void }>();
  let serial = 0;
  channel.on("reply", ({ serial, value, failure }) => {
    if (failure) waiting.get(serial)!.reject(errorOf(failure));
    else waiting.get(serial)!.resolve(value);
    waiting.delete(serial);
  });
  signal.addEventListener("abort", () => waiting.forEach((promise) => promise.reject(signal.reason)));
  return (request) =>
    new Promise((resolve, reject) => {
      signal.throwIfAborted();
      waiting.set(++serial, { resolve, reject });
      channel.send("request", { serial, request });
    });
}

/** Shows the current document of `worker`, whose script calls `serveDocuments`, in `container`, with its forms live. */
export function showDocument(worker: Worker, container: Element, options: ShowOptions = {}): DocumentRun {
  let ask: ((request: Request) => Promise<unknown>) | undefined;
  const { signal, ...run } = launch(worker, { ...options, entry: options.entry ?? "" }, (connection) => {
    const { channel, screen, signal } = connection;
    const host = container.appendChild(create("div", { className: "starbasic-document" }));
    const root = host.attachShadow({ mode: "open" });
    const tell = ({ message }: Error): void =>
      void messageBox(screen, { text: message, options: STOP_ICON, title: "Error" });
    adoptDocumentStyles(root);
    drawDocuments(connection, root, options);
    playShows(connection);
    ask = requester(connection);
    channel.on("failure", (failure) => (options.onError ?? tell)(errorOf(failure)));
    signal.addEventListener("abort", () => host.remove());
  });
  const request = <Value>(details: Request): Promise<Value> => (ask?.(details) ?? run.result) as Promise<Value>;
  return {
    ...run,
    ended: new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener("abort", () => resolve()))),
    save: (format = "") => request({ type: "save", format }),
    readFiles: () => request({ type: "files" }),
  };
}
