import type { Chart } from "./chart.ts";
import { Part } from "./part.ts";
import type { Sequence } from "./series.ts";

const isSequence = (value: object): value is Sequence => "areas" in value && "own" in value;

/** Parts and sequences are copied. Formats, areas and kept XML never change, and are shared. */
export function copyChart(chart: Chart): Chart {
  const copies = new Map<object, object>();
  const copy = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    if (!(value instanceof Part || value === chart || value === chart.axes || isSequence(value))) return value;
    if (!copies.has(value)) {
      const fields = Object.entries(value).map(([name, field]: [string, unknown]) => [
        name,
        name === "points"
          ? new Map([...(field as Map<number, Part>)].map(([index, part]) => [index, copy(part)]))
          : copy(field),
      ]);
      copies.set(
        value,
        Object.assign(
          Object.create(Object.getPrototypeOf(value) as object) as object,
          Object.fromEntries(fields) as object,
        ),
      );
    }
    return copies.get(value);
  };
  return copy(chart) as Chart;
}
