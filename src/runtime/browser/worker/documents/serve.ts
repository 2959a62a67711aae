import { setHost } from "../../../host/current.ts";
import type { Host } from "../../../host/host.ts";
import { enterBasic } from "../../../interop/enter.ts";
import { installOffice, openDocument, saveDocument } from "../../../office/index.ts";
import { reset } from "../../../session.ts";
import type { Failure, Start } from "../../protocol.ts";
import { WorkerChannel } from "../channel.ts";
import { WorkerFiles } from "../files.ts";
import { failureOf, findEntry, hostFor, onStart } from "../serve.ts";
import { DocumentMirror, shownDocument } from "./mirror.ts";

function documentHost(channel: WorkerChannel, mirror: DocumentMirror): Partial<Host> {
  return {
    warn(message) {
      if (!mirror.isDrawing) channel.sendPaced("warning", message);
    },
    slideShows: { start: (show) => mirror.startShow(show), end: () => mirror.endShow() },
  };
}

function save(format: string): Uint8Array | undefined {
  const document = shownDocument();
  if (!document) throw new Error("No document is open.");
  return enterBasic(() => saveDocument(document, format));
}

function answerRequests(channel: WorkerChannel, files: WorkerFiles): void {
  channel.on("request", ({ serial, request }) => {
    try {
      channel.send("reply", { serial, value: request.type === "save" ? save(request.format) : files.contents() });
    } catch (thrown) {
      channel.send("reply", { serial, failure: failureOf(thrown) });
    }
  });
}

async function run(start: Start, macros: object | Promise<object>, parts: Partial<Host>): Promise<never> {
  const channel = new WorkerChannel(start.mailbox);
  const mirror = new DocumentMirror(channel);
  const files = new WorkerFiles(channel, start.files);
  const settle = (): void => {
    reset();
    mirror.bringToLife();
    files.offerDownloads();
  };
  const finish = (outcome: { value?: unknown; failure?: Failure }): void => {
    settle();
    mirror.draw();
    channel.send("finished", { ...outcome, files: files.contents() });
  };
  answerRequests(channel, files);
  try {
    setHost({ locale: start.locale, ...hostFor(channel, files), ...documentHost(channel, mirror), ...parts });
    installOffice();
    const [served, { document, entry, args }] = [await macros, start];
    if (document !== undefined) enterBasic(() => openDocument(document, { asTemplate: false }));
    finish({ value: entry === "" ? undefined : await findEntry(served, entry)(...args) });
  } catch (thrown) {
    finish({ failure: failureOf(thrown) });
  }
  for (;;) {
    channel.handleNext(Infinity);
    // Quick typing is drawn once.
    do settle();
    while (channel.handleNext(0));
  }
}

/** `serveMacros` for the page's `showDocument`. It brings the whole office into the worker's bundle. */
export function serveDocuments(macros: object | Promise<object>, host: Partial<Host> = {}): void {
  onStart((start) => void run(start, macros, host).catch(reportError));
}
