/** Trend lines, mean lines and error bars. */
import type { XmlElement } from "../../../package/xml.ts";
import type { Point } from "../model/part.ts";
import type { PlottedSeries } from "../model/plot.ts";
import { errorRanges, mean, trendPoints } from "../model/statistics.ts";
import { polyline } from "./marks.ts";

/** Half the width of the strokes at the ends of an error bar. */
const CAP = 100;

/** `place` takes values to the picture. */
export function drawStatistics({ series, points }: PlottedSeries, place: (at: Point) => Point): XmlElement[] {
  const data = points.flatMap((point) => (point ? [{ x: point.x, y: point.top }] : []));
  const { trends, meanLine, errorBars } = series;
  const values = data.map(({ y }) => y);
  const lines = trends.map((trend) => polyline(trendPoints(trend, data).map(place), trend.format));
  const average = mean(values);
  if (meanLine)
    lines.push(
      polyline(
        data.map(({ x }) => place({ x, y: average })),
        meanLine.format,
      ),
    );
  if (!errorBars) return lines;
  const rangeOf = errorRanges(errorBars, values);
  const bars = data.flatMap(({ x, y }) => {
    const [low, high] = rangeOf(y).map((end) => place({ x, y: end })) as [Point, Point];
    const [across, down] = low.x === high.x ? [CAP, 0] : [0, CAP];
    const cap = (at: Point): Point[] => [-1, 1].map((side) => ({ x: at.x + side * across, y: at.y + side * down }));
    return low.x === high.x && low.y === high.y ? [] : [[low, high], cap(low), cap(high)];
  });
  return [...lines, ...bars.map((stroke) => polyline(stroke, errorBars.format))];
}
