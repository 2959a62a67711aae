import type { BuiltIn, BuiltInConstant } from "../../runtime/library/declaration.ts";
import { builtInConstants, builtIns } from "../../runtime/library/table.ts";
import type { Program } from "../program.ts";
import type { EnumType, Library, MemberSymbol, Module, RecordType } from "../symbols.ts";

const byName = <Entry extends { name: string }>(entries: readonly Entry[]): Map<string, Entry> =>
  new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));

const builtInsByName = byName(builtIns);
const constantsByName = byName(builtInConstants);

export function findBuiltIn(key: string): BuiltIn | undefined {
  return builtInsByName.get(key);
}

export function findBuiltInConstant(key: string, { options }: Module): BuiltInConstant | undefined {
  const constant = constantsByName.get(key);
  return constant?.dialect === undefined || options[constant.dialect] ? constant : undefined;
}

interface Entry<Symbol> {
  readonly module: Module;
  readonly symbol: Symbol;
}

/** Finds the nearest of the symbols that go by one name: one in the same library, or else the first. */
class NameIndex<Symbol> {
  private readonly entries = new Map<string, Entry<Symbol>[]>();

  add(key: string, module: Module, symbol: Symbol): void {
    const entries = this.entries.get(key);
    if (entries) entries.push({ module, symbol });
    else this.entries.set(key, [{ module, symbol }]);
  }

  remove(key: string, symbol: Symbol): void {
    const others = this.entries.get(key)?.filter((entry) => entry.symbol !== symbol) ?? [];
    if (others.length > 0) this.entries.set(key, others);
    else this.entries.delete(key);
  }

  find(key: string, from: Library, accepts?: (symbol: Symbol) => boolean): Symbol | undefined {
    let farther: Symbol | undefined;
    for (const { module, symbol } of this.entries.get(key) ?? []) {
      if (accepts && !accepts(symbol)) continue;
      if (module.library === from) return symbol;
      farther ??= symbol;
    }
    return farther;
  }

  names(): Iterable<Symbol> {
    return [...this.entries.values()].map((entries) => entries[0]!.symbol);
  }
}

/** The names that every module can see. */
export class ProgramScope {
  readonly program: Program;
  readonly members = new NameIndex<MemberSymbol>();
  readonly types = new NameIndex<RecordType | EnumType>();
  readonly modules = new NameIndex<Module>();
  /** Whether compatibility can be turned on while a plain module runs. */
  readonly switchesCompatibility: boolean;

  /** The program that this one joins while that runs. */
  readonly running: ProgramScope | undefined;

  constructor(program: Program, running?: ProgramScope) {
    this.program = program;
    this.running = running;
    for (const module of program.modules) this.modules.add(module.name.toLowerCase(), module, module);
    this.switchesCompatibility = program.modules.some(({ source }) => /\bCompatibilityMode\b/i.test(source.source));
  }

  library(key: string): Library | undefined {
    return this.program.libraries.find((library) => library.name.toLowerCase() === key);
  }
}
