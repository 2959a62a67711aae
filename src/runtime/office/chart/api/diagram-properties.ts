/** The diagram's properties that are not simply kept: they switch its parts, or stand for all its series. */
import { isSameValue, type PropertyTable } from "../../../uno/kit.ts";
import type { AxisName, Chart } from "../model/chart.ts";
import { LineStyle, SymbolType } from "../model/part.ts";
import { setSource, setTable, styleSeries, tableOf } from "../model/source.ts";
import { diagramProperties, pointProperties, surfaceProperties } from "../properties.ts";
import { addAxisTitle, hasAxis, requireAxis } from "./axis.ts";
import type { PartObject } from "./part.ts";
import { showLines } from "./series.ts";
import { statisticProperties } from "./statistics.ts";

type Table = PropertyTable<PartObject>;

function computed<Value extends boolean | number | object>(
  type: string,
  get: (chart: Chart) => Value,
  set: (chart: Chart, value: Value) => void,
): Table[string] {
  return {
    type,
    get: ({ context }) => get(context.chart),
    set: ({ context }, value) => set(context.chart, value as Value),
  };
}

/** A flat chart has no Z axis, and takes no setting for it. */
function axisSwitch(
  name: AxisName,
  get: (chart: Chart) => boolean,
  set: (chart: Chart, isOn: boolean) => void,
): Table[string] {
  return computed<boolean>(
    "boolean",
    (chart) => hasAxis(chart, name) && get(chart),
    (chart, isOn) => {
      if (hasAxis(chart, name) || (isOn && name !== "Z")) set(chart, isOn);
    },
  );
}

function axisSwitches(name: AxisName): Table {
  const axisFlag = (flag: string): Table[string] =>
    axisSwitch(
      name,
      (chart) => chart.axes[name].format.get(flag) !== false,
      (chart, isOn) => requireAxis(chart, name).set(flag, isOn),
    );
  const grid = (kind: "majorGrid" | "minorGrid"): Table[string] =>
    axisSwitch(
      name,
      (chart) => chart.axes[name][kind].isShown,
      (chart, isOn) => {
        const part = chart.axes[name][kind];
        part.isShown = isOn;
        if (isOn && part.number("LineStyle") === LineStyle.None) part.set("LineStyle", LineStyle.Solid);
      },
    );
  return {
    [`Has${name}Axis`]: axisFlag("Visible"),
    [`Has${name}AxisDescription`]: axisFlag("DisplayLabels"),
    [`Has${name}AxisTitle`]: axisSwitch(
      name,
      (chart) => chart.axes[name].title !== undefined,
      (chart, isOn) => (isOn ? addAxisTitle(chart, name) : (chart.axes[name].title = undefined)),
    ),
    ...(name.length === 1 && {
      [`Has${name}AxisGrid`]: grid("majorGrid"),
      [`Has${name}AxisHelpGrid`]: grid("minorGrid"),
    }),
  };
}

const STACKINGS = ["Stacked", "Percent", "Deep"];

/** Series stand on each other, or behind each other, in one way at most. */
function stack({ diagram }: Chart, name: string, isOn: boolean): void {
  for (const other of isOn ? STACKINGS : [name]) diagram.set(other, isOn && other === name);
}

function stacking(name: string): Table[string] {
  return computed<boolean>(
    "boolean",
    (chart) => chart.diagram.is(name),
    (chart, isOn) => stack(chart, name, isOn),
  );
}

function setDimensions(chart: Chart, isSolid: boolean): void {
  const { diagram, kind } = chart;
  if (chart.isNet || diagram.is("Dim3D") === isSolid) return;
  diagram.set("Dim3D", isSolid);
  const needsDepth = ["Line", "Area", "XY"].includes(kind) && !diagram.is("Stacked") && !diagram.is("Percent");
  if (needsDepth || !isSolid) stack(chart, "Deep", isSolid);
}

/** Axis titles that stand as their axes did turn with them. */
export function setVertical(chart: Chart, isVertical: boolean): void {
  if (chart.diagram.is("Vertical") === isVertical) return;
  chart.diagram.set("Vertical", isVertical);
  for (const [name, { title }] of Object.entries(chart.axes)) {
    const isUntouched = name !== "Z" && [0, 9000].includes(title?.number("TextRotation") ?? 0);
    if (isUntouched) title?.set("TextRotation", name.endsWith("Y") === isVertical ? 0 : 9000);
  }
}

