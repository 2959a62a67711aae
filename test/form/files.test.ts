import { openDocument, saveDocument } from "../../src/runtime/office/document/index.ts";
import { createForm, freshHost, type Loose, script, textOf } from "./support.ts";

const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";

function flatText(forms: string, shapes: string) {
  const namespaces = ["office", "text", "form", "script"]
    .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
    .concat('xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0" xmlns:xlink="http://www.w3.org/1999/xlink"')
    .concat('xmlns:xforms="http://www.w3.org/2002/xforms"');
  return new TextEncoder().encode(
    `<office:document ${namespaces.join(" ")} office:mimetype="application/vnd.oasis.opendocument.text"><office:body>
    <office:text><office:forms form:apply-design-mode="false">${forms}</office:forms><text:p>${shapes}</text:p></office:text>
    </office:body></office:document>`,
  );
}
const shapeOf = (id: string) => `<draw:control text:anchor-type="as-char" draw:control="${id}"/>`;
const firstForm = (document: Loose) => document.getDrawPage().getForms().getByIndex(0);

test("what the models have no place for is written back, and new controls take no id of it", () => {
  freshHost();
  const foreign = [
    '<xforms:model id="Model1"/>',
    '<form:generic-control form:name="gauge" form:control-implementation="ooo:org.example.Gauge" xml:id="control1"/>',
    'xforms:bind="Binding1"',
    '<form:property form:property-name="Since" office:value-type="date" office:date-value="2020-01-02"/>',
    '<script:event-listener script:event-name="form:unheard-of" xlink:href="x"/>',
  ];
  const [model, gauge, binding, property, event] = foreign;
  const text = `<form:text form:name="t" xml:id="control2" ${binding}><form:properties>${property}</form:properties>
    <office:event-listeners>${event}</office:event-listeners></form:text>`;
  const document: Loose = openDocument(
    flatText(`${model}<form:form form:name="F">${gauge}${text}</form:form>`, shapeOf("control1") + shapeOf("control2")),
  );
  firstForm(document).insertByName("h", document.createInstance("com.sun.star.form.component.HiddenControl"));
  const written = textOf(document, "fodt");
  for (const part of [...foreign, 'draw:control="control1"', 'draw:control="control2"'])
    expect(written).toContain(part);
  expect(written.match(/xml:id="control\d"/g)!.sort()).toEqual([1, 2, 3].map((number) => `xml:id="control${number}"`));
});

test("a button's picture goes from a flat file into a package and back", () => {
  freshHost();
  const button = `<form:button form:name="b" xml:id="c"><office:binary-data>${PIXEL}</office:binary-data></form:button>`;
  const flat = openDocument(flatText(`<form:form form:name="F">${button}</form:form>`, shapeOf("c")));
  const again = openDocument(saveDocument(openDocument(saveDocument(flat, "odt")), "odt"));
  expect(textOf(again, "fodt")).toContain(PIXEL);
});

test.each(["swriter", "scalc"] as const)(
  "in %s, texts stay as they are, and a second store writes the same forms",
  (kind) => {
    const { document, form, add } = createForm(kind, { Filter: `"a" < 'b' & c` });
    const odd = ' <a href="x">&amp;\n\t"quoted",  ';
    add("TextField", odd, { Text: odd, MultiLine: true, FontHeight: 14, BackgroundColor: 0xff });
    add("ListBox", "l", { StringItemList: [odd, "", "c"], ListSource: ["1", "", odd], SelectedItems: [2] });
    form.registerScriptEvent(1, { ...script("itemStateChanged", "Chosen"), ListenerType: "XItemListener" });
    const read: Loose = openDocument(saveDocument(document));
    const page = kind === "scalc" ? read.getSheets().getByIndex(0).getDrawPage() : read.getDrawPage();
    const copy = page.getForms().getByName("Main");
    expect([copy.getByName(odd).$getProperty("Text"), copy.getByName("l").$getProperty("SelectedValue")]).toEqual([
      odd,
      odd,
    ]);
    expect([copy.getScriptEvents(1), read.isModified()]).toEqual([form.getScriptEvents(1), false]);
    const formsIn = (each: Loose) =>
      /<office:forms.*<\/office:forms>/s.exec(textOf(each, kind === "scalc" ? "fods" : "fodt"))![0];
    expect(formsIn(read)).toBe(formsIn(document));
  },
);

test("a form whose database is missing opens with a warning, and only when its forms are asked for", () => {
  const warnings = freshHost();
  const form =
    '<form:form form:name="Orders" form:datasource="Nowhere" form:command="Order" form:command-type="table"/>';
  const document: Loose = openDocument(flatText(form, ""));
  expect([textOf(document, "fodt").includes('form:datasource="Nowhere"'), warnings]).toEqual([true, []]);
  expect(firstForm(document).isLoaded()).toBe(false);
  expect(warnings).toEqual([expect.stringMatching(/"Orders".*Nowhere/)]);
});

test("a control that was set on a placed shape and never inserted is stored all the same", () => {
  const { document, page, create } = createForm("scalc");
  const shape = document.createInstance("com.sun.star.drawing.ControlShape");
  page.add(shape);
  shape.setControl(create("CommandButton", { Label: "Late" }));
  expect(textOf(document, "fods")).toMatch(/<form:button [^>]*form:label="Late"/);
});

test("a deleted control comes back with its macros when its shape does", () => {
  const { page, form, add } = createForm("scalc");
  add("CommandButton", "b");
  form.registerScriptEvent(0, script("actionPerformed", "Go"));
  const shape = page.getByIndex(0);
  page.remove(shape);
  expect(form.getCount()).toBe(0);
  page.add(shape);
  expect(form.getScriptEvents(0)).toHaveLength(1);
});
