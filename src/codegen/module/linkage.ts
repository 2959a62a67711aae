/** Import and export statements, as an ES module or as CommonJS writes them. Every name here is a safe identifier. */
import type { Module } from "../../analysis/symbols.ts";
import type { GenerateOptions } from "../options.ts";

const LINE_LENGTH = 120;

/** Pairs of the name outside and the name inside. */
export type Bindings = Iterable<readonly [outer: string, local: string]>;

/** Where each module is written. */
type Places = ReadonlyMap<Module, { readonly path: string }>;

function braced(before: string, items: readonly string[], after: string): string {
  const line = `${before}{ ${items.join(", ")} }${after}`;
  if (line.length <= LINE_LENGTH) return line;
  const lines = [" "];
  for (const item of items) {
    if (lines.at(-1)!.length + item.length + 2 > LINE_LENGTH) lines.push(" ");
    lines[lines.length - 1] += ` ${item},`;
  }
  return `${before}{\n${lines.join("\n")}\n}${after}`;
}

export class Linkage {
  readonly isCommonJs: boolean;
  readonly extension: string;
  readonly runtime: string;
  private readonly customSpecifier: GenerateOptions["specifier"];
  private readonly places: Places;

  constructor({ format, runtime = "starbasic/runtime", specifier }: GenerateOptions, places: Places = new Map()) {
    this.customSpecifier = specifier;
    this.places = places;
    this.isCommonJs = format === "commonjs";
    this.extension = this.isCommonJs ? ".cjs" : ".mjs";
    this.runtime = runtime;
  }

  /** How the file at `from` names the file at `to`. Both lie at most one folder deep, and have no extension. */
  specifier(from: string, to: string): string {
    if (this.customSpecifier) {
      const [module] = [...this.places].find(([, { path }]) => path === to) ?? [];
      return this.customSpecifier({ path: to + this.extension, file: module?.source.file });
    }
    const [fromFolder, toFolder] = [from, to].map((path) => path.slice(0, path.lastIndexOf("/") + 1));
    const path = fromFolder === toFolder ? `./${to.slice(toFolder!.length)}` : `${fromFolder ? "../" : "./"}${to}`;
    // An import is a URL, in which these would not stand for themselves.
    return (this.isCommonJs ? path : path.replace(/[%#?]/g, encodeURIComponent)) + this.extension;
  }

  import(specifier: string, bindings: Bindings): string {
    const source = JSON.stringify(specifier);
    const sorted = [...bindings].sort(([first], [second]) => (first.toLowerCase() < second.toLowerCase() ? -1 : 1));
    if (sorted.length === 0) return this.isCommonJs ? `require(${source});` : `import ${source};`;
    const items = sorted.map(([outer, local]) =>
      outer === local ? outer : `${outer}${this.isCommonJs ? ":" : " as"} ${local}`,
    );
    return this.isCommonJs
      ? braced("const ", items, ` = require(${source});`)
      : braced("import ", items, ` from ${source};`);
  }

  export(bindings: Bindings): string[] {
    const pairs = [...bindings];
    if (this.isCommonJs) return pairs.map(([outer, local]) => `exports.${outer} = ${local};`);
    return pairs.length > 0
      ? [
          braced(
            "export ",
            pairs.map(([outer, local]) => (outer === local ? outer : `${local} as ${outer}`)),
            ";",
          ),
        ]
      : [];
  }

  reExport(specifier: string, names: readonly string[]): string[] {
    const source = JSON.stringify(specifier);
    if (this.isCommonJs) return names.map((name) => `exports.${name} = require(${source}).${name};`);
    return names.length > 0 ? [braced("export ", names, ` from ${source};`)] : [];
  }

  exportNamespace(specifier: string, name: string): string {
    const source = JSON.stringify(specifier);
    return this.isCommonJs ? `exports.${name} = require(${source});` : `export * as ${name} from ${source};`;
  }

  get ownUrl(): string {
    return this.isCommonJs ? "__filename" : "import.meta.url";
  }
}
