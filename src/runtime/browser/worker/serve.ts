import { setHost } from "../../host/current.ts";
import type { Host } from "../../host/host.ts";
import { onIdle } from "../../library/system/waiting.ts";
import { reset } from "../../session.ts";
import { BasicError } from "../../values/errors.ts";
import type { Failure, Start } from "../protocol.ts";
import { WorkerChannel } from "./channel.ts";
import { DialogMirror } from "./dialogs.ts";
import { WorkerFiles } from "./files.ts";

export function hostFor(channel: WorkerChannel, files: WorkerFiles): Partial<Host> {
  const dialogs = new DialogMirror(channel);
  onIdle(() => {
    while (channel.handleNext(0));
    dialogs.settleIfDue();
  });
  return {
    files: files.memory,
    messageBox: (text, options, title) => channel.ask("messageBox", { text, options, title }),
    inputBox: (prompt, title, defaultText) => channel.ask("inputBox", { prompt, title, defaultText }),
    pickFiles: (request) => files.pickFiles(request),
    pickFolder: (request) => files.pickFolder(request),
    output: (text) => channel.sendPaced("output", text),
    warn: (message) => channel.sendPaced("warning", message),
    drawDialog: (dialog) => dialogs.draw(dialog),
    runDialog(dialog) {
      while (dialog.isModal && dialog.isOpen) {
        channel.handleNext(Infinity);
        files.offerDownloads();
      }
    },
    wait(milliseconds) {
      const end = performance.now() + milliseconds;
      for (let left = milliseconds; left > 0; left = end - performance.now()) channel.handleNext(left);
    },
  };
}

export function findEntry(macros: object, entry: string): (...args: readonly unknown[]) => unknown {
  let found: unknown = macros;
  for (const part of entry.split(".")) {
    const members = Object.entries(found as object);
    found = (members.find(([name]) => name === part) ??
      members.find(([name]) => name.toLowerCase() === part.toLowerCase()))?.[1];
    if (!found)
      throw new Error(`The worker serves no macro ${entry}; it has ${members.map(([name]) => name).join(", ")}.`);
  }
  if (typeof found !== "function") throw new Error(`${entry} is not a procedure.`);
  return found as (...args: readonly unknown[]) => unknown;
}

export function failureOf(thrown: unknown): Failure {
  const { name, message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
  if (!(thrown instanceof BasicError)) return { name, message, stack };
  return { name, message, stack, basic: { number: thrown.number, hint: thrown.hint, frames: thrown.frames } };
}

async function run(start: Start, macros: object | Promise<object>, parts: Partial<Host>): Promise<void> {
  const channel = new WorkerChannel(start.mailbox);
  let files: WorkerFiles | undefined;
  const finish = (outcome: { value?: unknown; failure?: Failure }): void => {
    reset();
    files?.offerDownloads();
    channel.send("finished", { ...outcome, files: files?.contents() ?? new Map<string, Uint8Array>() });
  };
  try {
    files = new WorkerFiles(channel, start.files);
    setHost({ locale: start.locale, ...hostFor(channel, files), ...parts });
    finish({ value: await findEntry(await macros, start.entry)(...start.args) });
  } catch (thrown) {
    finish({ failure: failureOf(thrown) });
  }
}

export function onStart(action: (start: Start) => void): void {
  addEventListener("message", ({ data }: MessageEvent<Partial<Start> | null>) => {
    if (data?.starbasic === "start") action(data as Start);
  });
}

/**
 * Lets the page's `runMacro` start one of `macros`, which is usually a Basic module's namespace. Call it before any
 * top-level `await` of the worker's script. `host` replaces parts of the host that talks to the page.
 */
export function serveMacros(macros: object | Promise<object>, host: Partial<Host> = {}): void {
  onStart((start) => void run(start, macros, host));
}
