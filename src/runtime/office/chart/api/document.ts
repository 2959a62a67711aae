import { illegalArgument, notBuilt, type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import type { ResourceKind } from "../../document/model/resources.ts";
import { ResourceTable } from "../../drawing/api/resource-table.ts";
import { RESOURCE_TYPES } from "../../drawing/properties/resources.ts";
import { NumberFormats, NumberFormatSettings } from "../../number-formats/index.ts";
import { DataProviderObject, rangeText } from "../chart2/data.ts";
import { Diagram2Object } from "../chart2/diagram.ts";
import { adoptTitle, Title2Object } from "../chart2/title.ts";
import { type Chart, CHART_KINDS, type Source } from "../model/chart.ts";
import { Title } from "../model/part.ts";
import { labelBefore, setKind, setSource, setTable, tableOf } from "../model/source.ts";
import { ChartDataObject } from "./data.ts";
import { DiagramObject } from "./diagram.ts";
import { AreaObject, type ChartContext, LegendObject, TitleObject, type UnoSize } from "./part.ts";

type TitleName = "title" | "subtitle";

const TITLE_HEIGHTS = { title: 13, subtitle: 11 };

const diagramService = (kind: string): string => `com.sun.star.chart.${kind}Diagram`;

function chartSwitch(
  get: (chart: Chart) => boolean,
  set: (chart: Chart, isOn: boolean) => void,
): PropertyTable<ChartDocument>[string] {
  return {
    type: "boolean",
    get: ({ context }) => get(context.chart),
    set: ({ context }, isOn) => {
      set(context.chart, isOn as boolean);
      context.workbook.changed();
    },
  };
}

function titleSwitch(name: TitleName, text: string): PropertyTable<ChartDocument>[string] {
  return chartSwitch(
    (chart) => chart[name] !== undefined,
    (chart, isOn) => (chart[name] = isOn ? new Title(text, TITLE_HEIGHTS[name]) : undefined),
  );
}

/** A chart with data of its own always has both kinds of header. */
export function changeSource(chart: Chart, change: Partial<Source>): void {
  const source = { ...chart.source, ...change };
  if (source.areas.length > 0) setSource(chart, source);
}

function headerSwitch(name: "hasColumnHeaders" | "hasRowHeaders"): PropertyTable<ChartDocument>[string] {
  return chartSwitch(
    (chart) => chart.source[name],
    (chart, isOn) => changeSource(chart, { [name]: isOn }),
  );
}

export class ChartDocument extends UnoObject {
  static override get uno(): UnoDescription {
    return {
      implementation: "com.sun.star.comp.chart2.ChartModel",
      services: ["chart2.ChartDocument", "document.OfficeDocument", "chart.ChartDocument"],
      interfaces: [
        "lang.XMultiServiceFactory",
        "util.XUpdatable",
        "util.XNumberFormatsSupplier",
        "util.XModifiable",
        "chart2.XTitled",
        "embed.XVisualObject",
        "drawing.XDrawPageSupplier",
      ],
      properties: {
        HasMainTitle: titleSwitch("title", "main-title"),
        HasSubTitle: titleSwitch("subtitle", ""),
        // It names the diagram under an add-in's.
        BaseDiagram: {
          type: "string",
          get: () => "",
          set: (document: ChartDocument, service) => document.createInstance(service as string),
        },
        HasLegend: chartSwitch(
          (chart) => chart.legend.isShown,
          (chart, isOn) => (chart.legend.isShown = isOn),
        ),
        DataSourceLabelsInFirstRow: headerSwitch("hasColumnHeaders"),
        DataSourceLabelsInFirstColumn: headerSwitch("hasRowHeaders"),
      },
    };
  }

  readonly context: ChartContext;
  private readonly diagram: DiagramObject;
  private readonly data: ChartDataObject;
  private readonly titles: Partial<Record<TitleName, TitleObject>> = {};
  private locks = 0;

  constructor(context: ChartContext) {
    super();
    this.context = context;
    this.diagram = new DiagramObject(context);
    this.data = new ChartDataObject(context);
  }

  getTitle(): TitleObject {
    return this.title("title");
  }

  getSubTitle(): TitleObject {
    return this.title("subtitle");
  }

  getLegend(): LegendObject {
    return new LegendObject(this.context, () => this.context.chart.legend);
  }

  getArea(): AreaObject {
    return new AreaObject(this.context, () => this.context.chart.area);
  }

  getDiagram(): DiagramObject {
    return this.diagram;
  }

  /** `createInstance` has already changed the chart, as it does in LibreOffice. */
  setDiagram(diagram: object | null): void {
    if (diagram && diagram !== this.diagram) illegalArgument("The diagram must come from this chart's createInstance.");
  }

  getFirstDiagram(): Diagram2Object {
    return new Diagram2Object(this.context.chart.diagram, this.context);
  }

  getPageBackground(): AreaObject {
    return this.getArea();
  }

  getDataProvider(): DataProviderObject {
    if (this.hasInternalDataProvider()) notBuilt("The data provider of a chart that has data of its own");
    return new DataProviderObject(this.context.workbook);
  }

  hasInternalDataProvider(): boolean {
    const sequences = this.context.chart.sequences();
    return sequences.length > 0 && sequences.every(({ areas, own }) => areas.length === 0 && own.length > 0);
  }

  /** Cuts the chart off from its cells. */
  createInternalDataProvider(): void {
    setTable(this.context.chart, tableOf(this.context.chart));
    this.context.workbook.changed();
  }

  getUsedRangeRepresentations(): string[] {
    const { chart } = this.context;
    const corner = chart.categories && chart.series[0]?.label && labelBefore(chart.categories, chart.series[0].label);
    return [...(corner ? [corner] : []), ...chart.sequences()].map(rangeText).filter((text) => text !== "");
  }

  getData(): ChartDataObject {
    return this.data;
  }

  attachData(data: Partial<ChartDataObject> | null): void {
    if (!data) return;
    if (!data.getRowDescriptions) notBuilt("attachData with data that have no row descriptions");
    this.data.copyFrom(data as ChartDataObject);
  }

  createInstance(service: string): DiagramObject | ResourceTable | null {
    const resource = Object.keys(RESOURCE_TYPES).find((name) => service === `com.sun.star.drawing.${name}Table`);
    if (resource) return new ResourceTable({ model: this.context.chart.document }, resource as ResourceKind);
    if (/^com\.sun\.star\.drawing\.\w+Shape$/.test(service)) notBuilt(`The service ${service} in a chart`);
    const kind = CHART_KINDS.find((candidate) => diagramService(candidate) === service);
    if (!kind) return null;
    setKind(this.context.chart, kind);
    this.context.workbook.changed();
    return this.diagram;
  }

  getAvailableServiceNames(): string[] {
    return CHART_KINDS.map(diagramService);
  }

  getNumberFormats(): NumberFormats {
    return new NumberFormats(this.context.workbook.numberFormats);
  }

  getNumberFormatSettings(): NumberFormatSettings {
    return new NumberFormatSettings(this.context.workbook.numberFormats);
  }

  getURL(): string {
    return "";
  }

  /** It is stored with its workbook, and has no flag of its own. */
  isModified(): boolean {
    return this.context.workbook.isModified;
  }

  getVisualAreaSize(): UnoSize {
    return this.getArea().getSize();
  }

  getTitleObject(): Title2Object | null {
    const { title } = this.context.chart;
    return title ? new Title2Object(title, this.context) : null;
  }

  setTitleObject(title: unknown): void {
    this.context.chart.title = adoptTitle(title, this.context);
  }

  /** Macros set it to have the chart drawn afresh and stored with its document. */
  setModified(isModified: boolean): void {
    if (isModified) this.context.workbook.changed();
  }

  /** It only has the chart drawn again. */
  update(): void {}

  lockControllers(): void {
    this.locks++;
  }

  unlockControllers(): void {
    this.locks = Math.max(this.locks - 1, 0);
  }

  hasControllersLocked(): boolean {
    return this.locks > 0;
  }

  /** As in LibreOffice, asking for a title the first time switches it on. */
  private title(name: TitleName): TitleObject {
    const { chart } = this.context;
    if (!this.titles[name]) chart[name] ??= new Title("", TITLE_HEIGHTS[name]);
    return (this.titles[name] ??= new TitleObject(this.context, () => chart[name]));
  }
}
