import type { FormulaSheet, FormulaWorkbook } from "../workbook.ts";
import type { SheetLink } from "./reference.ts";

/** A workbook's links, one for each sheet. */
export class SheetLinks {
  /** Stands for a sheet that is gone. */
  readonly broken: SheetLink = { id: 0, sheet: undefined, awaitedName: undefined };
  private readonly links = new Map<FormulaSheet, SheetLink>();
  private readonly awaited = new Map<string, SheetLink>();
  private readonly removed = new WeakMap<FormulaSheet, SheetLink>();
  private readonly workbook: FormulaWorkbook;
  private count = 0;

  constructor(workbook: FormulaWorkbook) {
    this.workbook = workbook;
  }

  to(sheet: FormulaSheet): SheetLink {
    let link = this.links.get(sheet);
    if (!link) {
      const name = sheet.name.toUpperCase();
      link = this.awaited.get(name) ?? { id: ++this.count, sheet, awaitedName: undefined };
      link.sheet = sheet;
      link.awaitedName = undefined;
      this.awaited.delete(name);
      this.links.set(sheet, link);
    }
    return link;
  }

  named(name: string): SheetLink | undefined {
    const { sheets } = this.workbook;
    const sheet =
      sheets.find((candidate) => candidate.name === name) ??
      sheets.find((candidate) => candidate.name.toUpperCase() === name.toUpperCase());
    return sheet && this.to(sheet);
  }

  /** A file's formulas may mention a sheet that comes later in it. */
  namedOrAwaited(name: string): SheetLink {
    const known = this.named(name) ?? this.awaited.get(name.toUpperCase());
    if (known) return known;
    const link = { id: ++this.count, sheet: undefined, awaitedName: name };
    this.awaited.set(name.toUpperCase(), link);
    return link;
  }

  /** Joins links to the sheets that they were waiting for. */
  resolve(): void {
    if (this.awaited.size > 0) for (const sheet of this.workbook.sheets) this.to(sheet);
  }

  remove(sheet: FormulaSheet): void {
    this.removed.set(sheet, this.to(sheet));
    this.to(sheet).sheet = undefined;
    this.links.delete(sheet);
  }

  /** For a sheet that comes back, because its insertion is done again. */
  revive(sheet: FormulaSheet): void {
    const link = this.removed.get(sheet);
    if (link && this.removed.delete(sheet)) this.links.set(sheet, Object.assign(link, { sheet }));
  }
}
