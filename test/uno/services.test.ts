import { expect, test } from "@jest/globals";
import { setHost } from "../../src/runtime/host/current.ts";
import type { FileRequest } from "../../src/runtime/host/host.ts";
import { writeZip } from "../../src/runtime/package/zip.ts";
import {
  addConfiguration,
  any,
  BasicLibraries,
  CreateUnoListener,
  CreateUnoService,
  CreateUnoServiceWithArguments,
  HasUnoInterfaces,
  newUno,
  registerService,
} from "../../src/runtime/uno/index.ts";
import { BytesInputStream, requireService } from "../../src/runtime/uno/kit.ts";
import { arrayOf } from "../../src/runtime/values/array.ts";
import { call, each, get, set } from "../../src/runtime/values/members.ts";
import { asInteger, asLong } from "../../src/runtime/values/variant.ts";

test("a plain object is a service", () => {
  registerService("org.example.Rates", ([base]) => ({
    base,
    _secret: 1,
    convert: (amount: number) => amount * 2,
    latest: () => ({ digits: any("short", 4) }),
  }));
  const rates = CreateUnoServiceWithArguments("org.example.Rates", arrayOf(["EUR"]));
  expect(call(rates, "CONVERT", asInteger(4))).toBe(8);
  expect(get(get(rates, "latest"), "Digits")).toEqual(asInteger(4));
  set(rates, "Base", `${get(rates, "base")}O`);
  expect(get(rates, "base")).toBe("EURO");
  expect(call(rates, "supportsService", "org.example.Rates")).toBe(true);
  for (const name of ["constructor", "__proto__", "_secret", "toString", "__defineGetter__"]) {
    expect(() => get(rates, name)).toThrow("not found");
  }
});

test("a class that names its interfaces gets the IDL's conversions", () => {
  class Squares {
    static uno = { interfaces: ["com.sun.star.container.XIndexAccess"] };
    #count = 3;

    getCount() {
      return this.#count;
    }

    getByIndex(index: number) {
      return index * index;
    }
  }
  registerService("org.example.Squares", () => new Squares());
  const squares = CreateUnoService("org.example.Squares");
  expect(HasUnoInterfaces(squares, "com.sun.star.container.XElementAccess")).toBe(true);
  expect(get(squares, "Count")).toEqual(asLong(3));
  expect([...each(squares)]).toEqual([0, 1, 4]);
});

test("a library that was not given has --library as its hint", () => {
  call(BasicLibraries(), "LoadLibrary", "Standard");
  expect(() => call(BasicLibraries(), "LoadLibrary", "Tools")).toThrow(
    expect.objectContaining({ number: 1, hint: expect.stringContaining("--library") }),
  );
});

test("a macro finds the configuration that was added for it", () => {
  addConfiguration({ "org.example.Tool": { Options: { Size: 3 } } });
  const provider = CreateUnoService("com.sun.star.configuration.ConfigurationProvider");
  const open = (path: string) =>
    call(provider, "createInstanceWithArguments", "com.sun.star.configuration.ConfigurationAccess", arrayOf([path]));
  expect(get(get(open("/org.example.Tool"), "Options"), "Size")).toEqual(asLong(3));
  expect(() => open("/org.openoffice.Office.Jobs")).toThrow("org.openoffice.Office.Jobs is not built");
});

test("the file picker asks the host", () => {
  const requests: FileRequest[] = [];
  setHost({ pickFiles: (request) => (requests.push(request), ["/data/a b.csv"]) });
  const picker = CreateUnoService("com.sun.star.ui.dialogs.FilePicker");
  call(picker, "initialize", arrayOf([asInteger(1)]));
  call(picker, "appendFilter", "Tables", "*.csv");
  expect(call(picker, "execute")).toEqual(asInteger(1));
  expect(call(picker, "Files", 0)).toBe("file:///data/a%20b.csv");
  expect(requests).toMatchObject([{ purpose: "save", filters: [{ title: "Tables", pattern: "*.csv" }] }]);
  setHost({});
});

test("a zip file's entries are streams, and a damaged one is an exception", () => {
  const zip = writeZip([{ name: "notes/a.txt", content: new TextEncoder().encode("abc") }]);
  const open = (bytes: Uint8Array) => requireService("packages.zip.ZipFileAccess", [new BytesInputStream(bytes)]);
  expect(get(call(open(zip), "getStreamByPattern", "*.txt"), "available")).toEqual(asLong(3));
  expect(() => open(zip.subarray(0, 20))).toThrow("ZipIOException");
});

test("the clipboard gives back what a macro put there", () => {
  const clipboard = CreateUnoService("com.sun.star.datatransfer.clipboard.SystemClipboard");
  const contents = CreateUnoListener("Copy_", "com.sun.star.datatransfer.XTransferable");
  expect(() =>
    call(get(clipboard, "Contents"), "getTransferData", newUno("com.sun.star.datatransfer.DataFlavor")),
  ).toThrow("empty");
  call(clipboard, "setContents", contents, null);
  expect(get(clipboard, "Contents")).toBe(contents);
});

test("malformed XML is an exception", () => {
  const parse = (xml: string) =>
    call(requireService("xml.dom.DocumentBuilder"), "parse", new BytesInputStream(new TextEncoder().encode(xml)));
  for (const xml of ["", "<a>", "<a></b>", "<a b=1/>", "<a>&none;</a>"])
    expect(() => parse(xml)).toThrow("SAXParseException");
});
