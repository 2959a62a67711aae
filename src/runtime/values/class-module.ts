import { CompiledObject } from "./compiled-object.ts";
import type { MemberTable } from "./member-table.ts";
import { type Described, tableOf } from "./record.ts";

export type ModuleClass = (new () => BasicClass) & Described;

/** An instance of a class module. */
export class BasicClass extends CompiledObject {
  /** Kept once the instance is in use. */
  #table: MemberTable | undefined;

  /** LibreOffice runs `Class_Initialize` when a member is first looked up, not when the instance is made. */
  $table(): MemberTable {
    if (!this.#table) {
      this.#table = tableOf(this.constructor as ModuleClass);
      if (this.#table.find("Class_Initialize")) this.$call("Class_Initialize", []);
    }
    return this.#table;
  }

  /** The instance, for direct use of its members. */
  $ready(): this {
    if (!this.#table) this.$table();
    return this;
  }

  override $className(): string {
    return (this.constructor as ModuleClass).$name;
  }

  override $is(className: string): boolean {
    const interfaces = (this.constructor as ModuleClass).$implements ?? [];
    return super.$is(className) || interfaces.some((name) => name.toLowerCase() === className.toLowerCase());
  }
}

const defaultInstances = /* @__PURE__ */ new WeakMap<ModuleClass, BasicClass>();

/** What the name of a class module stands for where it is used as an object. */
export function defaultInstance(type: ModuleClass): BasicClass {
  if (!defaultInstances.has(type)) defaultInstances.set(type, new type());
  return defaultInstances.get(type)!;
}
