/** `index.mjs`: each module as a namespace, each name that is not ambiguous, and what a caller needs of the runtime. */
import type { Program } from "../../analysis/program.ts";
import type { Library } from "../../analysis/symbols.ts";
import { NameScope } from "../names.ts";
import type { GenerateOptions, OfficeArea } from "../options.ts";
import { publicMembers } from "./interface.ts";
import type { Linkage } from "./linkage.ts";
import type { ModuleContext } from "./module-context.ts";

const FOR_CALLERS = ["BasicError", "matrix", "ref", "reset", "setHost"];
/** The built-ins through which a program can reach a document, a dialog or a database. */
const LEADS_TO_OFFICE =
  /^(StarDesktop|This\w+|CreateUnoDialog|CreateUnoService\w*|CreateObject|GetProcessServiceManager|GetDefaultContext|unoName)$/;

export interface IndexParts {
  /** The folder of the index, with its slash; empty at the root. */
  readonly folder: string;
  readonly modules: readonly ModuleContext[];
  /** The libraries that have folders below this one. */
  readonly subfolders: readonly { readonly library: Library; readonly folder: string }[];
}

/** The export statements, which are also valid as a declaration file. */
export function indexExports({ folder, modules, subfolders }: IndexParts, linkage: Linkage): string[] {
  const from = `${folder}index`;
  const offers = modules.map((context) => ({ context, names: publicMembers(context).map(({ name }) => name) }));
  const counts = new Map<string, number>();
  for (const name of offers.flatMap(({ names }) => names)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const isUnique = (name: string): boolean => counts.get(name) === 1;
  const taken = new NameScope("properties", [...counts.keys()].filter(isUnique));
  return [
    ...offers.flatMap(({ context, names }) => {
      const specifier = linkage.specifier(from, context.path);
      const isNamedAlready = names.some((name) => isUnique(name) && name === context.module.name);
      const namespace = isNamedAlready ? [] : [linkage.exportNamespace(specifier, taken.take(context.module.name))];
      return [...namespace, ...linkage.reExport(specifier, names.filter(isUnique))];
    }),
    ...subfolders.map(({ library, folder: below }) =>
      linkage.exportNamespace(linkage.specifier(from, `${below}index`), taken.take(library.name)),
    ),
    ...linkage.reExport(
      linkage.runtime,
      FOR_CALLERS.filter((name) => !taken.has(name)),
    ),
  ];
}

function installOffice(program: Program, linkage: Linkage, areas: readonly OfficeArea[] | undefined): string[] {
  if (!areas && ![...program.runtimeCalls].some((name) => LEADS_TO_OFFICE.test(name))) return [];
  const installers = (areas ?? ["office"]).map((area) => `install${area[0]!.toUpperCase()}${area.slice(1)}`);
  return [
    linkage.import(
      `${linkage.runtime}/office`,
      installers.map((name) => [name, name]),
    ),
    ...installers.map((name) => `${name}();`),
  ];
}

/** Only a program that may read its own modules carries their text. */
function moduleSources({ moduleText, modules }: Program, linkage: Linkage): string[] {
  if (moduleText === "none") return [];
  return [
    linkage.import(`${linkage.runtime}/uno`, [["defineSource", "defineSource"]]),
    ...modules.map(({ library, name, source }) => {
      const args = [library.name, name, source.source].map((text) => JSON.stringify(text));
      return `defineSource(${args.join(", ")});`;
    }),
  ];
}

/** What the root index of a program that uses UNO does when it is loaded. */
export function unoSetUp(program: Program, linkage: Linkage, options: GenerateOptions): string[] {
  if (!program.usesUno) return [];
  const definitions = program.libraries.map(({ name, dialogs, dialogStrings }) => {
    const pairs = dialogs.map((dialog) => `  ${JSON.stringify([dialog.name, dialog.xml])},\n`).join("");
    const strings = dialogStrings ? `, ${JSON.stringify(dialogStrings, undefined, 2)}` : "";
    return `defineLibrary(${JSON.stringify(name)}${pairs === "" ? "" : `, [\n${pairs}]${strings}`});`;
  });
  return [
    "",
    linkage.import(linkage.runtime, [["defineLibrary", "defineLibrary"]]),
    ...installOffice(program, linkage, options.office),
    ...definitions,
    ...moduleSources(program, linkage),
  ];
}
