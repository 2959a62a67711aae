import { CompiledObject } from "./compiled-object.ts";
import { type MemberNotations, MemberTable } from "./member-table.ts";
import type { RecordTypes } from "./signature.ts";

/** A module as a value, and as scripts, listeners and cell formulas find it. */
export class BasicModule extends CompiledObject {
  readonly library: string;
  readonly name: string;
  private readonly notations: MemberNotations;
  private readonly holder: Record<string, unknown> = {};
  private readonly records: RecordTypes | undefined;
  private table: MemberTable | undefined;

  constructor(library: string, name: string, members: ModuleMembers, records?: RecordTypes) {
    super();
    this.library = library;
    this.name = name;
    this.records = records;
    const entries = Object.entries(members);
    this.notations = Object.fromEntries(entries.map(([key, [, notation]]) => [key, notation]));
    for (const [key, [value]] of entries) this.holder[key] = value;
  }

  $table(): MemberTable {
    return (this.table ??= new MemberTable(this.notations, this.records));
  }

  protected override $holder(): Record<string, unknown> {
    return this.holder;
  }

  override $className(): string {
    return this.name;
  }
}

/** Each procedure or cell, with its notation. */
export type ModuleMembers = Readonly<Record<string, readonly [value: unknown, notation: string]>>;

export interface BasicLibrary {
  readonly name: string;
  readonly modules: BasicModule[];
  /** The XML of each dialog, by its name. */
  readonly dialogs: Map<string, string>;
  /** The files of the dialogs' localised strings: their text by their name. */
  dialogStrings?: Readonly<Record<string, string>> | undefined;
}

const libraries: BasicLibrary[] = [];

/** The libraries of the running program. Only a program that uses UNO, or a module as a value, lists them. */
export function compiledLibraries(): readonly BasicLibrary[] {
  return libraries;
}

function libraryNamed(name: string): BasicLibrary {
  let library = libraries.find((candidate) => candidate.name === name);
  if (!library) libraries.push((library = { name, modules: [], dialogs: new Map() }));
  return library;
}

export function defineLibrary(
  name: string,
  dialogs: readonly (readonly [name: string, xml: string])[] = [],
  dialogStrings?: BasicLibrary["dialogStrings"],
): void {
  const library = libraryNamed(name);
  library.dialogStrings = dialogStrings;
  for (const [dialog, xml] of dialogs) library.dialogs.set(dialog, xml);
}

export function forgetModule(library: string, name: string): void {
  const modules = libraries.find((candidate) => candidate.name === library)?.modules ?? [];
  const position = modules.findIndex((candidate) => candidate.name === name);
  if (position >= 0) modules.splice(position, 1);
}

/** A module that is loaded again, as after an edit, takes the place of its earlier self. */
export function defineModule(
  library: string,
  name: string,
  members: ModuleMembers,
  records?: RecordTypes,
): BasicModule {
  const module = new BasicModule(library, name, members, records);
  const { modules } = libraryNamed(library);
  const earlier = modules.findIndex((candidate) => candidate.name === name);
  modules[earlier < 0 ? modules.length : earlier] = module;
  return module;
}
