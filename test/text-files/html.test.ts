import { isSafeLink } from "../../src/runtime/filters/html/page.ts";
import { saveDocument } from "../../src/runtime/office/document/index.ts";
import { ListStyle } from "../../src/runtime/office/text/model/list-style.ts";
import type { TextDocument } from "../../src/runtime/office/text/writer/api/document.ts";
import { parseXml } from "../../src/runtime/package/xml-reader.ts";
import { childElements, textContent, type XmlElement } from "../../src/runtime/package/xml.ts";
import { Editor } from "../text/editor.ts";
import { lines, textOf, warnings } from "./support.ts";

const pageOf = (document: TextDocument) => parseXml(saveDocument(document, "html"), { fileName: "a.html" });
const bodyOf = (document: TextDocument) => childElements(pageOf(document), "body")[0];
const all = (root: XmlElement): XmlElement[] => [root, ...childElements(root).flatMap(all)];
const outline = (root: XmlElement): string =>
  childElements(root)
    .map((child) => (childElements(child).length > 0 ? `${child.name}(${outline(child)})` : child.name))
    .join(" ");

test("nothing that a user types becomes markup or CSS", () => {
  const text = `"};</style><script>alert(1)</script>`;
  const NumberingRules = new ListStyle("", () => ({ Prefix: text }));
  const document = textOf([text, { NumberingRules }, { CharFontName: text }]);
  document.model.paragraphStyles.styles[0].values.set("CharFontName", text);
  Object.assign(document.model.metadata, { Title: text, Author: text });
  const elements = all(pageOf(document));
  const css = elements.map((each) => (each.name === "style" ? textContent(each) : (each.attributes.style ?? "")));
  expect(elements.map(({ name }) => name)).not.toContain("script");
  expect(css.join()).not.toMatch(/alert\(|"};/);
  expect(textContent(bodyOf(document)).trim()).toBe(text);
});

test.each(["javascript:x()", " javascript:x()", "java\tscript:x()", "data:text/html,x", "vnd.sun.star.script:x"])(
  "the link %j stays plain text",
  (HyperLinkURL) => {
    expect(all(bodyOf(textOf(["text", {}, { HyperLinkURL }]))).map(({ name }) => name)).not.toContain("a");
    expect(warnings.join()).toContain("links that could start a program");
  },
);

test.each(["https://example.org", "mailto:a@example.org", "#mark", "../other.html?a:b"])("%s is a link", (address) => {
  expect(isSafeLink(address)).toBe(true);
});

test("headings, lists and formats are elements", () => {
  const item = (NumberingLevel: number) => ({ NumberingRules, NumberingLevel });
  const NumberingRules = new ListStyle();
  const document = textOf(
    ["title", { ParaStyleName: "Heading 2" }],
    ["one", item(0), { CharWeight: 150 }],
    ["inner", item(1)],
    ["two", item(0)],
    [""],
  );
  expect(outline(bodyOf(document))).toBe("h2 ol(li(p(b) ol(li(p))) li(p)) p(br)");
  expect(warnings).toEqual([]);
});

test("hidden text is not in the page", () => {
  expect(textContent(bodyOf(textOf(["secret", {}, { CharHidden: true }])))).not.toContain("secret");
  expect(warnings).toEqual(["The document is written without these: hidden text."]);
});

test("a tracked deletion is left out of the page and stays in the document", () => {
  const editor = new Editor(textOf(["keep secret"]));
  editor.document.setPropertyValue("RecordChanges", true);
  editor.apply({ kind: "select", cursor: 0, from: 4, length: 7 });
  editor.apply({ kind: "delete", cursor: 0 });
  expect(textContent(bodyOf(editor.document)).trim()).toBe("keep");
  expect(lines(editor.document)).toEqual(["keep secret"]);
  expect(warnings.join()).toContain("tracked changes");
});
