import { Mailbox } from "../mailbox.ts";
import type { Envelope, Questions, ToPage, ToWorker } from "../protocol.ts";

type Answerer<Kind extends keyof Questions> = (details: Questions[Kind][0]) => Promise<Questions[Kind][1]>;

/** The page's end. It passes over messages that are not starbasic's, so the worker may send its own. */
export class PageChannel {
  readonly mailbox = new Mailbox();
  private readonly handlers = new Map<keyof ToPage, (body: never) => void>();
  private readonly answerers = new Map<keyof Questions, (details: never) => Promise<unknown>>();
  private readonly outbox: Envelope<ToWorker>[] = [];
  private unsent: Uint8Array = new Uint8Array();
  private isFree = true;

  /** `fail` gets what a handler throws. After `signal`, nothing more is handled. */
  constructor(worker: Worker, signal: AbortSignal, fail: (error: unknown) => void) {
    const receive = ({ data }: MessageEvent<Envelope<ToPage> | null>): void => {
      try {
        if (data) this.handlers.get(data.starbasic)?.(data.body as never);
      } catch (error) {
        fail(error);
      }
    };
    worker.addEventListener("message", receive, { signal });
    this.on("taken", () => {
      this.isFree = true;
      this.deliver();
    });
    // After a timer, so that the page draws and takes clicks in between.
    this.on("catchUp", () => setTimeout(() => this.send("caughtUp", null)));
    this.on("question", ({ kind, details }) => {
      this.answerers.get(kind)!(details as never).then((value) => this.send("answer", { value }), fail);
    });
  }

  on<Kind extends keyof ToPage>(kind: Kind, handler: (body: ToPage[Kind]) => void): void {
    this.handlers.set(kind, handler);
  }

  answer<Kind extends keyof Questions>(kind: Kind, answerer: Answerer<Kind>): void {
    this.answerers.set(kind, answerer);
  }

  send<Kind extends keyof ToWorker>(kind: Kind, body: ToWorker[Kind]): void {
    this.outbox.push({ starbasic: kind, body } as Envelope<ToWorker>);
    this.deliver();
  }

  private deliver(): void {
    if (!this.isFree) return;
    if (this.unsent.length === 0 && this.outbox.length > 0) {
      this.unsent = new TextEncoder().encode(JSON.stringify(this.outbox.splice(0)));
    }
    if (this.unsent.length === 0) return;
    this.isFree = false;
    this.unsent = this.mailbox.put(this.unsent);
  }
}
