/** The properties of trend lines and error bars, with their form in ODF. */
import { BOOLEAN, listed, NUMBER, STRING } from "../text/properties/codecs.ts";
import { type FormatTable, inGroup, row } from "../text/properties/definition.ts";
import { TREND_KINDS } from "./model/statistics.ts";

export function trendProperties(): FormatTable {
  return inGroup("chart", {
    RegressionType: row("long", "chart:regression-type", listed("none", ...TREND_KINDS)),
    CurveName: row("string", "chart:regression-name", STRING),
    PolynomialDegree: row("long", "chart:regression-max-degree", NUMBER, 2),
    MovingAveragePeriod: row("long", "chart:regression-period", NUMBER, 2),
    ExtrapolateForward: row("double", "chart:regression-extrapolate-forward", NUMBER),
    ExtrapolateBackward: row("double", "chart:regression-extrapolate-backward", NUMBER),
    ForceIntercept: row("boolean", "chart:regression-force-intercept", BOOLEAN),
    InterceptValue: row("double", "chart:regression-intercept-value", NUMBER),
  });
}

export function errorBarProperties(): FormatTable {
  const styles = "none variance standard-deviation constant percentage error-margin standard-error cell-range";
  return inGroup("chart", {
    ErrorBarStyle: row("long", "chart:error-category", listed(...styles.split(" "))),
    ShowPositiveError: row("boolean", "chart:error-upper-indicator", BOOLEAN),
    ShowNegativeError: row("boolean", "chart:error-lower-indicator", BOOLEAN),
    PercentageError: row("double", "chart:error-percentage", NUMBER),
    ErrorMargin: row("double", "chart:error-margin", NUMBER),
    ConstantErrorHigh: row("double", "chart:error-upper-limit", NUMBER),
    ConstantErrorLow: row("double", "chart:error-lower-limit", NUMBER),
  });
}