function setNumberOfLines(chart: Chart, count: number): void {
  if (chart.kind !== "Bar" || chart.diagram.is("Dim3D")) return;
  chart.series.forEach((series, index) => {
    const isLine = index > 0 && index >= chart.series.length - count;
    if (isLine === series.isLine) return;
    series.isLine = isLine;
    styleSeries(chart, series, index);
  });
}

function setDataRowSource(chart: Chart, source: number): void {
  const hasSeriesInRows = source === 0;
  if (hasSeriesInRows === chart.source.hasSeriesInRows) return;
  if (chart.source.areas.length > 0) setSource(chart, { ...chart.source, hasSeriesInRows });
  else setTable(chart, tableOf(chart), hasSeriesInRows);
}

/** It reads as the default where the series differ. */
function ofAllSeries(name: string): Table[string] {
  const { type, default: initial } = pointProperties()[name]!;
  return {
    type,
    get: ({ context: { chart } }) => {
      const values = chart.series.map((series) => series.format.get(name) ?? initial);
      const isShared = values.every((value) => isSameValue(value, values[0]));
      return (isShared ? values[0] : undefined) ?? initial ?? (type === "string" ? "" : 0);
    },
    set: ({ context: { chart } }, value) => {
      for (const series of chart.series) {
        series.set(name, value);
        for (const point of series.points.values()) point.set(name, undefined);
      }
    },
  };
}

/** By `com.sun.star.drawing.ShadeMode`. The model keeps it as its attribute in a file. */
const SHADE_MODES = ["flat", "phong", "gouraud", "draft"];
const SHADE_MODE = "dr3d:shade-mode";

const hasSymbols = ({ series }: Chart): boolean =>
  series.some((each) => (each.number("SymbolType") ?? SymbolType.None) !== SymbolType.None);

export function diagramObjectProperties(): Table {
  const axes: AxisName[] = ["X", "Y", "Z", "SecondaryX", "SecondaryY"];
  const shared = ["DataCaption", "SolidType", "SymbolSize", "SymbolBitmapURL"];
  const automaticPlace = computed<boolean>(
    "boolean",
    (chart) => !chart.diagramBox,
    (chart, isAutomatic) => (chart.diagramBox = isAutomatic ? undefined : chart.diagramBox),
  );
  return {
    ...surfaceProperties(),
    ...diagramProperties(),
    D3DSceneShadeMode: computed<number>(
      "drawing.ShadeMode",
      ({ diagram }) => Math.max(SHADE_MODES.indexOf(diagram.foreignAttributes[SHADE_MODE] ?? ""), 0),
      ({ diagram }, mode) =>
        (diagram.foreignAttributes = { ...diagram.foreignAttributes, [SHADE_MODE]: SHADE_MODES[mode]! }),
    ),
    ...Object.fromEntries(axes.flatMap((name) => Object.entries(axisSwitches(name)))),
    ...Object.fromEntries(STACKINGS.map((name) => [name, stacking(name)])),
    ...Object.fromEntries(shared.map((name) => [name, ofAllSeries(name)])),
    ...statisticProperties(({ context }) => context.chart.series),
    AutomaticPosition: automaticPlace,
    AutomaticSize: automaticPlace,
    Dim3D: computed("boolean", (chart) => chart.diagram.is("Dim3D"), setDimensions),
    Vertical: computed("boolean", (chart) => chart.diagram.is("Vertical"), setVertical),
    NumberOfLines: computed("long", (chart) => chart.series.filter(({ isLine }) => isLine).length, setNumberOfLines),
    DataRowSource: computed(
      "chart.ChartDataRowSource",
      (chart) => Number(!chart.source.hasSeriesInRows),
      setDataRowSource,
    ),
    // Of the diagram, LibreOffice tells only whether there are symbols, and always that there are lines.
    SymbolType: {
      ...ofAllSeries("SymbolType"),
      get: ({ context }) => (hasSymbols(context.chart) ? SymbolType.Automatic : SymbolType.None),
    },
    Lines: computed<boolean>(
      "boolean",
      () => true,
      (chart, isShown) => chart.series.forEach((series) => showLines(chart, series, isShown)),
    ),
  };
}
