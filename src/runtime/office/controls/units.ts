/** The units in which a control's place is given. */
import { illegalArgument } from "../../uno/kit.ts";

/** The pixels in one of a dialog's units, as LibreOffice has them with its standard font. */
export const [UNIT_WIDTH, UNIT_HEIGHT] = [1.925, 1.625];
/** A document's lengths are in hundredths of a millimetre, and an inch has 96 pixels. */
export const PIXELS_PER_UNIT = 96 / 2540;

export const GEOMETRY = ["PositionX", "PositionY", "Width", "Height"];
/** By the position in `GEOMETRY`. */
export const unitAt = (position: number): number => (position % 2 === 0 ? UNIT_WIDTH : UNIT_HEIGHT);

/** The pixels in one of each `util.MeasureUnit`. */
const MEASURES = [PIXELS_PER_UNIT, 96 / 254, 96 / 25.4, 96 / 2.54, 0.096, 0.96, 9.6, 96, 96 / 72, 96 / 1440];
const [PIXEL, APPFONT, SYSFONT] = [16, 17, 18];

/** A point or a size to pixels, or with the power -1 from them. */
export function scaled<Pair extends object>(pair: Pair, unit: number, power: 1 | -1): Pair {
  const factor = (key: string): number => {
    if (unit === APPFONT || unit === SYSFONT) return key === "X" || key === "Width" ? UNIT_WIDTH : UNIT_HEIGHT;
    return unit === PIXEL ? 1 : (MEASURES[unit] ?? illegalArgument(`${unit} is not a unit of a screen.`));
  };
  const entries = Object.entries(pair).map(([key, value]) => [key, Math.round(value * factor(key) ** power)]);
  return Object.fromEntries(entries) as Pair;
}
