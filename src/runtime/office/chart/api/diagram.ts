import { checkIndex, type UnoDescription } from "../../../uno/kit.ts";
import type { AxisName } from "../model/chart.ts";
import type { Box } from "../model/part.ts";
import type { Series } from "../model/series.ts";
import { Frame } from "../view/axes.ts";
import { layOut } from "../view/layout.ts";
import { sceneOf } from "../view/scene.ts";
import { AxisObject } from "./axis.ts";
import { diagramObjectProperties } from "./diagram-properties.ts";
import { ATTRIBUTES_SUPPLIER, type ChartContext, type GridObject, PlacedObject } from "./part.ts";
import { type TitleObject, type UnoPoint, type UnoSize, WallObject } from "./part.ts";
import { PointObject, SeriesObject } from "./series.ts";

const SUPPLIERS = ["ChartAxisX", "ChartAxisY", "ChartAxisZ", "ChartTwoAxisX", "ChartTwoAxisY"];

const boxOf = ({ X, Y, Width, Height }: UnoPoint & UnoSize): Box => ({ x: X, y: Y, width: Width, height: Height });

export class DiagramObject extends PlacedObject {
  static override get uno(): UnoDescription {
    const suppliers = SUPPLIERS.map((name) => `chart.${name}Supplier`);
    return {
      implementation: "com.sun.star.comp.chart.Diagram",
      services: ["chart.Diagram", ATTRIBUTES_SUPPLIER, "chart.StackableDiagram", ...suppliers],
      interfaces: [
        ...["chart.XAxisSupplier", "chart.XSecondAxisTitleSupplier", "chart.X3DDisplay", "chart.XStatisticDisplay"],
        ...["chart.X3DDefaultSetter", "chart.XDiagramPositioning", "chart2.XDiagramProvider"],
      ],
      properties: diagramObjectProperties(),
      unbuilt: [
        "DataTableHBorder",
        "DataTableVBorder",
        "DataTableOutline",
        "ErrorBarRangePositive",
        "ErrorBarRangeNegative",
      ],
    };
  }

  private readonly axes = new Map<AxisName, AxisObject>();

  constructor(context: ChartContext) {
    super(context, () => context.chart.diagram);
  }

  getDiagramType(): string {
    return `com.sun.star.chart.${this.context.chart.kind}Diagram`;
  }

  getDataRowProperties(row: number): SeriesObject {
    const series = this.series(row);
    return new SeriesObject(this.context, () => series);
  }

  getDataPointProperties(index: number, row: number): PointObject {
    return new PointObject(this.context, this.series(row), checkIndex(index, Infinity));
  }

  getWall(): WallObject {
    return new WallObject(this.context, () => this.context.chart.wall);
  }

  getFloor(): WallObject {
    return new WallObject(this.context, () => this.context.chart.floor);
  }

  getAxis(dimension: number): AxisObject | null {
    const name = (["X", "Y", "Z"] as const)[dimension];
    return name ? this.axis(name) : null;
  }

  getSecondaryAxis(dimension: number): AxisObject | null {
    const name = (["SecondaryX", "SecondaryY"] as const)[dimension];
    return name ? this.axis(name) : null;
  }

  getXAxis(): AxisObject {
    return this.axis("X");
  }

  getXAxisTitle(): TitleObject {
    return this.axis("X").getAxisTitle();
  }

  getXMainGrid(): GridObject {
    return this.axis("X").getMajorGrid();
  }

  getXHelpGrid(): GridObject {
    return this.axis("X").getMinorGrid();
  }

  getYAxis(): AxisObject {
    return this.axis("Y");
  }

  getYAxisTitle(): TitleObject {
    return this.axis("Y").getAxisTitle();
  }

  getYMainGrid(): GridObject {
    return this.axis("Y").getMajorGrid();
  }

  getYHelpGrid(): GridObject {
    return this.axis("Y").getMinorGrid();
  }

  getZAxis(): AxisObject {
    return this.axis("Z");
  }

  getZAxisTitle(): TitleObject {
    return this.axis("Z").getAxisTitle();
  }

  getZMainGrid(): GridObject {
    return this.axis("Z").getMajorGrid();
  }

  getZHelpGrid(): GridObject {
    return this.axis("Z").getMinorGrid();
  }

  getSecondaryXAxis(): AxisObject {
    return this.axis("SecondaryX");
  }

  getSecondXAxisTitle(): TitleObject {
    return this.axis("SecondaryX").getAxisTitle();
  }

  getSecondaryYAxis(): AxisObject {
    return this.axis("SecondaryY");
  }

  getSecondYAxisTitle(): TitleObject {
    return this.axis("SecondaryY").getAxisTitle();
  }

  setPosition({ X, Y }: UnoPoint): void {
    this.place({ ...this.box(), x: X, y: Y });
  }

  setSize({ Width, Height }: UnoSize): void {
    this.place({ ...this.box(), width: Width, height: Height });
  }

  setDefaultRotation(): void {
    const { diagram, isRound } = this.context.chart;
    diagram.assign({ RotationHorizontal: isRound ? -60 : 10, RotationVertical: isRound ? 0 : 25 });
    this.context.workbook.changed();
  }

  setAutomaticDiagramPositioning(): void {
    this.place(undefined);
  }

  isAutomaticDiagramPositioning(): boolean {
    return !this.context.chart.diagramBox;
  }

  isExcludingDiagramPositioning(): boolean {
    const { diagramBox, innerBox } = this.context.chart;
    return Boolean(diagramBox && innerBox);
  }

  setDiagramPositionIncludingAxes(place: UnoPoint & UnoSize): void {
    this.place(boxOf(place));
  }

  setDiagramPositionExcludingAxes(place: UnoPoint & UnoSize): void {
    this.place(boxOf(place), boxOf(place));
  }

  calculateDiagramPositionIncludingAxes(): UnoPoint & UnoSize {
    return { ...this.getPosition(), ...this.getSize() };
  }

  calculateDiagramPositionExcludingAxes(): UnoPoint & UnoSize {
    const { chart, workbook } = this.context;
    const { x, y, width, height } =
      chart.isRound || chart.isNet ? this.box() : new Frame(sceneOf(chart, workbook.numberFormats), this.box()).box;
    return { X: Math.round(x), Y: Math.round(y), Width: Math.round(width), Height: Math.round(height) };
  }

  protected box(): Box {
    return layOut(this.context.chart).diagram;
  }

  private place(diagramBox: Box | undefined, innerBox?: Box): void {
    Object.assign(this.context.chart, { diagramBox, innerBox });
    this.context.workbook.changed();
  }

  private axis(name: AxisName): AxisObject {
    if (!this.axes.has(name)) this.axes.set(name, new AxisObject(this.context, name));
    return this.axes.get(name)!;
  }

  /** In an XY chart row 0 stands for the x values, and gives the first series as row 1 does. */
  private series(row: number): Series {
    const { kind, series } = this.context.chart;
    return series[checkIndex(kind === "XY" && row > 0 ? row - 1 : row, series.length)]!;
  }
}
