/** Formats name their gradients, hatches, dashes, arrow heads and bitmaps, so a copy has to bring those along. */
import { entryOf } from "../../../package/entry-of.ts";
import type { Resource, ResourceKind, Resources } from "./resources.ts";
import { type Format, isSameData, type Value } from "../../text/model/format.ts";

const KINDS: Readonly<Record<string, ResourceKind>> = {
  FillGradientName: "Gradient",
  FillTransparenceGradientName: "TransparencyGradient",
  FillHatchName: "Hatch",
  FillBitmapName: "Bitmap",
  LineDashName: "Dash",
  LineStartName: "Marker",
  LineEndName: "Marker",
};

/** The format for the target. A name that stands for something else there gets a number. */
export function adoptResources(format: Format, source: Resources, target: Resources): Map<string, Value> {
  const adopted = new Map(format);
  for (const [key, name] of source === target ? [] : format) {
    const kind = entryOf(KINDS, key.replace(/^(Header|Footer)/, ""));
    const resource = kind && source[kind].get(name as string);
    if (!kind || !resource) continue;
    const table: Map<string, Resource> = target[kind];
    const isTaken = (other: string): boolean =>
      table.has(other) && !isSameData(table.get(other)!.value, resource.value);
    let free = name as string;
    for (let number = 1; isTaken(free); number++) free = `${name as string} ${number}`;
    if (!table.has(free)) table.set(free, { value: resource.value });
    adopted.set(key, free);
  }
  return adopted;
}
