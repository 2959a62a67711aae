import type { UnoValue } from "./values.ts";

type Handlers = Record<string, ((...args: UnoValue[]) => UnoValue) | undefined>;

/** The listeners of one kind on one object. A listener is called like any service: with plain values. */
export class Listeners {
  private listeners: readonly object[] = [];

  get size(): number {
    return this.listeners.length;
  }

  add(listener: object | null): void {
    if (listener) this.listeners = [...this.listeners, listener];
  }

  remove(listener: object | null): void {
    const position = this.listeners.indexOf(listener!);
    if (position >= 0) this.listeners = this.listeners.toSpliced(position, 1);
  }

  /** Calls those that were there at the start, and gives their results. */
  notify(method: string, ...args: UnoValue[]): UnoValue[] {
    return this.listeners.map((listener) => (listener as Handlers)[method]?.(...args));
  }

  /** Tells each that `source` is gone, and forgets them. */
  dispose(source: object): void {
    const { listeners } = this;
    this.listeners = [];
    for (const listener of listeners) (listener as Handlers).disposing?.({ Source: source });
  }
}
