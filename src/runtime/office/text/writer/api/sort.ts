/** Sorting paragraphs, and the rows of a table. */
import { currentHost } from "../../../../host/current.ts";
import { any, type NamedValue, propertyValue, runtimeException, struct, type UnoValue } from "../../../../uno/kit.ts";
import type { Span } from "../../model/mark.ts";
import { piecesOf, stringOfBody, stringOfRuns } from "../../model/navigation.ts";
import type { TextModel } from "../model/document.ts";
import type { TableCell } from "../model/table.ts";

interface SortField {
  /** From 1. */
  readonly Field: number;
  readonly IsAscending: boolean;
  readonly IsCaseSensitive: boolean;
  readonly FieldType: number;
}

type Descriptor = ReadonlyMap<string, UnoValue>;

const NUMERIC = 1;
const FIRST_FIELD: SortField = { Field: 1, IsAscending: true, IsCaseSensitive: false, FieldType: 2 };

export function sortDescriptor(isInTable: boolean): NamedValue[] {
  const fields = [1, 2, 3].map(() => struct("table.TableSortField", FIRST_FIELD));
  return [
    propertyValue("IsSortInTable", isInTable),
    propertyValue("Delimiter", any("char", " ")),
    propertyValue("IsSortColumns", false),
    propertyValue("MaxSortFieldsCount", any("long", 3)),
    propertyValue("SortFields", any("[]table.TableSortField", fields)),
  ];
}

function sorted<Item>(items: readonly Item[], keysOf: (item: Item) => string[], descriptor: Descriptor): Item[] {
  const fields = (descriptor.get("SortFields") as SortField[] | undefined) ?? [FIRST_FIELD];
  const comparers = fields.map(({ Field, IsAscending, IsCaseSensitive, FieldType }) => {
    const collator = new Intl.Collator(currentHost().locale, { sensitivity: IsCaseSensitive ? "variant" : "accent" });
    return (one: string[], other: string[]): number => {
      const [left, right] = [one[Field - 1] ?? "", other[Field - 1] ?? ""];
      const order =
        FieldType === NUMERIC ? (parseFloat(left) || 0) - (parseFloat(right) || 0) : collator.compare(left, right);
      return IsAscending ? order : -order;
    };
  });
  return items
    .map((item) => ({ item, keys: keysOf(item) }))
    .sort((one, other) => comparers.reduce((order, compare) => order || compare(one.keys, other.keys), 0))
    .map(({ item }) => item);
}

/** Gives the span of the sorted paragraphs. */
export function sortParagraphs(span: Span, descriptor: Descriptor): Span {
  const paragraphs = piecesOf(span).map(({ paragraph }) => paragraph);
  const { body, next } = span.end.paragraph;
  if (paragraphs.some((paragraph) => paragraph.body !== body)) runtimeException("Text with a table cannot be sorted.");
  const given = descriptor.get("Delimiter") ?? " ";
  const delimiter = typeof given === "number" ? String.fromCharCode(given) : (given as string);
  const result = sorted(paragraphs, ({ runs }) => stringOfRuns(runs).split(delimiter), descriptor);
  for (const paragraph of result) {
    body.unlink(paragraph);
    body.insert(paragraph, next);
  }
  (body.scope as TextModel).reordered();
  return { start: result[0]!.start, end: result.at(-1)!.end };
}

/** Sorts rows, or columns. The cells move with their formats, but the lines between them stay. */
export function sortLines(area: readonly (readonly TableCell[])[], descriptor: Descriptor): void {
  if (area.some((cells) => cells.length !== area[0]!.length || cells.some(({ rowSpan }) => rowSpan !== 1))) {
    runtimeException("Rows with merged cells cannot be sorted.");
  }
  const places = area.map((cells) =>
    cells.map(({ row, columnIndex, width, format }) => ({ row, columnIndex, width, format })),
  );
  sorted(area, (cells) => cells.map(({ body }) => stringOfBody(body)), descriptor).forEach((cells, index) =>
    cells.forEach((cell, column) => {
      const { row, columnIndex, width, format } = places[index]![column]!;
      const own = [...cell.format].filter(([name]) => !name.includes("Border"));
      const lines = [...format].filter(([name]) => name.includes("Border"));
      row.cells[columnIndex] = Object.assign(cell, { row, width, format: new Map([...own, ...lines]) });
    }),
  );
  (area[0]![0]!.row.table.scope as TextModel).reordered();
}
