/** An axis, with its scale as one struct. */
import { any, type PropertyTable, type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import { type ChartContext, GridObject } from "../api/part.ts";
import type { AxisName } from "../model/chart.ts";
import type { Axis } from "../model/part.ts";
import { axisProperties, lineProperties, textProperties } from "../properties.ts";
import { DataSequenceObject, LabeledSequenceObject } from "./data.ts";
import { LoosePartObject } from "./object.ts";
import { dataChanged } from "./series.ts";
import { adoptTitle, Title2Object } from "./title.ts";

const AxisType = { Number: 0, Percent: 1, Category: 2, Series: 3 } as const;

interface ScaleData {
  readonly Minimum: UnoValue;
  readonly Maximum: UnoValue;
  readonly Origin: UnoValue;
  readonly Orientation: number;
  readonly Scaling: object | null;
  readonly Categories: LabeledSequenceObject | null;
  readonly AxisType: number;
  readonly IncrementData: {
    readonly Distance: UnoValue;
    readonly SubIncrements: readonly { IntervalCount: UnoValue }[];
  };
}

export class ScalingObject extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["chart2.XScaling", "lang.XServiceName"] };
  readonly isLogarithmic: boolean;

  constructor(isLogarithmic: boolean) {
    super();
    this.isLogarithmic = isLogarithmic;
  }

  getServiceName(): string {
    return `com.sun.star.chart2.${this.isLogarithmic ? "Logarithmic" : "Linear"}Scaling`;
  }

  doScaling(value: number): number {
    return this.isLogarithmic ? Math.log10(value) : value;
  }
}

function renamed(name: string): PropertyTable<Axis2Object>[string] {
  const { type, default: initial } = axisProperties()[name]!;
  return {
    type,
    get: ({ part }) => part.format.get(name) ?? initial ?? 0,
    set: ({ part }, value) => part.set(name, value),
  };
}

export class Axis2Object extends LoosePartObject<Axis> {
  static override get uno(): UnoDescription {
    const own = {
      Show: renamed("Visible"),
      MajorTickmarks: renamed("Marks"),
      MinorTickmarks: renamed("HelpMarks"),
      TextOverlap: renamed("TextCanOverlap"),
    };
    return {
      implementation: "com.sun.star.comp.chart2.Axis",
      services: ["chart2.Axis"],
      interfaces: ["chart2.XTitled"],
      properties: { ...lineProperties(), ...textProperties(), ...axisProperties(), ...own },
    };
  }
  private readonly name: AxisName;

  constructor(context: ChartContext, name: AxisName) {
    super(context.chart.axes[name], context);
    this.name = name;
  }

  getScaleData(): ScaleData {
    const { part, name } = this;
    const { categories, hasValuesAsX, diagram } = this.context!.chart;
    const count = part.number("StepHelpCount");
    const ofY = diagram.is("Percent") ? AxisType.Percent : AxisType.Number;
    return {
      Minimum: part.number("Min"),
      Maximum: part.number("Max"),
      Origin: part.number("Origin"),
      Orientation: Number(part.is("ReverseDirection")),
      Scaling: new ScalingObject(part.is("Logarithmic")),
      Categories:
        name.endsWith("X") && categories
          ? new LabeledSequenceObject(new DataSequenceObject(categories, "categories"))
          : null,
      AxisType:
        name === "Z" ? AxisType.Series : name.endsWith("Y") ? ofY : hasValuesAsX ? AxisType.Number : AxisType.Category,
      IncrementData: {
        Distance: part.number("StepMain"),
        SubIncrements: [{ IntervalCount: count && any("long", count) }],
      },
    };
  }

  setScaleData({ Minimum, Maximum, Origin, Orientation, Scaling, Categories, IncrementData }: ScaleData): void {
    const context = this.context!;
    const numbers = {
      Min: Minimum,
      Max: Maximum,
      Origin,
      StepMain: IncrementData.Distance,
      StepHelpCount: IncrementData.SubIncrements[0]?.IntervalCount,
    };
    for (const [name, value] of Object.entries(numbers))
      this.part.set(name, typeof value === "number" ? value : undefined);
    this.part.assign({
      ReverseDirection: Orientation === 1,
      Logarithmic: Scaling instanceof ScalingObject && Scaling.isLogarithmic,
    });
    const categories = Categories?.getValues()?.sequence;
    if (this.name !== "X" || categories === context.chart.categories) return this.changed();
    context.chart.categories = categories;
    dataChanged(context);
  }

  getTitleObject(): Title2Object | null {
    return this.part.title ? new Title2Object(this.part.title, this.context) : null;
  }

  setTitleObject(title: unknown): void {
    this.part.title = adoptTitle(title, this.context!);
  }

  getGridProperties(): GridObject {
    return new GridObject(this.context!, () => this.part.majorGrid);
  }

  getSubGridProperties(): GridObject[] {
    return [new GridObject(this.context!, () => this.part.minorGrid)];
  }
}
