import { CHART_KINDS } from "../../src/runtime/office/chart/model/chart.ts";
import { Part } from "../../src/runtime/office/chart/model/part.ts";
import { errorRanges, fit } from "../../src/runtime/office/chart/model/statistics.ts";
import { saveDocument } from "../../src/runtime/office/index.ts";
import { parseXml } from "../../src/runtime/package/xml-reader.ts";
import { firstSheet, reloaded, text, useHost, workbookWithChart } from "../sheet-files/support.ts";

useHost();

const chartOf = (sheet) => sheet.getCharts().getByIndex(0);
const pictureOf = (document) => /<svg[^]*<\/svg>/.exec(text(saveDocument(document, "html")))![0];

describe.each(CHART_KINDS)("a chart of the kind %s", (kind) => {
  test.each(["ods", "fods", "xlsx"])("comes back from .%s", (form) => {
    const { document, chart } = workbookWithChart(kind);
    chart.getTitle().$setProperty("String", "A <&>\nB");
    const copy = chartOf(firstSheet(reloaded(document, form))).getEmbeddedObject();
    expect(copy.getDiagram().getDiagramType()).toBe(`com.sun.star.chart.${kind}Diagram`);
    expect(copy.getTitle().$getProperty("String")).toBe("A <&>\nB");
    expect(copy.getData().getData()).toEqual(chart.getData().getData());
  });

  test("is drawn as well-formed SVG, also when its cells are empty", () => {
    const { document, sheet, chart } = workbookWithChart(kind);
    chart.getTitle().$setProperty("String", "</svg><script>");
    const full = pictureOf(document);
    sheet.getCellRangeByName("A1:C4").clearContents(1023 - 128);
    for (const picture of [full, pictureOf(document)]) {
      expect(parseXml(picture, { fileName: "picture" }).name).toMatch(/svg$/);
      expect(picture).not.toMatch(/NaN|Infinity|<script/);
    }
    expect(full).toContain(kind === "Stock" ? "#000000" : "#004586");
  });
});

test("bars are as high as their values", () => {
  const bars = [...pictureOf(workbookWithChart().document).matchAll(/height="(\d+)" fill="#004586"/g)];
  expect(bars.map(([, height]) => Math.round((40 * Number(height)) / Number(bars[2][1])))).toEqual([10, 20, 40]);
});

test("a chart follows its cells, and the copy of a sheet has its own", () => {
  const { document, sheet } = workbookWithChart();
  sheet.getRows().insertByIndex(2, 3);
  document.getSheets().copyByName("Sheet1", "Copy", 1);
  expect(chartOf(sheet).getRanges()).toMatchObject([{ Sheet: 0, EndRow: 6 }]);
  expect(chartOf(document.getSheets().getByIndex(1)).getRanges()).toMatchObject([{ Sheet: 1, EndRow: 6 }]);
});

test.each(["ods", "xlsx"])("trend lines and error bars come back from .%s", (form) => {
  const values = { RegressionCurves: 3, ErrorCategory: 3, ErrorIndicator: 2, PercentageError: 15 };
  const { document, chart } = workbookWithChart("Line");
  for (const [name, value] of Object.entries(values))
    chart.getDiagram().getDataRowProperties(1).$setProperty(name, value);
  const series = chartOf(firstSheet(reloaded(document, form)))
    .getEmbeddedObject()
    .getDiagram()
    .getDataRowProperties(1);
  expect(Object.keys(values).map((name) => series.$getProperty(name))).toEqual(Object.values(values));
});

test.each<[number, (x: number) => number]>([
  [1, (x) => 3 * x - 2],
  [2, (x) => 5 * Math.log(x) + 1],
  [3, (x) => 2 * Math.exp(x / 3)],
  [4, (x) => x * x - 4 * x + 7],
  [5, (x) => 4 * x ** 1.5],
])("a trend line of type %i finds the curve that its points lie on", (RegressionType, curve) => {
  const { valueAt, correlation } = fit(
    new Part({ RegressionType }),
    [1, 2, 4, 7].map((x) => ({ x, y: curve(x) })),
  );
  expect(valueAt(10)).toBeCloseTo(curve(10), 8);
  expect(correlation).toBeCloseTo(1, 8);
});

test("error bars reach as far as their kind says", () => {
  const range = (values) =>
    errorRanges(new Part({ ShowPositiveError: true, ShowNegativeError: true, ...values }), [2, 4, 6, 8])(4);
  expect(range({ ErrorBarStyle: 1 })).toEqual([-1, 9]);
  expect(range({ ErrorBarStyle: 3, ConstantErrorLow: 1, ConstantErrorHigh: 2 })).toEqual([3, 6]);
  expect(range({ ErrorBarStyle: 4, PercentageError: 50, ShowNegativeError: false })).toEqual([4, 6]);
  expect(range({ ErrorBarStyle: 5, ErrorMargin: 25 })).toEqual([2, 6]);
});
