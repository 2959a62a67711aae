import { openDocument, saveDocument } from "../../src/runtime/office/document/index.ts";
import { endOf } from "../../src/runtime/office/text/model/navigation.ts";
import type { TextDocument } from "../../src/runtime/office/text/writer/api/document.ts";
import { EmbeddedObject } from "../../src/runtime/office/text/writer/model/contents.ts";
import { insertDocument } from "../../src/runtime/office/text/writer/model/copying.ts";
import { placeFrame } from "../../src/runtime/office/text/writer/model/placing.ts";
import { element } from "../../src/runtime/package/xml.ts";
import { textOf, warnings } from "../text-files/support.ts";

/** As a file has it: in a folder of the package. */
function withFormula(source: string) {
  const document = textOf(["text"]);
  const math = `<math xmlns="http://www.w3.org/1998/Math/MathML"><annotation>${source}</annotation></math>`;
  const content = () => new TextEncoder().encode(math);
  document.model.kept.files.set("Object 1/content.xml", { mediaType: "text/xml", content });
  const children = [element("draw:object", { "xlink:href": "./Object 1" })];
  placeFrame(document.model, Object.assign(new EmbeddedObject(), { children, format: new Map([["AnchorType", 1]]) }));
  return document;
}

test("an embedded object that is copied into another document brings its files along", () => {
  const whole = withFormula("sqrt x");
  const end = endOf(whole.model.body);
  insertDocument(withFormula("a over b").model, whole.model, { start: end, end });
  const { model, context } = openDocument(saveDocument(whole, "odt")) as TextDocument;
  const formulas = Array.from(model.frames.items, (frame) => context.objectFor(frame).$getProperty("Model"));
  expect(formulas.map((formula) => (formula as TextDocument).$getProperty("Formula"))).toEqual(["sqrt x", "a over b"]);
});

test.each(["docx", "html"])("a gradient behind a paragraph is named as lost in %s", (format) => {
  saveDocument(textOf(["text", { FillStyle: 2 }]), format);
  expect(warnings.join()).toContain("gradients, hatches and bitmaps as backgrounds");
});
