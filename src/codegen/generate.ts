import { withinStack } from "../analysis/analyze.ts";
import type { Effects } from "../analysis/flow/effects.ts";
import type { Program } from "../analysis/program.ts";
import type { Library, Module } from "../analysis/symbols.ts";
import { safeFileName, UniqueNames } from "../project/file-names.ts";
import { emitBody } from "./module/body.ts";
import { writeDeclarations } from "./module/declarations.ts";
import { type IndexParts, indexExports, unoSetUp } from "./module/index-module.ts";
import { emitInterface, type Interface } from "./module/interface.ts";
import { Linkage } from "./module/linkage.ts";
import { type Build, ModuleContext } from "./module/module-context.ts";
import { assemble, print, type Printed, type SourceMap } from "./module/print.ts";
import type { GenerateOptions } from "./options.ts";

export type { SourceMap };

export interface EmittedModule {
  /** From the output folder, with its extension. */
  readonly path: string;
  readonly code: string;
  /** Absent for an index. */
  readonly map?: SourceMap;
  readonly declarations?: string;
  /** Which Basic module it is; absent for an index. */
  readonly origin?: { readonly library: string; readonly module: string };
  /** From the Basic name of each procedure that JavaScript can call, in lower case, to the name of its export. */
  readonly procedures?: ReadonlyMap<string, string>;
}

/** A lone given library lies at the root; any other has a folder. */
function assignFolders({ libraries }: Program): Map<Library, string> {
  const given = libraries.filter(({ offered }) => !offered);
  const names = new UniqueNames(["node_modules"]);
  return new Map(
    libraries.map((library) => [
      library,
      given.length === 1 && library === given[0] ? "" : `${names.take(safeFileName(library.name))}/`,
    ]),
  );
}

function emitIndex(parts: IndexParts, build: Build, linkage: Linkage): EmittedModule {
  const { options, program } = build;
  const lines = [
    "// Compiled by starbasic.",
    ...indexExports(parts, linkage),
    ...(parts.folder === "" ? unoSetUp(program, linkage, options) : []),
  ];
  const declarations =
    options.declarations === false
      ? undefined
      : `${indexExports(parts, new Linkage({ ...options, format: "module" })).join("\n")}\n`;
  return { path: `${parts.folder}index${linkage.extension}`, code: `${lines.join("\n")}\n`, declarations };
}

function emitIndexes(folders: ReadonlyMap<Library, string>, build: Build, linkage: Linkage): EmittedModule[] {
  const modulesIn = (folder: string): ModuleContext[] =>
    [...build.contexts.values()].filter(({ module }) => folders.get(module.library) === folder);
  const subfolders = [...folders]
    .filter(([, folder]) => folder !== "")
    .map(([library, folder]) => ({ library, folder }));
  return [
    ...subfolders.map(({ folder }) =>
      emitIndex({ folder, modules: modulesIn(folder), subfolders: [] }, build, linkage),
    ),
    emitIndex({ folder: "", modules: modulesIn(""), subfolders }, build, linkage),
  ];
}

export function generateProgram(program: Program, effects: Effects, options: GenerateOptions): EmittedModule[] {
  const contexts = new Map<Module, ModuleContext>();
  const build: Build = { program, effects, options, contexts };
  const linkage = new Linkage(options, contexts);
  const folders = assignFolders(program);
  for (const [library, folder] of folders) {
    const names = new UniqueNames(["index"]);
    for (const module of library.modules)
      contexts.set(module, new ModuleContext(build, module, folder + names.take(safeFileName(module.name))));
  }

  // What a module exports is known only once all the others have been emitted.
  const isMapped = options.sourceMaps !== false || options.lines !== "counter";
  const parts = new Map<ModuleContext, [Printed, Interface]>();
  for (const context of contexts.values()) {
    withinStack(program, context.module, () =>
      parts.set(context, [print(emitBody(context), isMapped), emitInterface(context)]),
    );
  }
  const modules = [...parts].map(([context, [body, offered]]): EmittedModule => {
    const { code, map } = assemble(context, linkage, body, offered);
    return {
      path: context.path + linkage.extension,
      code,
      map: options.sourceMaps === false ? undefined : map,
      declarations: options.declarations === false ? undefined : writeDeclarations(context, linkage),
      origin: { library: context.module.library.name, module: context.module.name },
      procedures: offered.procedures,
    };
  });
  return [...modules, ...emitIndexes(folders, build, linkage)];
}
