/** The objects for a chart's background, wall, floor, grids, titles and legend. */
import { type Property, PropertyState, type PropertyTable, type UnoDescription } from "../../../uno/kit.ts";
import { UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { Dash } from "../../document/model/resources.ts";
import type { Workbook } from "../../sheet/model/workbook.ts";
import type { Chart } from "../model/chart.ts";
import { type Box, Expansion, Grid, LegendPosition, LineStyle, type Part, type Title } from "../model/part.ts";
import { lineProperties, surfaceProperties, textProperties } from "../properties.ts";
import { layOut } from "../view/layout.ts";

export interface ChartContext {
  readonly chart: Chart;
  readonly workbook: Workbook;
}

export interface UnoPoint {
  readonly X: number;
  readonly Y: number;
}

export interface UnoSize {
  readonly Width: number;
  readonly Height: number;
}

export const ATTRIBUTES_SUPPLIER = "xml.UserDefinedAttributesSupplier";
const SURFACE_SERVICES = [ATTRIBUTES_SUPPLIER, "beans.PropertySet", "drawing.FillProperties", "drawing.LineProperties"];

/** A file has only the name of a dash, so one that is given as a struct joins the chart's table. */
function dashProperty(): PropertyTable<PartObject<Part | undefined>>[string] {
  return {
    type: "drawing.LineDash",
    maybeVoid: true,
    get: ({ context, part }) =>
      context.chart.document.resources.Dash.get(part?.format.get("LineDashName") as string)?.value,
    set({ context, part }, value) {
      const dashes = context.chart.document.resources.Dash;
      const name = `ChartDash ${Object.values(value as Dash).join(" ")}`;
      dashes.set(name, { value: value as Dash });
      part?.set("LineDashName", name);
    },
  };
}

/** Keeps its properties in a part of the model. While that is absent, what is set is lost. */
export class PartObject<Kind extends Part | undefined = Part> extends UnoObject {
  static override readonly uno: UnoDescription = { properties: { LineDash: dashProperty() } };
  readonly context: ChartContext;
  private readonly find: () => Kind;

  constructor(context: ChartContext, find: () => Kind) {
    super();
    this.context = context;
    this.find = find;
  }

  get part(): Kind {
    return this.find();
  }

  protected override $readProperty(property: Property): UnoValue {
    return this.part?.format.get(property.name) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    this.part?.set(name, value);
  }

  protected override $resetProperty({ name }: Property): void {
    this.part?.set(name, undefined);
  }

  protected override $propertyState({ name }: Property): number {
    return this.part?.format.has(name) ? PropertyState.Direct : PropertyState.Default;
  }

  override $setProperty(property: string | Property, value: UnoValue): void {
    super.$setProperty(property, value);
    this.context.workbook.changed();
  }
}

/** A part with a place in the chart. */
export abstract class PlacedObject<Kind extends Part | undefined = Part> extends PartObject<Kind> {
  static override readonly uno: UnoDescription = { interfaces: ["drawing.XShape", "lang.XComponent"] };

  protected abstract box(): Box | undefined;

  getPosition(): UnoPoint {
    const box = this.box();
    return { X: Math.round(box?.x ?? 0), Y: Math.round(box?.y ?? 0) };
  }

  getSize(): UnoSize {
    const box = this.box();
    return { Width: Math.round(box?.width ?? 0), Height: Math.round(box?.height ?? 0) };
  }

  getShapeType(): string {
    return this.getSupportedServiceNames()[0]!;
  }
}

export class AreaObject extends PlacedObject {
  static override get uno(): UnoDescription {
    return {
      implementation: "com.sun.star.comp.chart.Area",
      services: SURFACE_SERVICES,
      properties: surfaceProperties(),
    };
  }

  protected box(): Box {
    return { x: 0, y: 0, ...this.context.chart.size };
  }

  // It always fills the chart, and LibreOffice ignores both.
  setPosition(): void {}
  setSize(): void {}

  override getShapeType(): string {
    return "com.sun.star.chart.ChartArea";
  }
}

export class WallObject extends PartObject {
  static override get uno(): UnoDescription {
    const implementation = "com.sun.star.comp.chart.WallOrFloor";
    return { implementation, services: SURFACE_SERVICES, properties: surfaceProperties() };
  }
}

/** Of the chart2 API, which shares these objects. */
function showSwitch(): PropertyTable<GridObject | LegendObject>[string] {
  return {
    type: "boolean",
    get: ({ part }) => part.isShown,
    set({ part }, isShown) {
      part.isShown = isShown as boolean;
      if (part instanceof Grid && part.number("LineStyle") === LineStyle.None) part.set("LineStyle", LineStyle.Solid);
    },
  };
}

export class GridObject extends PartObject<Grid> {
  static override get uno(): UnoDescription {
    return {
      implementation: "com.sun.star.comp.chart.Grid",
      services: ["chart.ChartGrid", ATTRIBUTES_SUPPLIER, "drawing.LineProperties", "beans.PropertySet"],
      properties: { ...lineProperties(), Show: showSwitch() },
    };
  }
}

function automaticPosition(): PropertyTable<TitleObject | LegendObject>[string] {
  return {
    type: "boolean",
    get: ({ part }) => part?.position === undefined,
    set: ({ part }, isAutomatic) => {
      if (part && isAutomatic) part.position = undefined;
    },
  };
}

export class TitleObject extends PlacedObject<Title | undefined> {
  static override get uno(): UnoDescription {
    const own: PropertyTable<TitleObject> = {
      AutomaticPosition: automaticPosition(),
      String: {
        type: "string",
        get: ({ part }) => part?.text ?? "",
        set: ({ part }, text) => {
          if (part) part.text = text as string;
        },
      },
    };
    return {
      implementation: "com.sun.star.comp.chart.Title",
      services: ["chart.ChartTitle", "drawing.Shape", ATTRIBUTES_SUPPLIER, "style.CharacterProperties"],
      properties: { ...surfaceProperties(), ...textProperties(), ...own },
    };
  }

  protected box(): Box | undefined {
    return this.part && layOut(this.context.chart).titles.get(this.part);
  }

  setPosition({ X, Y }: UnoPoint): void {
    if (this.part) this.part.position = { x: X, y: Y };
    this.context.workbook.changed();
  }

  /** It is as large as its text, and LibreOffice ignores this. */
  setSize(): void {}
}

/** By `com.sun.star.chart2.LegendPosition`. */
const ANCHORS: readonly number[] = [
  LegendPosition.Left,
  LegendPosition.Right,
  LegendPosition.Top,
  LegendPosition.Bottom,
];

export class LegendObject extends PlacedObject<Chart["legend"]> {
  static override get uno(): UnoDescription {
    const own: PropertyTable<LegendObject> = {
      AutomaticPosition: automaticPosition(),
      Show: showSwitch(),
      Alignment: {
        type: "chart.ChartLegendPosition",
        get: ({ part }) => (part.isShown ? part.alignment : LegendPosition.None),
        set: (legend, alignment) => legend.align(alignment as number),
      },
      AnchorPosition: {
        type: "chart2.LegendPosition",
        get: ({ part }) => ANCHORS.indexOf(part.alignment),
        set: (legend, anchor) => legend.align(ANCHORS[anchor as number] ?? LegendPosition.Right),
      },
      Expansion: { type: "chart.ChartLegendExpansion", default: Expansion.High },
    };
    return {
      implementation: "com.sun.star.comp.chart.Legend",
      services: ["chart.ChartLegend", "drawing.Shape", ATTRIBUTES_SUPPLIER, "style.CharacterProperties"],
      properties: { ...surfaceProperties(), ...textProperties(), ...own },
    };
  }

  protected box(): Box | undefined {
    return layOut(this.context.chart).legend?.box;
  }

  setPosition({ X, Y }: UnoPoint): void {
    this.part.position = { x: X, y: Y };
    this.context.workbook.changed();
  }

  setSize({ Width, Height }: UnoSize): void {
    this.part.resize({ width: Width, height: Height });
    this.context.workbook.changed();
  }

  private align(alignment: number): void {
    const { part } = this;
    part.isShown = alignment !== LegendPosition.None;
    if (!part.isShown) return;
    const isAtSide = alignment === LegendPosition.Left || alignment === LegendPosition.Right;
    part.alignment = alignment;
    part.position = undefined;
    part.set("Expansion", isAtSide ? Expansion.High : Expansion.Wide);
  }
}
