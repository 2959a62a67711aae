/** A range's `Validation` and `ConditionalFormat`. Both are copies that have to be assigned back. */
import { byName, IndexAccess, type NamedValue, type PropertyTable, requireInstance } from "../../../uno/kit.ts";
import { type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { AnchoredFormula, GrammarName } from "../../formula/index.ts";
import { type Condition, ConditionalFormat, Validation, VALIDATION_DEFAULTS } from "../model/rules.ts";
import type { Sheet } from "../model/sheet.ts";
import { type CellAddress, cellAddress, FIRST_CELL } from "./addresses.ts";

abstract class SheetCondition extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["sheet.XSheetCondition", "sheet.XSheetCondition2"] };
  private operator = 0;
  private formulas = ["", ""];
  private position = FIRST_CELL;

  read({ workbook }: Sheet, { operator, first, second }: Condition, grammar: GrammarName): this {
    this.operator = operator;
    this.formulas = [first, second].map((formula) => (formula ? workbook.engine.print(formula, grammar) : "0"));
    if (first) this.position = cellAddress(first.position);
    return this;
  }

  condition(sheet: Sheet, grammar: GrammarName): Condition {
    const position = { sheet, column: this.position.Column, row: this.position.Row };
    const [first, second] = this.formulas.map((text): AnchoredFormula | undefined =>
      text === "" ? undefined : sheet.workbook.engine.anchor(text, position, grammar),
    );
    return { operator: this.operator, first, second };
  }

  /** The older enum lacks the operators for duplicates. */
  getOperator(): number {
    return this.operator > 9 ? 0 : this.operator;
  }

  setOperator(operator: number): void {
    this.operator = operator;
  }

  getConditionOperator(): number {
    return this.operator;
  }

  setConditionOperator(operator: number): void {
    this.operator = operator;
  }

  getFormula1(): string {
    return this.formulas[0]!;
  }

  setFormula1(text: string): void {
    this.formulas[0] = text;
  }

  getFormula2(): string {
    return this.formulas[1]!;
  }

  setFormula2(text: string): void {
    this.formulas[1] = text;
  }

  getSourcePosition(): CellAddress {
    return this.position;
  }

  setSourcePosition(position: CellAddress): void {
    this.position = position;
  }
}

function validationProperties(): PropertyTable {
  const types: Record<string, string> = {
    Type: "sheet.ValidationType",
    ErrorAlertStyle: "sheet.ValidationAlertStyle",
    ShowList: "short",
  };
  const rows = Object.entries(VALIDATION_DEFAULTS).map(([name, value]) => [
    name,
    { type: types[name] ?? typeof value, default: value },
  ]);
  return Object.fromEntries(rows) as PropertyTable;
}

class ValidationObject extends SheetCondition {
  static override readonly uno: UnoDescription = {
    implementation: "ScTableValidationObj",
    services: ["sheet.TableValidation"],
    properties: validationProperties(),
  };
}

export function validationObject(sheet: Sheet, validation: Validation | undefined, grammar: GrammarName): UnoObject {
  const object = new ValidationObject();
  for (const [name, value] of Object.entries(validation?.settings ?? {})) object.$setProperty(name, value);
  return validation ? object.read(sheet, validation.condition, grammar) : object;
}

export function validationFrom(given: UnoValue, sheet: Sheet, grammar: GrammarName): Validation {
  const object = requireInstance(given, ValidationObject, "the Validation of a range");
  const settings = Object.fromEntries(
    Object.keys(VALIDATION_DEFAULTS).map((name) => [name, object.$getProperty(name)]),
  );
  return new Validation(object.condition(sheet, grammar), settings);
}

class ConditionalEntry extends SheetCondition {
  static override readonly uno: UnoDescription = {
    implementation: "ScTableConditionalEntry",
    services: ["sheet.TableConditionalEntry"],
  };
  private styleName: string;

  constructor(styleName: string) {
    super();
    this.styleName = styleName;
  }

  getStyleName(): string {
    return this.styleName;
  }

  setStyleName(name: string): void {
    this.styleName = name;
  }
}

export class ConditionalEntries extends IndexAccess {
  static override readonly uno: UnoDescription = {
    implementation: "ScTableConditionalFormat",
    services: ["sheet.TableConditionalFormat"],
  };
  private entries: ConditionalEntry[];

  constructor(sheet: Sheet, format: ConditionalFormat | undefined, grammar: GrammarName) {
    super();
    this.entries =
      format?.entries.map((entry) => new ConditionalEntry(entry.styleName).read(sheet, entry, grammar)) ?? [];
  }

  /** The value for a cell's format. */
  formats(sheet: Sheet, grammar: GrammarName): ConditionalFormat[] | undefined {
    const entries = this.entries.map((entry) => ({
      ...entry.condition(sheet, grammar),
      styleName: entry.getStyleName(),
    }));
    return entries.length === 0 ? undefined : [new ConditionalFormat(entries)];
  }

  getCount(): number {
    return this.entries.length;
  }

  protected elementAt(index: number): UnoValue {
    return this.entries[index];
  }

  getElementNames(): string[] {
    return this.entries.map((_entry, index) => `Entry${index}`);
  }

  hasByName(name: string): boolean {
    return this.getElementNames().includes(name);
  }

  getByName(name: string): UnoValue {
    return this.getByIndex(this.getElementNames().indexOf(name));
  }

  addNew(description: readonly NamedValue[]): void {
    const values = byName(description);
    const text = (name: string): string => (typeof values.get(name) === "string" ? (values.get(name) as string) : "");
    const entry = new ConditionalEntry(text("StyleName"));
    entry.setOperator(Number(values.get("Operator") ?? 0));
    entry.setFormula1(text("Formula1"));
    entry.setFormula2(text("Formula2"));
    entry.setSourcePosition((values.get("SourcePosition") as CellAddress | undefined) ?? FIRST_CELL);
    this.entries.push(entry);
  }

  removeByIndex(index: number): void {
    this.entries = this.entries.filter((_entry, place) => place !== index);
  }

  clear(): void {
    this.entries = [];
  }
}
