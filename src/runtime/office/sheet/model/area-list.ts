/** Lists of areas, put together in the order in which LibreOffice lists them. */
import { encloses } from "../../formula/index.ts";
import { boundingBox, difference } from "./geometry.ts";
import type { Sheet, SheetArea } from "./sheet.ts";

function canJoin(one: SheetArea, other: SheetArea): boolean {
  if (one.sheet !== other.sheet) return false;
  if (one.left === other.left && one.right === other.right) {
    return one.top <= other.bottom + 1 && other.top <= one.bottom + 1;
  }
  if (one.top === other.top && one.bottom === other.bottom) {
    return one.left <= other.right + 1 && other.left <= one.right + 1;
  }
  return encloses(one, other) || encloses(other, one);
}

/** Adds an area, as part of others wherever they make a rectangle together. */
export function joinInto(list: SheetArea[], area: SheetArea): void {
  let place = list.push(area) - 1;
  for (;;) {
    const joining = list[place]!;
    const partner = list.findIndex((other, index) => index !== place && canJoin(other, joining));
    if (partner < 0) return;
    list[partner] = boundingBox(list[partner]!, joining);
    list.splice(place, 1);
    place = partner > place ? partner - 1 : partner;
  }
}

/** What `joinInto` makes of areas that do not overlap, in linear time: two of those can join only at a whole edge. */
export function joinedAreas(areas: readonly SheetArea[]): SheetArea[] {
  const list: (SheetArea | undefined)[] = [];
  const places = new Map<string, number>();
  const edgesOf = ({ sheet: { name }, left, top, right, bottom }: SheetArea): string[] => [
    ...[top, bottom + 1].map((row) => `${left}-${right} ${row} ${name}`),
    ...[left, right + 1].map((column) => `${top}|${bottom} ${column} ${name}`),
  ];
  for (const area of areas) {
    let place = list.push(area) - 1;
    for (;;) {
      const partner = Math.min(...edgesOf(list[place]!).map((edge) => places.get(edge) ?? Infinity));
      if (partner === Infinity) break;
      for (const edge of edgesOf(list[partner]!)) places.delete(edge);
      list[partner] = boundingBox(list[partner]!, list[place]!);
      list[place] = undefined;
      place = partner;
    }
    for (const edge of edgesOf(list[place]!)) places.set(edge, place);
  }
  return list.filter((area) => area !== undefined);
}

/** Collects runs of rows that come column by column from the left, in linear time. */
export class ColumnRuns {
  private readonly list: { sheet: Sheet; left: number; top: number; right: number; bottom: number }[] = [];
  private readonly byRows = new Map<string, number>();
  private open: (typeof this.list)[number] | undefined;

  add(sheet: Sheet, left: number, top: number, right = left, bottom = top): void {
    const { open } = this;
    if (open?.sheet === sheet && open.left === left && open.right === right && open.bottom + 1 === top) {
      open.bottom = bottom;
    } else {
      this.close();
      this.open = { sheet, left, top, right, bottom };
    }
  }

  areas(): SheetArea[] {
    this.close();
    return this.list;
  }

  private close(): void {
    const { open } = this;
    if (!open) return;
    this.open = undefined;
    const rows = `${open.top}:${open.bottom}`;
    const neighbour = this.list[this.byRows.get(rows) ?? -1];
    if (neighbour?.sheet === open.sheet && neighbour.right + 1 === open.left) neighbour.right = open.right;
    else this.byRows.set(rows, this.list.push(open) - 1);
  }
}

/** The same cells with no overlap, by sheet and column. */
export function normalizedAreas(areas: readonly SheetArea[]): SheetArea[] {
  if (areas.length < 2) return [...areas];
  const runs = new ColumnRuns();
  for (const sheet of areas[0]!.sheet.workbook.sheets) {
    const own = areas.filter((area) => area.sheet === sheet).sort((one, other) => one.top - other.top);
    const edges = [...new Set(own.flatMap(({ left, right }) => [left, right + 1]))].sort((one, other) => one - other);
    edges.slice(0, -1).forEach((left, index) => {
      let covered = -1;
      for (const area of own) {
        if (area.left > left || area.right < left || area.bottom <= covered) continue;
        runs.add(sheet, left, Math.max(area.top, covered + 1), edges[index + 1]! - 1, area.bottom);
        covered = area.bottom;
      }
    });
  }
  return runs.areas();
}

export function withoutArea(areas: readonly SheetArea[], hole: SheetArea): SheetArea[] {
  return areas.flatMap((area) => (area.sheet === hole.sheet ? difference(area, hole) : [area]));
}
