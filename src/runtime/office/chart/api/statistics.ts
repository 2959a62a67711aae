/** Trend lines, mean lines and error bars as properties of one series, or of all the series of a diagram. */
import { type PropertyTable, type UnoDescription } from "../../../uno/kit.ts";
import { Part } from "../model/part.ts";
import type { Series } from "../model/series.ts";
import { lineProperties } from "../properties.ts";
import { PartObject } from "./part.ts";

/** The `ErrorBarStyle` of each `com.sun.star.chart.ChartErrorCategory`. */
const ERROR_STYLES = [0, 1, 2, 4, 5, 3];

class StatisticLineObject extends PartObject {
  static override get uno(): UnoDescription {
    return { services: ["drawing.LineProperties", "beans.PropertySet"], properties: lineProperties() };
  }
}

const errorBarsOf = (series: Series): Part => (series.errorBars ??= new Part({ LineColor: 0 }));
const lineFor = (series: Series, values = {}): Part => new Part({ LineColor: series.number("FillColor"), ...values });

export function statisticProperties<Owner extends PartObject>(
  seriesOf: (owner: Owner) => readonly Series[],
): PropertyTable<Owner> {
  type Row = PropertyTable<Owner>[string];
  const row = <Value extends number | boolean>(
    type: string,
    get: (series: Series) => Value,
    set: (series: Series, value: Value) => unknown,
  ): Row => ({
    type,
    get(owner) {
      const [first = 0, ...others] = seriesOf(owner).map(get);
      return others.every((value) => value === first) ? first : 0;
    },
    set: (owner, value) => seriesOf(owner).forEach((series) => set(series, value as Value)),
  });
  const ofBars = (type: string, name: string): Row =>
    row(
      type,
      ({ errorBars }) => errorBars?.number(name) ?? 0,
      (series, value) => errorBarsOf(series).set(name, value),
    );
  const line = (find: (series: Series) => Part | undefined): Row => ({
    type: "beans.XPropertySet",
    get(owner) {
      const part = seriesOf(owner).map(find)[0];
      return part ? new StatisticLineObject(owner.context, () => part) : null;
    },
  });
  return {
    RegressionCurves: row(
      "chart.ChartRegressionCurveType",
      ({ trends }) => (trends[0]?.number("RegressionType") ?? 0) % 6,
      (series, kind) => {
        const [first = lineFor(series), ...others] = series.trends;
        first.set("RegressionType", kind);
        series.trends = kind === 0 ? [] : [first, ...others];
      },
    ),
    MeanValue: row<boolean>(
      "boolean",
      ({ meanLine }) => meanLine !== undefined,
      (series, isShown) => (series.meanLine = isShown ? (series.meanLine ?? lineFor(series)) : undefined),
    ),
    ErrorCategory: row(
      "chart.ChartErrorCategory",
      ({ errorBars }) => Math.max(ERROR_STYLES.indexOf(errorBars?.number("ErrorBarStyle") ?? 0), 0),
      (series, category) => errorBarsOf(series).set("ErrorBarStyle", ERROR_STYLES[category]),
    ),
    ErrorIndicator: row<number>(
      "chart.ChartErrorIndicatorType",
      ({ errorBars: bars }) =>
        bars?.is("ShowPositiveError") ? (bars.is("ShowNegativeError") ? 1 : 2) : bars?.is("ShowNegativeError") ? 3 : 0,
      (series, sides) =>
        errorBarsOf(series).assign({
          ShowPositiveError: sides === 1 || sides === 2,
          ShowNegativeError: sides % 2 === 1,
        }),
    ),
    ErrorBarStyle: ofBars("long", "ErrorBarStyle"),
    ...Object.fromEntries(
      ["PercentageError", "ErrorMargin", "ConstantErrorHigh", "ConstantErrorLow"].map((name) => [
        name,
        ofBars("double", name),
      ]),
    ),
    DataErrorProperties: line(({ errorBars }) => errorBars),
    DataMeanValueProperties: line(({ meanLine }) => meanLine),
    DataRegressionProperties: line(({ trends }) => trends[0]),
  };
}
