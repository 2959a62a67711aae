/** The modules that a running macro has added to a library as text. Each is compiled when it is first called. */
import { ErrorCode, raise } from "../../values/errors.ts";
import { forgetModule } from "../../values/module-object.ts";

export interface InsertedModule {
  readonly library: string;
  readonly name: string;
  readonly source: string;
}

/** Compiles the module and runs its definitions. */
export type ModuleLoader = (module: InsertedModule) => void;

let inserted: InsertedModule[] = [];
const loaded = /* @__PURE__ */ new WeakSet<InsertedModule>();
let loader: ModuleLoader | undefined;

/** Only the command has a compiler at hand: built output holds none, and no `eval`. */
export function setModuleLoader(load: ModuleLoader): void {
  loader = load;
}

/** Without a name, every module of the library. */
export function removeInserted(library: string, name?: string): void {
  const isMeant = (module: InsertedModule): boolean =>
    module.library === library && (name === undefined || module.name === name);
  for (const module of inserted.filter(isMeant)) forgetModule(library, module.name);
  inserted = inserted.filter((module) => !isMeant(module));
}

export function insertModule(module: InsertedModule): void {
  removeInserted(module.library, module.name);
  inserted.push(module);
}

function declares({ source }: InsertedModule, procedure: string): boolean {
  const headers = source.matchAll(/\b(?:Sub|Function|Property\s+Get)[ \t]+\[?([\p{L}\p{N}_]+)/giu);
  return [...headers].some(([, name]) => name!.toLowerCase() === procedure.toLowerCase());
}

/** Loads the inserted modules that have such a procedure, so that text which is only being copied is never compiled. */
export function loadInserted(procedure: string, isWanted: (module: InsertedModule) => boolean): void {
  for (const module of inserted) {
    if (loaded.has(module) || !isWanted(module) || !declares(module, procedure)) continue;
    if (!loader) {
      const detail = `The module ${module.name} was inserted as text, and built output has no compiler.`;
      raise(ErrorCode.NotImplemented, detail, "Use starbasic run, or make the module one of the program's.");
    }
    loader(module);
    loaded.add(module);
  }
}
