/** The merged cells of a sheet. They are filed by tile, so that finding some costs no more as their number grows. */
import { contains, MAX_COLUMN, overlaps, type Rectangle } from "../../formula/index.ts";

const TILE_WIDTH = 16;
const TILE_HEIGHT = 32;
/** A merge that touches more tiles is filed once, under `LARGE`, where every search looks. */
const MOST_TILES = 64;
const LARGE = -1;

/** Undefined if there are more than `most`. */
function tilesOf({ left, top, right, bottom }: Rectangle, most: number): number[] | undefined {
  const [first, last] = [Math.floor(left / TILE_WIDTH), Math.floor(right / TILE_WIDTH)];
  const [upper, lower] = [Math.floor(top / TILE_HEIGHT), Math.floor(bottom / TILE_HEIGHT)];
  if ((last - first + 1) * (lower - upper + 1) > most) return undefined;
  const tiles: number[] = [];
  for (let down = upper; down <= lower; down++)
    for (let across = first; across <= last; across++) tiles.push(down * (MAX_COLUMN + 1) + across);
  return tiles;
}

const placesOf = (merge: Rectangle): number[] => tilesOf(merge, MOST_TILES) ?? [LARGE];

export class Merges {
  private readonly all: Set<Rectangle>;
  /** Made by the first search, since inserting rows replaces all merges without one. */
  private tiles: Map<number, Set<Rectangle>> | undefined;

  constructor(merges: readonly Rectangle[] = []) {
    this.all = new Set(merges);
  }

  list(): Rectangle[] {
    return [...this.all];
  }

  overlapping(area: Rectangle): Rectangle[] {
    if (this.all.size === 0) return [];
    const touched = tilesOf(area, this.all.size);
    if (!touched) return this.list().filter((merge) => overlaps(merge, area));
    if (!this.tiles) {
      this.tiles = new Map();
      for (const merge of this.all) this.file(merge);
    }
    const found = new Set<Rectangle>();
    for (const tile of [...touched, LARGE])
      for (const merge of this.tiles.get(tile) ?? []) if (overlaps(merge, area)) found.add(merge);
    return [...found];
  }

  startingIn(area: Rectangle): Rectangle[] {
    return this.overlapping(area).filter(({ left, top }) => contains(area, left, top));
  }

  add(merge: Rectangle): void {
    this.all.add(merge);
    this.file(merge);
  }

  /** `old` are some that a search gave. */
  replace(old: readonly Rectangle[], merges: readonly Rectangle[] = []): void {
    for (const merge of old) {
      this.all.delete(merge);
      for (const tile of placesOf(merge)) this.tiles?.get(tile)?.delete(merge);
    }
    for (const merge of merges) this.add(merge);
  }

  private file(merge: Rectangle): void {
    const { tiles } = this;
    if (tiles) for (const tile of placesOf(merge)) tiles.set(tile, (tiles.get(tile) ?? new Set()).add(merge));
  }
}
