import { Mailbox } from "../mailbox.ts";
import type { Envelope, Questions, ToPage, ToWorker } from "../protocol.ts";

/** How far the worker may run ahead of the page, in lines of output or their like. */
const LONGEST_BACKLOG = 2000;

/** The worker's end. Messages from the page wait until the macro is idle, as a window's events do. */
export class WorkerChannel {
  /** Called before the worker blocks, to bring the page up to date. */
  readonly beforeBlocking = new Set<() => void>();
  private readonly mailbox: Mailbox;
  private readonly handlers = new Map<keyof ToWorker, (body: never) => void>();
  private readonly inbox: Envelope<ToWorker>[] = [];
  private readonly decoder = new TextDecoder();
  private unfinished = "";
  private backlog = 0;

  constructor(buffer: SharedArrayBuffer) {
    this.mailbox = new Mailbox(buffer);
  }

  send<Kind extends keyof ToPage>(kind: Kind, body: ToPage[Kind]): void {
    postMessage({ starbasic: kind, body });
  }

  /** For what a loop can send faster than a page takes it, which would leave the page no time even for Stop. */
  sendPaced<Kind extends keyof ToPage>(kind: Kind, body: ToPage[Kind], weight = 1): void {
    this.send(kind, body);
    this.backlog += weight;
    if (this.backlog < LONGEST_BACKLOG) return;
    this.backlog = 0;
    this.send("catchUp", undefined);
    this.waitFor("caughtUp");
  }

  on<Kind extends keyof ToWorker>(kind: Kind, handler: (body: ToWorker[Kind]) => void): void {
    this.handlers.set(kind, handler);
  }

  private receive(milliseconds: number): void {
    const taken = this.mailbox.take(milliseconds);
    if (!taken) return;
    this.send("taken", undefined);
    this.unfinished += this.decoder.decode(taken.piece, { stream: taken.continues });
    if (taken.continues) return;
    for (const message of JSON.parse(this.unfinished) as Envelope<ToWorker>[]) this.inbox.push(message);
    this.unfinished = "";
  }

  /** Handles one message, for which it blocks up to `milliseconds`. Tells whether there was one. */
  handleNext(milliseconds: number): boolean {
    if (this.inbox.length === 0 && milliseconds > 0) for (const action of this.beforeBlocking) action();
    if (this.inbox.length === 0) this.receive(milliseconds);
    const message = this.inbox.shift();
    if (message) this.handlers.get(message.starbasic)?.(message.body as never);
    return message !== undefined;
  }

  /** Blocks until the page answers. Other messages keep their place. */
  ask<Kind extends keyof Questions>(kind: Kind, details: Questions[Kind][0]): Questions[Kind][1] {
    for (const action of this.beforeBlocking) action();
    this.send("question", { kind, details });
    return this.waitFor("answer").value as never;
  }

  private waitFor<Kind extends keyof ToWorker>(kind: Kind): ToWorker[Kind] {
    for (;;) {
      this.receive(Infinity);
      const position = this.inbox.findIndex(({ starbasic }) => starbasic === kind);
      if (position >= 0) return this.inbox.splice(position, 1)[0]!.body as ToWorker[Kind];
    }
  }
}
