/** Synchronous use of the standard descriptors, which also spares a short run the loading of Node's streams. */
import { fstatSync, readSync, writeSync } from "node:fs";
import { Halt } from "../../values/errors.ts";
import { sleep } from "../sleep.ts";
import { systemCall, systemCode } from "./system-errors.ts";

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
export const STANDARD_ERROR = 2;
const LINE_FEED = 10;

/** Another process may have made a shared descriptor non-blocking. Gives undefined if the other end is gone. */
function transfer(attempt: () => number, pause: number): number | undefined {
  return systemCall(() => {
    for (;;) {
      try {
        return attempt();
      } catch (thrown) {
        const code = systemCode(thrown) ?? "";
        if (["EPIPE", "ECONNRESET", "EOF", "EBADF"].includes(code)) return undefined;
        if (code !== "EAGAIN" && code !== "EINTR") throw thrown;
        sleep(pause);
      }
    }
  });
}

/** When the reader of standard output has gone, as `head` does, the macro ends as it would at `End`. */
export function writeText(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    const count = transfer(() => writeSync(descriptor, bytes, done), 1);
    if (count === undefined && descriptor === STANDARD_OUTPUT) throw new Halt("Standard output was closed.");
    done += count ?? bytes.length;
  }
}

let unread: Buffer | undefined;

/** A line of standard input without its ending, or undefined when there is no more. */
export function readLine(): string | undefined {
  unread ??= Buffer.alloc(0);
  while (!unread.includes(LINE_FEED)) {
    const block = Buffer.allocUnsafe(65_536);
    const count = transfer(() => readSync(STANDARD_INPUT, block), 10);
    if (!count) break;
    unread = Buffer.concat([unread, block.subarray(0, count)]);
  }
  if (unread.length === 0) return undefined;
  const length = unread.indexOf(LINE_FEED) + 1 || unread.length;
  const line = unread.toString("utf8", 0, length);
  unread = unread.subarray(length);
  return line.replace(/^\uFEFF|\r?\n$/g, "");
}

export function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(descriptor);
}
