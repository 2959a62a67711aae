/** Turns each `GoTo` into leaving a labelled block or repeating a labelled loop, where the jumps allow it. */
import type { Label, Statement } from "../tree.ts";
import { walkStatements, withBlocks } from "../walk.ts";

/** Statements `start` to `end - 1` of one list. */
interface Region {
  readonly kind: "block" | "repeat";
  readonly label: Label;
  start: number;
  end: number;
}

const MAXIMUM_LABELS = 100;

function regionsOf(body: readonly Statement[]): Region[] {
  const places = new Map(
    body.flatMap((statement, position) => (statement.kind === "label" ? [[statement.label, position] as const] : [])),
  );
  const blocks = new Map<Label, Region>();
  const repeats = new Map<Label, Region>();
  if (places.size === 0) return [];
  body.forEach((outer, position) => {
    walkStatements([outer], (statement) => {
      const place = statement.kind === "goTo" ? places.get(statement.label) : undefined;
      if (statement.kind !== "goTo" || place === undefined) return;
      const { label } = statement;
      if (place < position) repeats.set(label, { kind: "repeat", label, start: place, end: position + 1 });
      else if (!blocks.has(label)) blocks.set(label, { kind: "block", label, start: position, end: place });
    });
  });
  return [...blocks.values(), ...repeats.values()];
}

/** A block may start earlier and a loop may end later. False where a jump leads into the middle of a loop. */
function nest(regions: readonly Region[]): boolean {
  for (let changed = true; changed;) {
    changed = false;
    for (const first of regions) {
      for (const second of regions) {
        if (!(first.start < second.start && second.start < first.end && first.end < second.end)) continue;
        if (second.kind === "block") second.start = first.start;
        else if (first.kind === "repeat") first.end = second.end;
        else return false;
        changed = true;
      }
    }
  }
  return true;
}

function wrap(body: readonly Statement[], start: number, end: number, regions: Region[]): Statement[] {
  const statements: Statement[] = [];
  for (let position = start; position < end;) {
    const statement = body[position]!;
    if (regions[0]?.start === position) {
      const { kind, label, end: regionEnd } = regions.shift()!;
      statements.push({ kind, label, body: wrap(body, position, regionEnd, regions), span: statement.span });
      position = regionEnd;
    } else {
      if (statement.kind !== "label") statements.push(statement);
      position++;
    }
  }
  return statements;
}

function staysWithinRegions(body: readonly Statement[], open: readonly Label[]): boolean {
  let stays = true;
  for (const statement of body) {
    if (statement.kind === "goTo") stays &&= open.includes(statement.label);
    const inner = statement.kind === "block" || statement.kind === "repeat" ? [...open, statement.label] : open;
    withBlocks(statement, (block) => {
      stays &&= staysWithinRegions(block, inner);
      return block;
    });
  }
  return stays;
}

/** Undefined where some jump enters a block or a loop from outside. */
export function structureJumps(body: readonly Statement[]): Statement[] | undefined {
  let nests = true;
  const structure = (block: readonly Statement[]): Statement[] => {
    const regions = regionsOf(block);
    nests &&= regions.length <= MAXIMUM_LABELS && nest(regions);
    if (!nests) return [];
    regions.sort((first, second) => first.start - second.start || second.end - first.end);
    return wrap(
      block.map((statement) => withBlocks(statement, structure)),
      0,
      block.length,
      regions,
    );
  };
  const structured = structure(body);
  return nests && staysWithinRegions(structured, []) ? structured : undefined;
}
