/** Trend lines, their equations and their calculators. */
import { notBuilt, type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { element } from "../../../package/xml.ts";
import { Part } from "../model/part.ts";
import { type Fit, fit, kindOfTrend, TREND_KINDS } from "../model/statistics.ts";
import { lineProperties } from "../properties.ts";
import { trendProperties } from "../statistics-properties.ts";
import { LoosePartObject } from "./object.ts";

/** In the order of `TREND_KINDS`. */
const SERVICES = ["Linear", "Logarithmic", "Exponential", "Polynomial", "Potential", "MovingAverage"].map(
  (kind) => `chart2.${kind}RegressionCurve`,
);
const EQUATION = "chart:equation";

/** The model keeps the equation as its element in a file. */
function equationSwitch(attribute: string): PropertyTable<EquationObject>[string] {
  return {
    type: "boolean",
    get: ({ part }) => part.foreignElements.some(({ attributes }) => attributes[attribute] === "true"),
    set({ part }, isShown) {
      const hidden = { "chart:display-equation": "false", "chart:display-r-square": "false" };
      const old = part.foreignElements.find(({ name }) => name === EQUATION) ?? element(EQUATION, hidden);
      const changed = { ...old, attributes: { ...old.attributes, [attribute]: String(isShown === true) } };
      part.foreignElements = [...part.foreignElements.filter((kept) => kept !== old), changed];
    },
  };
}

class EquationObject extends LoosePartObject {
  static override readonly uno: UnoDescription = {
    services: ["chart2.RegressionCurveEquation"],
    properties: {
      ShowEquation: equationSwitch("chart:display-equation"),
      ShowCorrelationCoefficient: equationSwitch("chart:display-r-square"),
    },
  };
}

class CalculatorObject extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["chart2.XRegressionCurveCalculator"] };
  private readonly trend: Part;
  private fitted: Fit | undefined;

  constructor(RegressionType: number | undefined) {
    super();
    this.trend = new Part({ RegressionType });
  }

  setRegressionProperties(PolynomialDegree: number, ForceIntercept: boolean, InterceptValue: number): void {
    this.trend.assign({ PolynomialDegree, ForceIntercept, InterceptValue });
  }

  recalculateRegression(xs: readonly number[], ys: readonly number[]): void {
    if (kindOfTrend(this.trend) === "moving-average") notBuilt("The calculator of a moving average");
    this.fitted = fit(
      this.trend,
      xs.map((x, index) => ({ x, y: ys[index] ?? NaN })),
    );
  }

  getCurveValue(x: number): number {
    return this.fitted?.valueAt(x) ?? NaN;
  }

  getCorrelationCoefficient(): number {
    return this.fitted?.correlation ?? NaN;
  }
}

export class TrendObject extends LoosePartObject {
  static override get uno(): UnoDescription {
    const properties = Object.entries(trendProperties()).filter(([name]) => name !== "RegressionType");
    return {
      services: ["chart2.RegressionCurve"],
      interfaces: ["lang.XServiceName"],
      properties: { ...lineProperties(), ...Object.fromEntries(properties) },
    };
  }

  getServiceName(): string {
    return `com.sun.star.${SERVICES[TREND_KINDS.indexOf(kindOfTrend(this.part))]}`;
  }

  getEquationProperties(): EquationObject {
    return new EquationObject(this.part, this.context);
  }

  getCalculator(): CalculatorObject {
    return new CalculatorObject(this.part.number("RegressionType"));
  }
}

export function trendServices(): Record<string, () => TrendObject> {
  return Object.fromEntries(
    SERVICES.map((name, index) => [name, () => new TrendObject(new Part({ RegressionType: index + 1 }))]),
  );
}
