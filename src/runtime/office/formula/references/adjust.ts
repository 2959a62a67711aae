/** Rewrites the references of formulas whose cells, or whose targets, go elsewhere. */
import type { Formula, FormulaPool } from "../syntax/formula.ts";
import type { Area, FormulaSheet, FormulaWorkbook, Position, Rearrangement } from "../workbook.ts";
import { displacedArea } from "./rearrange.ts";
import { areaOf, columnOf, type Corner, pointedAt, type Reference, rowOf, spansSheets } from "./reference.ts";
import type { SheetLinks } from "./sheet-links.ts";

function sameCorner(first: Corner | undefined, second: Corner | undefined): boolean {
  return Object.is(first?.row, second?.row) && Object.is(first?.column, second?.column) && first?.link === second?.link;
}

/** The reference that, seen from `to`, covers the area. One that has turned over in being copied stays so. */
function covering(
  { first, last }: Reference,
  from: Position,
  { left, top, right, bottom }: Area,
  to: Position,
): Reference {
  const [firstColumn, lastColumn] =
    last && columnOf(first, from) > columnOf(last, from) ? [right, left] : [left, right];
  const [firstRow, lastRow] = last && rowOf(first, from) > rowOf(last, from) ? [bottom, top] : [top, bottom];
  return { first: pointedAt(first, firstColumn, firstRow, to), last: last && pointedAt(last, lastColumn, lastRow, to) };
}

/** The reference that points from `to` where it pointed from `from`. */
function rebased({ first, last }: Reference, from: Position, to: Position): Reference {
  const rebase = (corner: Corner): Corner => pointedAt(corner, columnOf(corner, from), rowOf(corner, from), to);
  return { first: rebase(first), last: last && rebase(last) };
}

export class ReferenceAdjuster {
  private readonly workbook: FormulaWorkbook;
  private readonly links: SheetLinks;
  private readonly pool: FormulaPool;

  constructor(workbook: FormulaWorkbook, links: SheetLinks, pool: FormulaPool) {
    this.workbook = workbook;
    this.links = links;
    this.pool = pool;
  }

  /** For a formula that the change takes from `from` to `to`, which may be the same. */
  rearranged(formula: Formula, from: Position, to: Position, change: Rearrangement): Formula {
    return this.rewrite(formula, (reference) => this.follow(reference, from, to, change));
  }

  /** A name's relative reference means a distance from whichever cell uses it, so it does not follow cells. */
  rearrangedName(formula: Formula, at: Position, change: Rearrangement): Formula {
    const followsRows = change.kind === "move" || change.axis === "rows";
    const followsColumns = change.kind === "move" || change.axis === "columns";
    return this.rewrite(formula, (reference) => {
      const { first, last = first } = reference;
      const follows =
        (followsRows && (first.isRowFixed || last.isRowFixed)) ||
        (followsColumns && (first.isColumnFixed || last.isColumnFixed));
      return follows ? this.follow(reference, at, at, change) : reference;
    });
  }

  /** A sheet named without `$` keeps its distance, which is measured in `order`. */
  copied(formula: Formula, from: FormulaSheet, to: FormulaSheet, order = this.workbook.sheets): Formula {
    if (from === to) return formula;
    const { sheets } = this.workbook;
    const relink = (corner: Corner): Corner => {
      const sheet = corner.link?.sheet;
      if (!sheet) return corner;
      if (!sheets.includes(sheet)) return { ...corner, link: this.links.namedOrAwaited(sheet.name) };
      if (corner.isSheetFixed || !order.includes(from)) return corner;
      const target = sheets[sheets.indexOf(to) + order.indexOf(sheet) - order.indexOf(from)];
      return { ...corner, link: target ? this.links.to(target) : this.links.broken };
    };
    return this.rewrite(formula, ({ first, last }) => ({ first: relink(first), last: last && relink(last) }));
  }

  /** What pointed to one sheet points to another. */
  redirected(formula: Formula, from: FormulaSheet, to: FormulaSheet): Formula {
    const relink = (corner: Corner): Corner =>
      corner.link?.sheet === from ? { ...corner, link: this.links.to(to) } : corner;
    return this.rewrite(formula, ({ first, last }) => ({ first: relink(first), last: last && relink(last) }));
  }

  /** Sorting moves a formula as copying would, except that references to other sheets keep their targets. */
  sorted(formula: Formula, from: Position, to: Position): Formula {
    return this.rewrite(formula, (reference) => {
      const { link } = reference.first;
      return link && link.sheet !== from.sheet ? rebased(reference, from, to) : reference;
    });
  }

  /** References that are wholly relative go down as far as they went across, and the other way round. */
  transposed(formula: Formula): Formula {
    const isRelative = ({ isColumnFixed, isRowFixed }: Corner): boolean => !isColumnFixed && !isRowFixed;
    const turned = (corner: Corner): Corner => ({ ...corner, column: corner.row, row: corner.column });
    return this.rewrite(formula, ({ first, last }) =>
      isRelative(first) && isRelative(last ?? first)
        ? { first: turned(first), last: last && turned(last) }
        : { first, last },
    );
  }

  /** A range over several sheets that ends on `removed` shrinks. */
  withoutSheet(formula: Formula, at: Position, removed: FormulaSheet): Formula {
    const { sheets } = this.workbook;
    const inwards = (corner: Corner, other: FormulaSheet | undefined): Corner => {
      if (corner.link?.sheet !== removed || !other) return corner;
      const index = sheets.indexOf(removed);
      return { ...corner, link: this.links.to(sheets[index + Math.sign(sheets.indexOf(other) - index)]!) };
    };
    return this.rewrite(formula, (reference) => {
      const { first, last } = reference;
      if (!last || !spansSheets(reference)) return reference;
      return { first: inwards(first, last.link!.sheet), last: inwards(last, first.link ? first.link.sheet : at.sheet) };
    });
  }

  private follow(reference: Reference, from: Position, to: Position, change: Rearrangement): Reference {
    const area = areaOf(reference, from);
    if (!area) return rebased(reference, from, to);
    const displaced = spansSheets(reference) ? area : displacedArea(area, change);
    if (displaced === area && from === to) return reference;
    const { first, last } = covering(reference, from, displaced, to);
    if (displaced.sheet === (first.link ? area.sheet : to.sheet)) return { first, last };
    const link = this.links.to(displaced.sheet);
    return { first: { ...first, link }, last: last?.link && !spansSheets(reference) ? { ...last, link } : last };
  }

  private rewrite(formula: Formula, rewrite: (reference: Reference) => Reference): Formula {
    const references = formula.references.map(rewrite);
    const isSame = references.every(({ first, last }, index) => {
      const old = formula.references[index]!;
      return sameCorner(first, old.first) && sameCorner(last, old.last);
    });
    return isSame ? formula : this.pool.formula(formula.template, references);
  }
}
