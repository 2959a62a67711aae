import { readFileSync } from "node:fs";
import { GraphicObject, graphicFrom } from "../../src/runtime/office/document/index.ts";
import { tableOf } from "../../src/runtime/office/drawing/table/model.ts";
import { bodyFromString } from "../../src/runtime/office/text/shared.ts";
import { parseXml } from "../../src/runtime/package/xml-reader.ts";
import { textContent } from "../../src/runtime/package/xml.ts";
import { createDeck, open, textOf } from "./deck.ts";

const HOSTILE = '</text><script>alert("1")</script>&';

test("users' text stays text", () => {
  const { document, add } = createDeck();
  add("Rectangle", { CharFontName: '"><script>', Title: HOSTILE }).setString(HOSTILE);
  const svg = textOf(document, "svg");
  expect(svg).not.toContain("<script");
  expect(textContent(parseXml(svg, { fileName: "page.svg" }))).toBe(HOSTILE + HOSTILE);
});

test("a shape is drawn where it is, in its colours, unless it is hidden", () => {
  const { document, add } = createDeck();
  add("Rectangle", { FillColor: 0xff0000 }).setPosition({ X: 100, Y: 200 });
  add("Ellipse", { FillColor: 0x00ff00, Visible: false });
  const svg = textOf(document, "svg");
  expect(svg).toContain('d="M100 200L4100 200L4100 2200L100 2200Z" fill="#ff0000"');
  expect(svg).not.toContain("#00ff00");
});

test("a table is drawn cell by cell", () => {
  const { document, add } = createDeck();
  const table = tableOf(add("Table").shape);
  table.splice("columns", 1, 0, 1);
  table.columns[1].size = table.columns[0].size;
  table.cells[0][1].content.text = bodyFromString("b");
  const svg = textOf(document, "svg");
  expect(svg).toContain("M2000 0L4000 0L4000 2000L2000 2000Z");
  expect(svg).toContain(">b</tspan>");
});

test("a custom shape that cannot be drawn gives a warning that names it", () => {
  const { host, document, add } = createDeck();
  for (const Value of ["heart", "scroll"]) add("Custom", { CustomShapeGeometry: [{ Name: "Type", Value }] });
  textOf(document, "svg");
  expect(host.warnings).toEqual(['The custom shape "scroll" is drawn as a rectangle.']);
});

test("a picture that a file only links to is never read, and stays a link", () => {
  const { host, document, add } = createDeck();
  const bytes = readFileSync("fixtures/draw/exchange_odg_picture/dot.png");
  host.files.replace("/home/user/dot.png", bytes);
  add("GraphicObject", { Graphic: new GraphicObject(graphicFrom(bytes)!) });
  expect(textOf(document, "svg")).toContain("data:image/png");
  const link = 'xlink:href="file:///home/user/dot.png"';
  const source = textOf(document, "fodp").replace(/<draw:image>.*?<\/draw:image>/s, `<draw:image ${link}/>`);
  const linked = open(new TextEncoder().encode(source));
  expect(textOf(linked, "svg")).not.toContain("data:image/png");
  expect(textOf(linked, "fodp")).toContain(link);
  expect(host.warnings).toEqual(["The linked picture file:///home/user/dot.png is drawn as an empty frame."]);
});
