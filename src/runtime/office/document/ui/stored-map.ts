import { type UnoDescription, UnoObject } from "../../../uno/kit.ts";

/** Settings that `store` makes lasting, and to which `reload` goes back. */
export abstract class StoredMap<Key, Value> extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: ["ui.XUIConfigurationPersistence", "ui.XUIConfiguration", "lang.XComponent"],
  };
  protected entries: Map<Key, Value>;
  protected stored: ReadonlyMap<Key, Value>;
  private hasChanges = false;

  constructor(stored: ReadonlyMap<Key, Value> = new Map()) {
    super();
    this.stored = stored;
    this.entries = new Map(stored);
  }

  protected put(key: Key, value: Value): void {
    this.entries.set(key, value);
    this.hasChanges = true;
  }

  protected drop(key: Key): void {
    if (this.entries.delete(key)) this.hasChanges = true;
  }

  isModified(): boolean {
    return this.hasChanges;
  }

  isReadOnly(): boolean {
    return false;
  }

  store(): void {
    this.stored = new Map(this.entries);
    this.hasChanges = false;
  }

  reload(): void {
    this.entries = new Map(this.stored);
    this.hasChanges = false;
  }

  reset(): void {
    for (const key of this.entries.keys()) this.drop(key);
  }
}
