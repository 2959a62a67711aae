import { parse } from "../grammar/parse.ts";
import type { LibrarySource } from "../project/project.ts";
import { bindModule } from "./bind/bind-module.ts";
import { declareMembers, declareTypes } from "./bind/declare.ts";
import { warnOfMissingParts } from "./bind/missing-parts.ts";
import { ProgramScope } from "./bind/program-scope.ts";
import { findArrayOwners } from "./flow/array-owners.ts";
import { findCells } from "./flow/cells.ts";
import { Effects } from "./flow/effects.ts";
import { findInitialReads } from "./flow/initial-values.ts";
import { inferTypes } from "./flow/infer.ts";
import { findObservedSubtypes } from "./flow/observed.ts";
import { findRepeatedProcedures } from "./flow/repeated.ts";
import { analysisMessages } from "./messages.ts";
import { moduleTextUseOf } from "./module-text.ts";
import { Program } from "./program.ts";
import { type Library, Module, type Procedure } from "./symbols.ts";

/** In characters: over fifty times the largest module that LibreOffice ships. */
export const MAXIMUM_MODULE_LENGTH = 20_000_000;

function addLibrary(program: Program, source: LibrarySource): void {
  const { name, offered = false, dialogs = [], dialogStrings } = source;
  const library: Library = { kind: "library", name, offered, dialogs, dialogStrings, modules: [] };
  program.libraries.push(library);
  const names = new Set<string>();
  for (const moduleSource of source.modules) {
    const isTooLong = moduleSource.source.length > MAXIMUM_MODULE_LENGTH;
    const { module: syntax, problems } = parse(isTooLong ? "" : moduleSource.source);
    const module = new Module(moduleSource, library, syntax);
    if (isTooLong) program.report(module, { start: 0, end: 0 }, analysisMessages.moduleTooLong(MAXIMUM_MODULE_LENGTH));
    for (const { span, ...message } of problems) program.report(module, span, message);
    if (names.has(module.name.toLowerCase())) {
      program.report(module, { start: 0, end: 0 }, analysisMessages.duplicateModule(module.name, name));
    }
    names.add(module.name.toLowerCase());
    library.modules.push(module);
  }
}

/** An offered library is compiled only if some string literal is its name, or a script URL leads into it. */
function isNamedIn(library: Library, name: string): boolean {
  const quoted = name.replace(/[^\p{L}\p{N}]/gu, ".");
  const pattern = new RegExp(`"${quoted}"|script:${quoted}\\.`, "iu");
  return library.modules.some(({ source }) => pattern.test(source.source));
}

function addLibraries(program: Program, sources: readonly LibrarySource[]): void {
  for (const source of sources) if (!source.offered) addLibrary(program, source);
  const isNew = ({ name }: LibrarySource): boolean =>
    !program.libraries.some((library) => library.name.toLowerCase() === name.toLowerCase());
  // The list grows as it is walked.
  for (const library of program.libraries) {
    for (const source of sources) if (isNew(source) && isNamedIn(library, source.name)) addLibrary(program, source);
  }
}

/** Runs one step on a module. Only absurdly long chains of operators or branches exhaust the stack. */
export function withinStack(program: Program, module: Module, step: () => void): void {
  try {
    step();
  } catch (error) {
    if ((error as Error).message !== "Maximum call stack size exceeded") throw error;
    program.report(module, { start: 0, end: 0 }, analysisMessages.tooComplex());
  }
}

function declareProgram(sources: readonly LibrarySource[], running?: ProgramScope): ProgramScope {
  const program = new Program();
  addLibraries(program, sources);
  program.moduleText = moduleTextUseOf(program);
  const scope = new ProgramScope(program, running);
  for (const module of program.modules) declareTypes(scope, module);
  for (const module of program.modules) withinStack(program, module, () => declareMembers(scope, module));
  return scope;
}

function bindBodies(scope: ProgramScope): Program {
  const { program } = scope;
  for (const module of program.modules) withinStack(program, module, () => bindModule(scope, module));
  for (const module of program.modules) withinStack(program, module, () => warnOfMissingParts(program, module));
  return program;
}

/** Parses the libraries and binds every name. This finds all the mistakes that there are to find. */
export function bindProgram(sources: readonly LibrarySource[]): Program {
  return bindBodies(declareProgram(sources));
}

/** The same for a module that joins a running program, whose names it can see. */
export function bindInserted(inserted: LibrarySource, running: readonly LibrarySource[]): Program {
  const program = bindBodies(declareProgram([inserted], declareProgram(running)));
  // It is found by name, as scripts are.
  program.usesUno = true;
  return program;
}

export interface FlowOptions {
  /** The only procedure that JavaScript will call. Without it, JavaScript may call any that is not Private. */
  readonly entry?: Procedure | undefined;
  /** False holds every Variant in its general form. The answers are the same, which tests rely on. */
  readonly optimize: boolean;
}

function runFlowAnalyses(program: Program, { entry, optimize }: FlowOptions): Effects {
  for (const procedure of program.modules.flatMap((module) => module.procedures)) {
    procedure.isExposed = entry ? procedure === entry : !procedure.isPrivate;
    procedure.isEntry =
      procedure.isExposed || program.usesUno || (procedure.module.isLateBound && !procedure.isPrivate);
  }
  // An event handler is often run by hand, with no event.
  for (const parameter of entry?.parameters ?? []) parameter.mayBeMissing = true;
  const effects = new Effects(program);
  findCells(program, effects);
  findObservedSubtypes(program, optimize);
  // Not only for speed: an element passed ByRef outlasts the resizing of an array that has one owner.
  findArrayOwners(program);
  if (optimize) {
    for (const procedure of program.code) findInitialReads(procedure);
    findRepeatedProcedures(program, effects);
  }
  inferTypes(program, optimize);
  return effects;
}

/** Works out how each variable must be held. Undefined, with an error reported, if the program is too deeply nested. */
export function analyzeFlow(program: Program, options: FlowOptions): Effects | undefined {
  let effects: Effects | undefined;
  const [largest] = program.modules.toSorted(
    (first, second) => second.source.source.length - first.source.source.length,
  );
  if (!largest) return new Effects(program);
  withinStack(program, largest, () => (effects = runFlowAnalyses(program, options)));
  return effects;
}
