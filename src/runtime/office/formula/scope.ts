/** All that the formulas of one workbook are read, printed and resolved against. */
import { cornerOf, type FormulaCell } from "./cell.ts";
import { NamedExpressions } from "./names.ts";
import { ReferenceAdjuster } from "./references/adjust.ts";
import { areaOf, areasOf, spansSheets } from "./references/reference.ts";
import { SheetLinks } from "./references/sheet-links.ts";
import { ColumnGuess } from "./syntax/column-guess.ts";
import { type Formula, FormulaPool, Trait } from "./syntax/formula.ts";
import { grammarFor } from "./syntax/grammar.ts";
import { parseFormula } from "./syntax/parse.ts";
import { printFormula } from "./syntax/print.ts";
import type { Area, CalculationSettings, FormulaWorkbook, GrammarName, Position } from "./workbook.ts";

export class FormulaScope {
  readonly workbook: FormulaWorkbook;
  readonly links: SheetLinks;
  readonly adjuster: ReferenceAdjuster;
  readonly names: NamedExpressions = new NamedExpressions(this);

  readonly settings: CalculationSettings = {
    caseSensitive: true,
    matchWholeCell: true,
    patterns: "wildcards",
    readsExcelAddresses: true,
    iterate: false,
    iterationCount: 100,
    iterationEpsilon: 0.001,
    nullDate: 0,
  };
  private readonly pool = new FormulaPool();
  /** By column: the formula that was parsed last, and the one that came twice running. */
  private readonly recent = new Map<number, Formula>();
  private readonly guesses = new Map<number, ColumnGuess>();
  private readonly unguessable = new WeakSet<Formula>();

  constructor(workbook: FormulaWorkbook) {
    this.workbook = workbook;
    this.links = new SheetLinks(workbook);
    this.adjuster = new ReferenceAdjuster(workbook, this.links, this.pool);
  }

  /** The text may start with `=` and, in ODF, with the prefix of its dialect. */
  parse(text: string, at: Position, grammarName: GrammarName): Formula {
    const { guesses, recent } = this;
    const guess = guesses.get(at.column);
    if (guess?.fits(text, at, grammarName)) return guess.formula;
    const formula = this.parseAnew(text, at, grammarName);
    if (recent.get(at.column) !== formula) recent.set(at.column, formula);
    else if (!this.unguessable.has(formula)) {
      const next = new ColumnGuess(formula, text, at, grammarName);
      if (next.isSound) guesses.set(at.column, next);
      else this.unguessable.add(formula);
    }
    return formula;
  }

  /** Must follow whatever changes which sheet a name means. */
  forgetGuesses(): void {
    this.guesses.clear();
  }

  private parseAnew(text: string, at: Position, grammarName: GrammarName): Formula {
    const prefix = grammarName === "odf" ? /^(?:of|oooc|msoxl):/.exec(text)?.[0] : undefined;
    const start = prefix?.length ?? 0;
    const grammar = grammarFor(prefix === "msoxl:" ? "ooxml" : grammarName, this.workbook.locale);
    return parseFormula(text.slice(text[start] === "=" ? start + 1 : start), at, grammar, this.links, this.pool);
  }

  print(formula: Formula, at: Position, grammarName: GrammarName): string {
    const grammar = grammarFor(grammarName, this.workbook.locale);
    return printFormula(formula, at, grammar, (name) => {
      const named = this.names.visibleFrom(name, at.sheet);
      const known = named?.name ?? (this.workbook.databaseArea?.(name) && name);
      const label = known === undefined ? this.workbook.labelled?.(name)?.label : undefined;
      return label === undefined ? known : `'${label.replaceAll("'", "''")}'`;
    });
  }

  /** What a name means that is no named expression. */
  areaCalled(name: string): Area | undefined {
    return this.workbook.databaseArea?.(name) ?? this.workbook.labelled?.(name)?.area;
  }

  textOf(cell: FormulaCell, grammar: GrammarName): string {
    const source = (cell.array === "member" && cornerOf(cell)) || cell;
    const text = this.print(source.formula, source, grammar);
    if (grammar === "ooxml") return text;
    if (grammar === "odf") return `of:=${text}`;
    return cell.array ? `{=${text}}` : `=${text}`;
  }

  /** Visits the areas that a formula names, directly or through named expressions. */
  forEachArea(formula: Formula, at: Position, visit: (area: Area) => void): void {
    this.visitReferences(formula, at, visit);
    if (!(formula.template.traits & Trait.names)) return;
    for (const [name, used] of this.names.reachedFrom(formula, at)) {
      if (used) this.visitReferences(used, at, visit);
      const area = !used && this.areaCalled(name);
      if (area) visit(area);
    }
  }

  traitsOf(cell: Position & { readonly formula: Formula }): number {
    const { traits } = cell.formula.template;
    if (!(traits & Trait.names)) return traits;
    return this.names.usedBy(cell.formula, cell).reduce((all, { template }) => all | template.traits, traits);
  }

  private visitReferences({ references }: Formula, at: Position, visit: (area: Area) => void): void {
    for (const reference of references) {
      if (spansSheets(reference)) areasOf(reference, at, this.workbook).forEach(visit);
      else {
        const area = areaOf(reference, at);
        if (area) visit(area);
      }
    }
  }
}
