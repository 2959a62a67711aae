/** Named ranges and expressions, of the workbook and of single sheets. */
import { columnNumber, MAX_COLUMN, MAX_ROW } from "./address.ts";
import { areaOf } from "./references/reference.ts";
import type { FormulaScope } from "./scope.ts";
import { type Formula, Trait } from "./syntax/formula.ts";
import type { Area, FormulaSheet, GrammarName, Position } from "./workbook.ts";

/** A formula outside any cell, with the position that its relative references count from. */
export interface AnchoredFormula {
  formula: Formula;
  position: Position;
}

export interface NamedExpression extends AnchoredFormula {
  name: string;
  /** Undefined for the whole workbook. */
  readonly scope: FormulaSheet | undefined;
  /** The flags of `sheet.NamedRangeFlag`. */
  type: number;
}

const NONE: readonly Formula[] = [];

/** A name must not look like a cell. */
export function isValidName(name: string): boolean {
  const cell = /^([A-Z]{1,3})0*([1-9]\d*)$/i.exec(name);
  const isCell = cell !== null && columnNumber(cell[1]!) <= MAX_COLUMN && Number(cell[2]) <= MAX_ROW + 1;
  return /^[\p{L}_\\][\p{L}\p{M}\p{N}_?]*$/u.test(name) && !isCell && !/^R\d*C\d*$/i.test(name);
}

export class NamedExpressions {
  /** Called before any change, with the names whose meaning is about to differ. */
  beforeChange: ((name: string) => void) | undefined = undefined;
  /** Called when formulas must spell a name anew. */
  onRename: ((named: NamedExpression, newName: string) => void) | undefined = undefined;
  private readonly scopes = new Map<FormulaSheet | undefined, Map<string, NamedExpression>>();
  private readonly sorted = new Map<FormulaSheet | undefined, readonly NamedExpression[]>();
  private readonly context: FormulaScope;

  constructor(context: FormulaScope) {
    this.context = context;
  }

  /** Replaces any other of that name and scope. */
  define(
    name: string,
    text: string,
    position: Position,
    { scope, grammar = "api" }: { scope?: FormulaSheet | undefined; grammar?: GrammarName } = {},
  ): NamedExpression {
    const { sheet, column, row } = position;
    const formula = this.context.parse(text, position, grammar);
    return this.add({ name, scope, formula, position: { sheet, column, row }, type: 0 });
  }

  add(named: NamedExpression): NamedExpression {
    this.beforeChange?.(named.name);
    this.sorted.delete(named.scope);
    const names = this.scopes.get(named.scope) ?? new Map<string, NamedExpression>();
    this.scopes.set(named.scope, names.set(named.name.toUpperCase(), named));
    return named;
  }

  remove(named: NamedExpression): void {
    this.beforeChange?.(named.name);
    this.sorted.delete(named.scope);
    this.scopes.get(named.scope)?.delete(named.name.toUpperCase());
  }

  rename(named: NamedExpression, newName: string): void {
    this.onRename?.(named, newName);
    this.remove(named);
    named.name = newName;
    this.add(named);
  }

  find(name: string, scope?: FormulaSheet): NamedExpression | undefined {
    return this.scopes.get(scope)?.get(name.toUpperCase());
  }

  /** A sheet's own names hide the workbook's. */
  visibleFrom(name: string, sheet: FormulaSheet): NamedExpression | undefined {
    return this.find(name, sheet) ?? this.find(name);
  }

  /** In alphabetical order. */
  list(scope?: FormulaSheet): readonly NamedExpression[] {
    if (!this.sorted.has(scope)) {
      const entries = [...(this.scopes.get(scope) ?? [])].sort(([first], [second]) => (first < second ? -1 : 1));
      this.sorted.set(
        scope,
        entries.map(([, named]) => named),
      );
    }
    return this.sorted.get(scope)!;
  }

  all(): NamedExpression[] {
    return [...this.scopes.values()].flatMap((names) => [...names.values()]);
  }

  textOf({ formula, position }: NamedExpression, grammar: GrammarName = "api"): string {
    return this.context.print(formula, position, grammar);
  }

  /** Undefined unless the expression is just one reference. */
  areaOf({ formula, position }: NamedExpression): Area | undefined {
    const [only, ...others] = formula.template.tokens.filter((token) => token.kind !== "space");
    return only?.kind === "reference" && others.length === 0 ? areaOf(formula.references[0]!, position) : undefined;
  }

  /** What the name means for a formula at `at`. */
  formulaFor(name: string, at: Position): Formula | undefined {
    const named = this.visibleFrom(name, at.sheet);
    return named && this.context.adjuster.copied(named.formula, named.position.sheet, at.sheet);
  }

  /** The formulas of all names that `formula` uses, directly or not. */
  usedBy(formula: Formula, at: Position): readonly Formula[] {
    if (!(formula.template.traits & Trait.names)) return NONE;
    return [...this.reachedFrom(formula, at).values()].filter((used) => used !== undefined);
  }

  isCircular(name: string, at: Position): boolean {
    const { formula } = this.visibleFrom(name, at.sheet)!;
    return (formula.template.traits & Trait.names) !== 0 && this.reachedFrom(formula, at).has(name.toUpperCase());
  }

  /** By name in upper case; undefined for a name that is not defined. */
  reachedFrom(formula: Formula, at: Position): Map<string, Formula | undefined> {
    const reached = new Map<string, Formula | undefined>();
    const open = [formula];
    for (let next = open.pop(); next; next = open.pop()) {
      for (const token of next.template.tokens) {
        if (token.kind !== "name" || reached.has(token.text.toUpperCase())) continue;
        const used = this.formulaFor(token.text, at);
        reached.set(token.text.toUpperCase(), used);
        if (used) open.push(used);
      }
    }
    return reached;
  }
}
