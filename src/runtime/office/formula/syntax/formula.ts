/** A parsed formula: a template of tokens, and the references that fill its slots. Neither ever changes. */
import type { FormulaError } from "../errors.ts";
import { referenceKey, type Reference } from "../references/reference.ts";
import type { Tree } from "./tree.ts";

export type ArrayItem = number | string | boolean | FormulaError | null;

export type Token =
  | { readonly kind: "constant"; readonly value: number | string | FormulaError }
  | { readonly kind: "array"; readonly rows: readonly (readonly ArrayItem[])[] }
  | { readonly kind: "reference" }
  /** An operator, a bracket or the separator, as the API spells it. */
  | { readonly kind: "symbol"; readonly text: string }
  | { readonly kind: "space"; readonly text: string }
  /** One of LibreOffice's functions, by the name that its user interface shows. */
  | { readonly kind: "function"; readonly text: string }
  /** Any other word before a bracket, which may name a Basic function. */
  | { readonly kind: "macro"; readonly text: string }
  | { readonly kind: "name"; readonly text: string }
  /** A reference into another file or to a table's column. It is kept, and cannot be computed. */
  | { readonly kind: "foreign"; readonly text: string }
  | { readonly kind: "bad"; readonly text: string; readonly code: number };

/** What a result depends on besides the cells that the formula names. They combine as bits. */
export const Trait = {
  volatile: 1,
  /** Which cells it reads is known only once it has run. */
  indirect: 2,
  /** It tells where cells or sheets are. */
  positional: 4,
  hiddenRows: 8,
  names: 16,
  /** It uses something that starbasic cannot compute. */
  lacking: 32,
} as const;

export interface Template {
  readonly id: number;
  readonly tokens: readonly Token[];
  readonly traits: number;
  /** Built on first use: most formulas of a loaded file are never computed. */
  tree: Tree | undefined;
}

export interface Formula {
  readonly template: Template;
  readonly references: readonly Reference[];
}

/** Forgetting only costs some sharing, and keeps a sheet of all different formulas from being held twice. */
const POOL_SIZE = 20_000;

/** Hands out one object for all formulas that are the same relatively. */
export class FormulaPool {
  private readonly formulas = new Map<string, Formula>();
  private readonly templates = new Map<string, Template>();

  template(key: string, create: () => Template): Template {
    return this.templates.get(key) ?? remember(this.templates, key, create());
  }

  formula(template: Template, references: readonly Reference[]): Formula {
    let key = String(template.id);
    for (const reference of references) key += referenceKey(reference);
    return this.formulas.get(key) ?? remember(this.formulas, key, { template, references: references.slice() });
  }
}

function remember<Entry>(pool: Map<string, Entry>, key: string, entry: Entry): Entry {
  if (pool.size >= POOL_SIZE) pool.clear();
  pool.set(key, entry);
  return entry;
}
