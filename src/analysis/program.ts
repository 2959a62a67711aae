import type { Message, Problem, Span } from "../diagnostics/diagnostic.ts";
import { LineIndex } from "../diagnostics/line-index.ts";
import type { ModuleTextUse } from "./module-text.ts";
import type { Library, Module, Procedure, Variable } from "./symbols.ts";

/** All the libraries that are compiled together, and what is known of them as a whole. */
export class Program {
  readonly libraries: Library[] = [];
  readonly problems = new Map<Module, Problem[]>();
  /** The runtime exports that the program calls. */
  readonly runtimeCalls = new Set<string>();
  /** The names, in lower case, that stand after a full stop and are looked up at run time. */
  readonly memberNames = new Set<string>();
  usesUno = false;
  moduleText: ModuleTextUse = "none";
  /** Something can tell an Integer from a Double among the elements, fields and items of objects. */
  heapSubtypeObserved = false;
  private readonly lineIndexes = new Map<Module, LineIndex>();
  private lateBound: Map<string, Procedure[]> | undefined;

  get modules(): Module[] {
    return this.libraries.flatMap((library) => library.modules);
  }

  get code(): Procedure[] {
    return this.modules.flatMap((module) => module.code);
  }

  get variables(): Variable[] {
    const ofProcedures = this.code.flatMap(({ parameters, locals, result }) => [
      ...parameters,
      ...locals,
      ...(result ? [result] : []),
    ]);
    return [...this.modules.flatMap((module) => module.variables), ...ofProcedures];
  }

  get hasErrors(): boolean {
    return [...this.problems.values()].some((problems) => problems.some(({ severity }) => severity === "error"));
  }

  report(module: Module, span: Span, message: Message): void {
    const problems = this.problems.get(module) ?? [];
    this.problems.set(module, problems);
    problems.push({ ...message, span: { start: span.start, end: span.end } });
  }

  lines(module: Module): LineIndex {
    let index = this.lineIndexes.get(module);
    if (!index) this.lineIndexes.set(module, (index = new LineIndex(module.source.source)));
    return index;
  }

  lineOf(module: Module, span: Span): number {
    return this.lines(module).position(span.start).line;
  }

  /** Whether a member of this name may be looked up at run time. `Figure_Area` also answers to `Area`. */
  mayLookUp(name: string): boolean {
    const key = name.toLowerCase();
    const computesNames = this.usesUno || this.runtimeCalls.has("CallByName");
    return computesNames || this.memberNames.has(key) || this.memberNames.has(key.slice(key.indexOf("_") + 1));
  }

  /** The procedures that `object.name` may run. Complete once all code is bound. */
  proceduresNamed(name: string): readonly Procedure[] {
    if (!this.lateBound) {
      this.lateBound = new Map();
      for (const procedure of this.modules.flatMap((module) => (module.isLateBound ? module.procedures : []))) {
        const key = procedure.name.toLowerCase();
        for (const alias of new Set([key, key.slice(key.indexOf("_") + 1)])) {
          this.lateBound.set(alias, [...(this.lateBound.get(alias) ?? []), procedure]);
        }
      }
    }
    return this.lateBound.get(name.toLowerCase()) ?? [];
  }
}
