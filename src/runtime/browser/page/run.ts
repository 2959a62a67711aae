import { createBrowserHost } from "../../host/browser-host.ts";
import { BasicError } from "../../values/errors.ts";
import type { Failure, Start } from "../protocol.ts";
import { PageChannel } from "./channel.ts";
import { DialogWindow } from "./dialog-window.ts";
import { NOT_ISOLATED } from "./isolation.ts";
import { download, pickFiles, pickFolder } from "./pickers.ts";
import { inputBox, messageBox } from "./prompts.ts";
import { Screen } from "./screen.ts";

export interface RunOptions {
  /** `Main` if left out. `Module.Procedure` also works where the worker serves a program's index. */
  readonly entry?: string;
  /** They must survive a structured clone, as must the result. */
  readonly args?: readonly unknown[];
  /** A BCP 47 tag; `en-US` if left out. */
  readonly locale?: string;
  /** What the macro finds in its files, by path. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Gets what `Print` writes, in place of the console. */
  readonly onOutput?: (text: string) => void;
  readonly onWarning?: (message: string) => void;
}

export interface MacroRun {
  /** Rejects with a `BasicError` if the macro fails, and with an `AbortError` if it is stopped. */
  readonly result: Promise<unknown>;
  /** The files in the working directory by their relative paths, once the macro has ended by itself. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** Ends the macro at once, whatever it is doing, and closes its dialogs. */
  stop(this: void): void;
}

export function errorOf({ name, message, stack, basic }: Failure): Error {
  if (!basic) return Object.assign(new Error(message), { name, stack });
  return Object.assign(new BasicError(basic.number, message), { hint: basic.hint, frames: basic.frames, stack });
}

function showDialogs(channel: PageChannel, screen: Screen): void {
  const windows = new Map<number, DialogWindow>();
  let serial = 0;
  channel.on("dialog", (frame) => {
    const window = frame.state.id;
    if (!windows.has(window)) {
      const view = new DialogWindow(screen, frame.state, (control, action) => {
        channel.send("action", { serial: ++serial, window, control, action });
        return serial;
      });
      windows.set(window, view);
    }
    windows.get(window)!.update(frame);
  });
  channel.on("dialogClosed", ({ window }) => {
    windows.get(window)?.close();
    windows.delete(window);
  });
}

/** What a run shares with whoever shows more than its dialogs. `signal` tells of the worker's end. */
export interface Connection {
  readonly channel: PageChannel;
  readonly screen: Screen;
  readonly signal: AbortSignal;
}

/** With `extend`, the worker outlives its macro. */
export function launch(
  worker: Worker,
  options: RunOptions & { readonly document?: string },
  extend?: (connection: Connection) => void,
): MacroRun & { readonly signal: AbortSignal } {
  const ending = new AbortController();
  const written = new Map<string, Uint8Array>();
  const stop = (): void => ending.abort(new DOMException("The macro was stopped.", "AbortError"));
  ending.signal.addEventListener("abort", () => worker.terminate());

  const fail = (error: unknown): void => ending.abort(error);
  const start = (resolve: (value: unknown) => void, reject: (error: Error) => void): void => {
    if (!globalThis.crossOriginIsolated) throw new Error(NOT_ISOLATED);
    const channel = new PageChannel(worker, ending.signal, fail);
    const screen = new Screen(ending.signal, stop);
    const fallback = createBrowserHost();
    showDialogs(channel, screen);
    channel.answer("messageBox", (details) => messageBox(screen, details));
    channel.answer("inputBox", (details) => inputBox(screen, details));
    channel.answer("pickFiles", (details) => pickFiles(screen, details));
    channel.answer("pickFolder", (details) => pickFolder(screen, details));
    channel.on("output", options.onOutput ?? ((text) => fallback.output(text)));
    channel.on("warning", options.onWarning ?? ((message) => fallback.warn(message)));
    channel.on("download", download);
    channel.on("finished", ({ value, failure, files }) => {
      for (const [path, content] of files) written.set(path, content);
      if (failure) reject(errorOf(failure));
      else resolve(value);
      if (!extend) ending.abort();
    });
    extend?.({ channel, screen, signal: ending.signal });
    worker.addEventListener("error", ({ message }) => fail(new Error(message || "The macro's worker did not load.")));
    const { entry = "Main", args = [], locale, files = {} } = options;
    worker.postMessage({
      starbasic: "start",
      mailbox: channel.mailbox.buffer,
      entry,
      document: options.document,
      args,
      locale,
      files,
    } satisfies Start);
  };

  const result = new Promise((resolve, reject) => {
    ending.signal.addEventListener("abort", () => reject(ending.signal.reason as Error));
    try {
      start(resolve, reject);
    } catch (error) {
      fail(error);
    }
  });
  return { result, files: written, stop, signal: ending.signal };
}

/** Starts a macro in `worker`, whose script calls `serveMacros`, and shows its dialogs. The worker ends with it. */
export function runMacro(worker: Worker, options: RunOptions = {}): MacroRun {
  const { result, files, stop } = launch(worker, options);
  return { result, files, stop };
}
