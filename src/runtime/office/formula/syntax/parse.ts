import { functionTable } from "../functions/table.ts";
import type { SheetLinks } from "../references/sheet-links.ts";
import type { Position } from "../workbook.ts";
import { type Formula, type FormulaPool, type Template, type Token, Trait } from "./formula.ts";
import type { Grammar } from "./grammar.ts";
import { Scanner } from "./scanner.ts";

function traitsOf(token: Token): number {
  if (token.kind === "function") return functionTable().get(token.text)?.traits ?? Trait.lacking;
  if (token.kind === "name") return Trait.names;
  if (token.kind === "foreign") return Trait.lacking;
  return token.kind === "symbol" && token.text === ":" ? Trait.indirect : 0;
}

/** Counted across workbooks, because a copied formula takes its template along. */
let templateCount = 0;

function createTemplate(tokens: readonly Token[]): Template {
  const traits = tokens.reduce((all, token) => all | traitsOf(token), 0);
  return { id: ++templateCount, tokens: tokens.slice(), traits, tree: undefined };
}

/** `text` has no leading `=`. */
export function parseFormula(
  text: string,
  at: Position,
  grammar: Grammar,
  links: SheetLinks,
  pool: FormulaPool,
): Formula {
  const { tokens, references, shape } = new Scanner(text, at, grammar, links).scan();
  const template = pool.template(grammar.name + shape, () => createTemplate(tokens));
  return pool.formula(template, references);
}

/** The formula with one name spelt differently. */
export function withName(formula: Formula, oldName: string, newName: string): Formula {
  const isOld = (token: Token): boolean => token.kind === "name" && token.text.toUpperCase() === oldName.toUpperCase();
  const { tokens } = formula.template;
  if (!tokens.some(isOld)) return formula;
  const template = createTemplate(tokens.map((token) => (isOld(token) ? { kind: "name", text: newName } : token)));
  return { template, references: formula.references };
}
