/** Finds the formulas that listen to a cell. A range costs one entry, whatever its size. */
import { MAX_COLUMN, MAX_ROW } from "../address.ts";
import type { FormulaCell } from "../cell.ts";
import type { Area, FormulaSheet } from "../workbook.ts";

/** Most ranges have one listener, and a set would cost many times its memory. */
type Listeners = FormulaCell | Set<FormulaCell>;
type ListenerMap = Map<number, Listeners>;

const ROW_COUNT = MAX_ROW + 1;

function addListener(map: ListenerMap, key: number, cell: FormulaCell): void {
  const present = map.get(key);
  if (present instanceof Set) present.add(cell);
  else if (present !== cell) map.set(key, present ? new Set([present, cell]) : cell);
}

function removeListener(map: ListenerMap, key: number, cell: FormulaCell): void {
  const present = map.get(key);
  if (present === cell || (present instanceof Set && present.delete(cell) && present.size === 0)) map.delete(key);
}

function collect(listeners: Listeners | undefined, found: FormulaCell[]): void {
  if (listeners instanceof Set) for (const cell of listeners) found.push(cell);
  else if (listeners) found.push(listeners);
}

/** A span is filed under the smallest aligned block of 2^level rows that holds it. */
const levelOf = ({ top, bottom }: Area): number => 32 - Math.clz32(top ^ bottom);
const blockKey = (row: number, level: number): number => (row >> level) * 32 + level;

/** The ranges that have the same first and last column. */
class Lane {
  readonly left: number;
  readonly right: number;
  private readonly rows: ListenerMap = new Map();
  private readonly blocks = new Map<number, ListenerMap>();
  /** A bit for each level in use. */
  private levels = 0;

  constructor({ left, right }: Area) {
    this.left = left;
    this.right = right;
  }

  add(area: Area, cell: FormulaCell): void {
    const level = levelOf(area);
    if (level === 0) return addListener(this.rows, area.top, cell);
    const key = blockKey(area.top, level);
    if (!this.blocks.has(key)) this.blocks.set(key, new Map());
    this.levels |= 1 << level;
    addListener(this.blocks.get(key)!, area.top * ROW_COUNT + area.bottom, cell);
  }

  remove(area: Area, cell: FormulaCell): void {
    const level = levelOf(area);
    if (level === 0) return removeListener(this.rows, area.top, cell);
    const block = this.blocks.get(blockKey(area.top, level));
    if (block) removeListener(block, area.top * ROW_COUNT + area.bottom, cell);
  }

  collect(row: number, found: FormulaCell[]): void {
    collect(this.rows.get(row), found);
    for (let level = 1; this.levels >> level !== 0; level++) {
      if (!((this.levels >> level) & 1)) continue;
      this.blocks.get(blockKey(row, level))?.forEach((listeners, span) => {
        if (Math.floor(span / ROW_COUNT) <= row && row <= span % ROW_COUNT) collect(listeners, found);
      });
    }
  }
}

interface SheetLanes {
  readonly all: Map<number, Lane>;
  /** The lanes that cross a column, for the columns that were asked about. */
  readonly crossing: Map<number, Lane[]>;
}

export class DependencyGraph {
  private readonly sheets = new Map<FormulaSheet, SheetLanes>();

  listen(area: Area, cell: FormulaCell): void {
    this.laneOf(area).add(area, cell);
  }

  stopListening(area: Area, cell: FormulaCell): void {
    this.laneOf(area).remove(area, cell);
  }

  /** Appends the listeners of a cell to `found`; some may come twice. */
  collect(sheet: FormulaSheet, column: number, row: number, found: FormulaCell[]): void {
    const lanes = this.sheets.get(sheet);
    if (!lanes) return;
    let crossing = lanes.crossing.get(column);
    if (!crossing) {
      crossing = [...lanes.all.values()].filter(({ left, right }) => left <= column && column <= right);
      lanes.crossing.set(column, crossing);
    }
    for (const lane of crossing) lane.collect(row, found);
  }

  private laneOf(area: Area): Lane {
    let lanes = this.sheets.get(area.sheet);
    if (!lanes) this.sheets.set(area.sheet, (lanes = { all: new Map(), crossing: new Map() }));
    const key = area.left * (MAX_COLUMN + 1) + area.right;
    let lane = lanes.all.get(key);
    if (!lane) {
      lanes.all.set(key, (lane = new Lane(area)));
      lanes.crossing.clear();
    }
    return lane;
  }
}
