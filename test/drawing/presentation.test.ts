import { setHost } from "../../src/runtime/index.ts";
import { tableOf } from "../../src/runtime/office/drawing/table/model.ts";
import { createDeck, open, textOf } from "./deck.ts";

const encode = (text: string) => new TextEncoder().encode(text);

test("a show reaches the host with its settings and the slides that are not hidden", () => {
  const { host, document } = createDeck();
  const slideShows = { start: jest.fn(), end: jest.fn() };
  const show = document.getPresentation();
  expect(() => show.start()).toThrow("supply slideShows");
  setHost({ ...host, slideShows });
  const pages = [0, 1, 2].map((index) => document.getDrawPages().insertNewByIndex(index));
  pages[1].$setProperty("Visible", false);
  show.$setProperty("FirstPage", "page2");
  show.$setProperty("IsEndless", true);
  show.start();
  const [started] = slideShows.start.mock.calls[0];
  expect(started).toMatchObject({ slides: [2, 4], isRehearsal: false, settings: { IsEndless: true } });
  expect(open(started.content).model.pages).toHaveLength(4);
  show.end();
  expect([slideShows.end.mock.calls, show.isRunning()]).toEqual([[[document.getTitle()]], false]);
});

test("effects can be reordered, and go when their shape does", () => {
  const { document, slide, add } = createDeck();
  const [first, second] = [add("Rectangle", { Effect: 1 }), add("Ellipse", { Effect: 7 })];
  second.$setProperty("PresentationOrder", 0);
  expect(first.$getProperty("PresentationOrder")).toBe(1);
  slide.remove(second);
  expect(textOf(document, "fodp").match(/ooo-entrance-[\w-]+/g)).toEqual(["ooo-entrance-wipe"]);
  expect(() => first.$setProperty("Effect", 76)).toThrow("The animation effect 76 is not built");
});

test("a merged cell follows the rows that are inserted and removed within it", () => {
  const table = tableOf(createDeck().add("Table").shape);
  table.splice("rows", 1, 0, 3);
  table.cells[0][0].rowSpan = 3;
  table.splice("rows", 1, 0, 2);
  expect(table.cells.map(([cell]) => cell.isCovered)).toEqual([false, true, true, true, true, false]);
  table.splice("rows", 3, 3, 0);
  expect(table.cells[0][0].rowSpan).toBe(3);
  table.splice("rows", 0, 1, 0);
  expect(table.cells.map(([cell]) => cell.isCovered)).toEqual([false, false]);
});

test("a table that repeats its rows without end is refused", () => {
  const { document, add } = createDeck();
  add("Table");
  const endless = textOf(document, "fodp").replace("<table:table-row ", '$&table:number-rows-repeated="999999999" ');
  expect(() => open(encode(endless))).toThrow("more than 100000 elements");
});

test("elements and attributes that nothing knows stay on their shape and page", () => {
  const { document, add } = createDeck();
  add("Rectangle");
  const marked = textOf(document, "fodp")
    .replace("<office:document ", '$&xmlns:tool="urn:example:tool" ')
    .replace("<draw:rect ", '<tool:mark tool:at="page"/>$&tool:key="7" ');
  const stored = textOf(open(encode(marked)), "fodp");
  expect(stored).toMatch(/<draw:rect [^>]*tool:key="7"/);
  expect(stored).toContain('<tool:mark tool:at="page"/>');
});

test("a macro's own attribute needs a name that XML allows", () => {
  const attributes = createDeck().add("Rectangle").$getProperty("UserDefinedAttributes") as {
    insertByName(name: string, data: object): void;
  };
  for (const name of ['a="1" b', "draw:fill", "xmlns:a"]) {
    expect(() => attributes.insertByName(name, { Namespace: "urn:example", Type: "CDATA", Value: "" })).toThrow(
      "cannot be named",
    );
  }
});

test("a master's page number is kept where a file gives the field no text", () => {
  const source = textOf(createDeck().document, "fodp").replace(/(<text:page-number[^>]*>)[^<]+/, "$1");
  expect(textOf(open(encode(source)), "fodp")).toContain("<text:page-number");
});

test("a duplicated slide has effects of its own", () => {
  const { document, slide, add } = createDeck();
  const original = add("Rectangle", { Effect: 1 });
  const copy = document.duplicate(slide).getByIndex(0) as typeof original;
  expect(copy.$getProperty("Effect")).toBe(1);
  copy.$setProperty("Effect", 7);
  expect(original.$getProperty("Effect")).toBe(1);
  expect(new Set(textOf(document, "fodp").match(/targetElement="\w+"/g)).size).toBe(2);
});

test("the ids of paragraphs, which animations aim at, and the format of the date are kept", () => {
  const { document, slide, add } = createDeck();
  add("Text").setString("Point");
  slide.$setProperty("IsDateTimeFixed", false);
  const source = textOf(document, "fodp")
    .replace(/<text:p(?=[^>]*>Point)/, '$& xml:id="point"')
    .replace("<office:automatic-styles>", '$&<number:date-style style:name="D3"><number:year/></number:date-style>')
    .replace("<presentation:date-time-decl ", '$&style:data-style-name="D3" ');
  const stored = textOf(open(encode(source)), "fodp");
  for (const kept of ['xml:id="point"', 'style:data-style-name="D3"', "<number:year/>"]) expect(stored).toContain(kept);
});
