import { currentHost } from "../../host/current.ts";
import { SECONDS_PER_DAY } from "../../locale/calendar.ts";
import { ErrorCode, raise } from "../../values/errors.ts";
import { Now } from "./clock.ts";

const MILLISECONDS_BETWEEN_EVENTS = 20;
const idleActions = /* @__PURE__ */ new Set<() => void>();

/** Runs `action` at each `DoEvents` and throughout each `Wait`, to deliver queued events. The result stops that. */
export function onIdle(action: () => void): () => void {
  idleActions.add(action);
  return () => void idleActions.delete(action);
}

export function DoEvents(): number {
  for (const action of [...idleActions]) action();
  return 0;
}

export function Wait(milliseconds: number): void {
  if (milliseconds < 0) raise(ErrorCode.InvalidCall, undefined, "The time to wait for is in the past.");
  DoEvents();
  // The time is counted, not read from the clock, which a host may have stopped.
  for (let left = milliseconds; left > 0;) {
    const step = idleActions.size > 0 ? Math.min(left, MILLISECONDS_BETWEEN_EVENTS) : left;
    currentHost().wait(step);
    left -= step;
    DoEvents();
  }
}

export function WaitUntil(time: number): void {
  Wait(Math.round((time - Now()) * SECONDS_PER_DAY * 1000));
}
