/** The trend lines and error bars of a series. */
import { Part } from "../../office/chart/model/part.ts";
import type { Series } from "../../office/chart/model/series.ts";
import { ErrorStyle } from "../../office/chart/model/statistics.ts";
import { childElements, element, type XmlElement } from "../../package/xml.ts";
import { ERROR_TYPES, TREND_TYPES, valued, wordIn } from "./chart-vocabulary.ts";
import type { Colors } from "./read/colors.ts";
import { stated, surfaceValues } from "./read/look.ts";
import { descend, isTrue, node, numberIn } from "./vocabulary.ts";

/** The elements of a `c:trendline` that hold a number, in the schema's order. */
const TREND_NUMBERS = {
  order: "PolynomialDegree",
  period: "MovingAveragePeriod",
  forward: "ExtrapolateForward",
  backward: "ExtrapolateBackward",
  intercept: "InterceptValue",
};
const EQUATION_PARTS = { dispRSqr: "chart:display-r-square", dispEq: "chart:display-equation" };

export function readStatistics(source: XmlElement, series: Series, colors: Colors): void {
  series.trends = childElements(source, "c:trendline").map((given) => {
    const numbers = Object.entries(TREND_NUMBERS).map(
      ([name, key]) => [key, numberIn(descend(given, `c:${name}`))] as const,
    );
    const trend = new Part(
      stated({
        ...Object.fromEntries(numbers),
        ...surfaceValues(descend(given, "c:spPr"), colors),
        RegressionType: Math.max(TREND_TYPES.indexOf(wordIn(given, "c:trendlineType") ?? ""), 1),
        ForceIntercept: descend(given, "c:intercept") !== undefined,
      }),
    );
    const shown = Object.entries(EQUATION_PARTS).map(
      ([name, attribute]) => [attribute, String(isTrue(wordIn(given, `c:${name}`)))] as const,
    );
    if (shown.some(([, isShown]) => isShown === "true"))
      trend.foreignElements = [element("chart:equation", Object.fromEntries(shown))];
    return trend;
  });
  const bars = childElements(source, "c:errBars").find((given) => wordIn(given, "c:errDir") !== "x");
  if (!bars) return;
  const length = numberIn(descend(bars, "c:val")) ?? 0;
  series.errorBars = new Part({
    ...surfaceValues(descend(bars, "c:spPr"), colors),
    ErrorBarStyle: Math.max(ERROR_TYPES.indexOf(wordIn(bars, "c:errValType") ?? ""), 0),
    ShowPositiveError: wordIn(bars, "c:errBarType") !== "minus",
    ShowNegativeError: wordIn(bars, "c:errBarType") !== "plus",
    ...{ PercentageError: length, ConstantErrorHigh: length, ConstantErrorLow: length },
  });
}

/** `paint` gives a part's `c:spPr`. */
export function statisticNodes({ trends, errorBars }: Series, paint: (part: Part) => XmlElement): XmlElement[] {
  const lines = trends.map((trend) => {
    const type = TREND_TYPES[trend.number("RegressionType") ?? 1];
    const isUsed = {
      order: type === "poly",
      period: type === "movingAvg",
      intercept: trend.is("ForceIntercept"),
    } as Record<string, boolean>;
    const numbers = Object.entries(TREND_NUMBERS).map(
      ([name, key]) =>
        isUsed[name] !== false &&
        valued(name, trend.number(key) ?? (isUsed[name] ? (name === "intercept" ? 0 : 2) : undefined)),
    );
    const shown = Object.entries(EQUATION_PARTS).map(([name, attribute]) =>
      valued(name, Number(trend.foreignElements[0]?.attributes[attribute] === "true")),
    );
    return node("c:trendline", {}, paint(trend), valued("trendlineType", type), ...numbers, ...shown);
  });
  const style = errorBars?.number("ErrorBarStyle") ?? 0;
  const [isUp, isDown] = [errorBars?.is("ShowPositiveError"), errorBars?.is("ShowNegativeError")];
  if (!errorBars || !ERROR_TYPES[style] || !(isUp || isDown)) return lines;
  const length =
    style === ErrorStyle.Deviation
      ? 1
      : errorBars.number(
          style === ErrorStyle.Relative ? "PercentageError" : isUp ? "ConstantErrorHigh" : "ConstantErrorLow",
        );
  const kinds = [
    valued("errDir", "y"),
    valued("errBarType", isUp && isDown ? "both" : isUp ? "plus" : "minus"),
    valued("errValType", ERROR_TYPES[style]),
  ];
  return [...lines, node("c:errBars", {}, ...kinds, valued("noEndCap", 0), valued("val", length), paint(errorBars))];
}

/** Whether a file lacks any of them. */
export function losesStatistics({ meanLine, errorBars, foreignElements }: Series): boolean {
  const style = errorBars?.number("ErrorBarStyle") ?? 0;
  return (
    meanLine !== undefined ||
    (style > 0 && !ERROR_TYPES[style]) ||
    foreignElements.some(({ name }) => name === "chart:error-indicator")
  );
}
