import { StyleReader, StyleWriter } from "../../src/runtime/filters/odf/text/automatic-styles.ts";
import { TextReader } from "../../src/runtime/filters/odf/text/text-reader.ts";
import { TextWriter } from "../../src/runtime/filters/odf/text/text-writer.ts";
import type { TextCursor } from "../../src/runtime/office/text/api/cursor.ts";
import { bodyFromString, createDrawnField, DrawnContext } from "../../src/runtime/office/text/shared.ts";
import { drawnTextProperties, paragraphsOf, stringOfBody, Text } from "../../src/runtime/office/text/shared.ts";
import { parseXml } from "../../src/runtime/package/xml-reader.ts";
import { serializeNode } from "../../src/runtime/package/xml-writer.ts";

function textOf(content: string) {
  const body = bodyFromString(content);
  const context: DrawnContext = new DrawnContext({
    text: () => text,
    inherited: (name) => (name === "CharHeight" ? 18 : undefined),
  });
  const text = new Text(() => ({ body, context }));
  return { body, text, cursor: text.createTextCursor() as TextCursor };
}

test("a shape's text inserts behind a selection, and inherits from its owner", () => {
  const { text, cursor } = textOf("ab");
  expect(cursor.getString()).toBe("ab");
  text.insertString(cursor, "c\nd", false);
  expect(text.getString()).toBe("abc\nd");
  expect(cursor.isCollapsed()).toBe(true);
  expect(cursor.$getProperty("CharHeight")).toBe(18);
});

test("formats, blanks and a link go to ODF and come back", () => {
  const { body, text, cursor } = textOf(" a  <b>\tc \nnext");
  cursor.gotoStart(false);
  cursor.goRight(3, true);
  cursor.$setProperty("CharWeight", 150);
  cursor.$setProperty("ParaAdjust", 3);
  const link = createDrawnField("com.sun.star.text.TextField.URL")!;
  link.$setProperty("Representation", " link");
  text.insertTextContent(text.getEnd(), link, false);

  const styles = new StyleWriter(drawnTextProperties);
  const xml = new TextWriter(styles).writeBody(body).map(serializeNode).join("");
  const { children } = parseXml(`<cell xmlns:text="t" xmlns:xlink="x">${xml}</cell>`, { fileName: "test" });
  const read = new TextReader(new StyleReader(styles.elements, drawnTextProperties)).readBody(children);

  expect(stringOfBody(read)).toBe(" a  <b>\tc \nnext link");
  const [first] = paragraphsOf(read);
  expect(first!.format).toEqual(new Map([["ParaAdjust", 3]]));
  expect(first!.runs[0]).toEqual({ text: " a ", format: new Map([["CharWeight", 150]]) });
});

test("an attribute that no property stands for is written back", () => {
  const style = parseXml(
    '<style:style xmlns:style="s" xmlns:fo="f" xmlns:x="x" style:name="T1" style:family="text"><style:text-properties fo:font-size="120%" x:y="z"/></style:style>',
    { fileName: "test" },
  );
  const styles = new StyleWriter(drawnTextProperties);
  styles.name("text", new StyleReader([style], drawnTextProperties).format("text", "T1"));
  expect(styles.elements[0]!.children).toEqual(style.children);
});
