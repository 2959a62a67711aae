import fc from "fast-check";
import { zipSync } from "fflate";
import { parseXml } from "../../src/runtime/package/xml-reader.ts";
import { serializeNode, serializeXml } from "../../src/runtime/package/xml-writer.ts";
import { element } from "../../src/runtime/package/xml.ts";
import { writeZip, ZipArchive } from "../../src/runtime/package/zip.ts";

const fileName = "f";

describe("zip", () => {
  const content = "Größe ".repeat(500);
  const sample = writeZip([
    { name: "mimetype", content: "text/x", stored: true },
    { name: "ä/b.xml", content },
  ]);
  const read = (bytes: Uint8Array, name = "ä/b.xml") => new ZipArchive(bytes, fileName).read(name);

  test("puts a stored first entry where ODF wants it, and reads back", () => {
    expect(Buffer.from(sample).toString("latin1", 30, 44)).toBe("mimetypetext/x");
    expect(Buffer.from(read(sample)!).toString()).toBe(content);
  });

  test("a changed byte never gives other content, or any error but its own", () => {
    for (let at = 0; at < sample.length; at++) {
      let outcome;
      try {
        outcome = Buffer.from(read(sample.with(at, sample[at] ^ 0x55)) ?? content).toString();
      } catch (error) {
        outcome = (error as Error).name;
      }
      expect([content, "PackageError"]).toContain(outcome);
    }
  });

  test("refuses a bomb, whether or not it admits its size", () => {
    const bomb = Buffer.from(zipSync({ a: new Uint8Array(2e6) }));
    const withSize = (size: number) => (bomb.writeUInt32LE(size, bomb.lastIndexOf("PK\x01\x02") + 24), bomb);
    expect(() => read(withSize(2e8), "a")).toThrow("f is refused as a possible zip bomb: it would unpack to 191 MB.");
    expect(() => read(withSize(100), "a")).toThrow("a unpacks to more than its stated size");
  });
});

describe("XML", () => {
  test("any text survives writing and reading", () => {
    const text = fc.string({ unit: fc.constantFrom(..."a<>&\"' \t\r\n]😀é"), minLength: 1 });
    const property = fc.property(text, (value) => {
      const root = element("a", { b: value }, [value]);
      expect(parseXml(serializeXml(root), { fileName })).toEqual(root);
    });
    fc.assert(property, { seed: 1 });
    expect(serializeNode("\0\uD800")).toBe("\uFFFD\uFFFD");
  });

  test("names get the wanted prefixes, whichever the file uses", () => {
    const options = { fileName, namespaces: { t: "urn:text" } };
    const root = parseXml('<p xmlns="urn:text" xmlns:t="urn:other" t:x="1"><t:p/></p>', options);
    expect(serializeNode(root)).toBe('<t:p xmlns:t="urn:text" xmlns:t_="urn:other" t_:x="1"><t_:p/></t:p>');
  });

  test("bytes are read in the declared encoding", () => {
    const bytes = Buffer.from('<?xml version="1.0" encoding="windows-1252"?><a>\x80</a>', "latin1");
    expect(parseXml(bytes, { fileName }).children).toEqual(["€"]);
  });

  test.each([
    ['<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c "&b;&b;">]><a>&c;</a>', "f declares XML entities"],
    ["<a>".repeat(257), "f nests XML elements more than 256 deep."],
    ["<a>\n<b></a>", "f is malformed XML at line 2, column 7: unexpected close tag."],
    ["", "f is malformed XML"],
  ])("bad input %# is refused by name", (xml, message) => {
    expect(() => parseXml(xml, { fileName })).toThrow(message);
  });
});
