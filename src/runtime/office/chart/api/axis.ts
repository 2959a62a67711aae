import type { Property, PropertyTable, UnoDescription, UnoValue } from "../../../uno/kit.ts";
import { mapRows } from "../../text/properties/definition.ts";
import type { AxisName, Chart } from "../model/chart.ts";
import { type Axis, Title } from "../model/part.ts";
import { numberFormatOf, type Scale, scaleOf } from "../model/scale.ts";
import { axisProperties, lineProperties, textProperties } from "../properties.ts";
import { ATTRIBUTES_SUPPLIER, type ChartContext, GridObject, PartObject, TitleObject } from "./part.ts";

const AXIS_TITLE_HEIGHT = 9;
const UPRIGHT = 9000;

/** An axis that is needed for its title or its properties starts invisible. */
export function requireAxis(chart: Chart, name: AxisName): Axis {
  const axis = chart.axes[name];
  if (!axis.exists) axis.set("Visible", false);
  axis.exists = true;
  return axis;
}

export function hasAxis(chart: Chart, name: AxisName): boolean {
  return name === "Z" ? chart.diagram.is("Dim3D") : chart.axes[name].exists;
}

export function addAxisTitle(chart: Chart, name: AxisName): void {
  if (name === "Z" && !hasAxis(chart, name)) return;
  const standsUpright = name !== "Z" && name.endsWith("Y") !== chart.diagram.is("Vertical");
  requireAxis(chart, name).title ??= new Title("", AXIS_TITLE_HEIGHT, standsUpright ? UPRIGHT : 0);
}

/** Switching the automatic value off keeps the one that is shown. */
function automatic(name: keyof Scale): PropertyTable<AxisObject>[string] {
  return {
    type: "boolean",
    get: ({ part }) => !part.format.has(name),
    set: (axis, isAutomatic) => axis.$setProperty(name, isAutomatic ? undefined : axis.scale()[name]),
  };
}

/** By `com.sun.star.chart.ChartAxisType`. The model keeps it as its attribute in a file. */
const AXIS_TYPES = ["auto", "text", "date"];
const AXIS_TYPE = "chartooo:axis-type";

const SCALE_VALUES = ["Min", "Max", "Origin", "StepMain", "StepHelpCount"];

function scaleProperties(): PropertyTable<AxisObject> {
  return {
    AxisType: {
      type: "long",
      get: ({ part }) => Math.max(AXIS_TYPES.indexOf(part.foreignAttributes[AXIS_TYPE] ?? ""), 0),
      set({ part, context }, type) {
        if (!context.chart.hasValuesAsX)
          part.foreignAttributes = { ...part.foreignAttributes, [AXIS_TYPE]: AXIS_TYPES[type as number] ?? "auto" };
      },
    },
    AutoMin: automatic("Min"),
    AutoMax: automatic("Max"),
    AutoOrigin: automatic("Origin"),
    AutoStepMain: automatic("StepMain"),
    AutoStepHelp: automatic("StepHelpCount"),
    StepHelp: {
      type: "double",
      get: (axis) => {
        const { StepMain, StepHelpCount } = axis.scale();
        return axis.part.is("Logarithmic") ? StepHelpCount : StepMain / StepHelpCount;
      },
      set: (axis, step) => {
        const count = axis.part.is("Logarithmic") ? (step as number) : axis.scale().StepMain / (step as number);
        if (Number.isFinite(count)) axis.$setProperty("StepHelpCount", Math.trunc(count + 1e-9));
      },
    },
  };
}

export class AxisObject extends PartObject<Axis> {
  static override get uno(): UnoDescription {
    const stored = mapRows(axisProperties(), (row, name) => ({ ...row, maybeVoid: name === "CrossoverValue" }));
    return {
      implementation: "com.sun.star.comp.chart.Axis",
      services: ["chart.ChartAxis", ATTRIBUTES_SUPPLIER, "style.CharacterProperties"],
      interfaces: ["chart.XAxis"],
      unbuilt: ["DisplayUnits", "BuiltInUnit", "TimeIncrement", "ExplicitTimeIncrement"],
      properties: { ...lineProperties(), ...textProperties(), ...stored, ...scaleProperties() },
    };
  }

  private readonly name: AxisName;
  private title: TitleObject | undefined;

  constructor(context: ChartContext, name: AxisName) {
    super(context, () => context.chart.axes[name]);
    this.name = name;
  }

  getMajorGrid(): GridObject {
    return new GridObject(this.context, () => this.part.majorGrid);
  }

  getMinorGrid(): GridObject {
    return new GridObject(this.context, () => this.part.minorGrid);
  }

  /** As in LibreOffice, asking for the title the first time switches it on. */
  getAxisTitle(): TitleObject {
    if (!this.title) addAxisTitle(this.context.chart, this.name);
    return (this.title ??= new TitleObject(this.context, () => this.part.title));
  }

  scale(): Scale {
    return scaleOf(this.context.chart, this.name);
  }

  protected override $readProperty(property: Property): UnoValue {
    if (property.name === "NumberFormat")
      return this.part.number("NumberFormat") ?? numberFormatOf(this.context.chart, this.name);
    if (SCALE_VALUES.includes(property.name)) return this.scale()[property.name as keyof Scale];
    return super.$readProperty(property);
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    requireAxis(this.context.chart, this.name).set(property.name, value);
  }
}
