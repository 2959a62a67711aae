import { type Axis, boundingBox, intersection, limitOf, spanOf, toTwips, WHOLE_SHEET } from "./geometry.ts";
import type { Sheet } from "./sheet.ts";
import { hasContent, usedArea } from "./used-area.ts";

/** The room for cells on a page, in twips. */
function pageExtent({ workbook, pageStyle }: Sheet, axis: Axis): number {
  const style = workbook.pageStyles.find(pageStyle) ?? workbook.pageStyles.styles[0]!;
  const value = (name: string): number => Number(style.lookUp(name) ?? style.definition.properties[name]!.default);
  const regions = value("HeaderIsOn") * value("HeaderHeight") + value("FooterIsOn") * value("FooterHeight");
  const length =
    axis === "rows"
      ? value("Height") - value("TopMargin") - value("BottomMargin") - regions
      : value("Width") - value("LeftMargin") - value("RightMargin");
  return (toTwips(length) * 100) / value("PageScale");
}

/** The rows or columns that start a page. Scaling to a number of pages is not taken into account. */
export function pageBreaks(sheet: Sheet, axis: Axis): { index: number; isManual: boolean }[] {
  const { areas } = sheet.print;
  const [from, to] = areas.length > 0 ? spanOf(areas.reduce(boundingBox), axis) : [0, spanOf(usedArea(sheet), axis)[1]];
  const room = pageExtent(sheet, axis);
  const breaks = new Map<number, boolean>();
  let filled = 0;
  for (let index = from; index <= to; index++) {
    const { size, isHidden, hasBreak } = sheet[axis].get(index);
    const extent = isHidden ? 0 : size;
    const startsPage = index > from && (hasBreak || filled + extent > room);
    if (startsPage) breaks.set(index, false);
    filled = (startsPage ? 0 : filled) + extent;
  }
  for (const run of sheet[axis].slice().filter(({ value }) => value.hasBreak)) {
    for (let index = run.from; index <= run.to; index++) breaks.set(index, true);
  }
  return [...breaks].sort(([one], [other]) => one - other).map(([index, isManual]) => ({ index, isManual }));
}

/** Pages with no content are not printed. */
export function pageCount(sheet: Sheet): number {
  const { areas, printsAll } = sheet.print;
  if (!sheet.isVisible || (areas.length === 0 && !printsAll)) return 0;
  const [columns, rows] = (["columns", "rows"] as const).map((axis) => {
    const starts = [0, ...pageBreaks(sheet, axis).map(({ index }) => index)];
    return starts.map((from, place) => ({ from, to: (starts[place + 1] ?? limitOf(axis) + 1) - 1 }));
  });
  const pages = columns!.flatMap(({ from: left, to: right }) =>
    rows!.map(({ from: top, to: bottom }) => ({ left, top, right, bottom })),
  );
  const parts = (areas.length > 0 ? areas : [WHOLE_SHEET]).flatMap((area) =>
    pages.flatMap((page) => intersection(page, area) ?? []),
  );
  return parts.filter((part) => hasContent(sheet, part)).length;
}
