import { readFileSync } from "node:fs";
import { createMemoryHost, setHost } from "../../src/runtime/index.ts";
import {
  currentDocument,
  installOffice,
  openDocument,
  saveDocument,
  saveDocumentAs,
} from "../../src/runtime/office/index.ts";
import { desktop } from "../../src/runtime/office/document/index.ts";
import { moduleUiManager } from "../../src/runtime/office/document/ui/manager.ts";
import { writeZip, ZipArchive } from "../../src/runtime/package/zip.ts";

installOffice();
let host: ReturnType<typeof createMemoryHost>;
beforeEach(() => setHost((host = createMemoryHost({ files: { "old.odg": "the old file" } }))));

const text = (bytes?: Uint8Array) => new TextDecoder().decode(bytes);
const entry = (bytes: Uint8Array, name: string) => text(new ZipArchive(bytes, "result").read(name));
const named = (values: object) => Object.entries(values).map(([Name, Value]) => ({ Name, Value }));

test.each([
  ["swriter", "odt ott fodt"],
  ["scalc", "ods ots fods"],
  ["sdraw", "odg otg fodg"],
  ["simpress", "odp otp fodp"],
])("a document of %s goes to bytes and comes back in each form", (kind, forms) => {
  const document = openDocument(`private:factory/${kind}`);
  document.model.metadata.Title = "<Größe> & €";
  for (const form of forms.split(" ")) {
    const copy = openDocument(saveDocument(document, form));
    expect([copy.kind, copy.model.metadata.Title, copy.isModified()]).toEqual([kind, "<Größe> & €", false]);
    expect(currentDocument()).toBe(copy);
  }
});

test("a template opens as a new document, unless it is to be edited", () => {
  saveDocumentAs(openDocument("private:factory/simpress"), "deck.otp");
  expect(openDocument("deck.otp").hasLocation()).toBe(false);
  expect(openDocument("deck.otp", { asTemplate: false }).getURL()).toBe("file:///home/user/deck.otp");
});

test("macros, dialogs and parts that nothing knows are kept", () => {
  const original = new ZipArchive(readFileSync("fixtures/documents/two-libraries.ods"), "original");
  const names = original.names().filter((name) => !name.endsWith("/"));
  const listed = '<manifest:file-entry manifest:full-path="tool/state.json" manifest:media-type="application/json"/>';
  const withPart = writeZip([
    ...names.map((name) => ({
      name,
      content: name.endsWith("manifest.xml")
        ? text(original.read(name)).replace("</manifest:manifest>", `${listed}$&`)
        : original.read(name)!,
    })),
    { name: "tool/state.json", content: "[1]" },
  ]);
  const stored = saveDocument(openDocument(withPart));
  const macros = names.filter((name) => /^(Basic|Dialogs)\//.test(name));
  expect(macros).toHaveLength(11);
  for (const name of macros) expect(entry(stored, name)).toBe(text(original.read(name)));
  expect(entry(stored, "tool/state.json")).toBe("[1]");
  expect(entry(stored, "META-INF/manifest.xml")).toContain(listed);
});

test("a flat file keeps macros, and warns of the parts of a package that it leaves out", () => {
  const flat = openDocument(readFileSync("fixtures/documents/two-libraries.fods"));
  expect(text(saveDocument(flat, "fods"))).toContain("Gross = net * 1.25");
  expect(host.warnings).toEqual([]);
  const ofPackage = saveDocument(openDocument(readFileSync("fixtures/documents/two-libraries.ods")), "fods");
  expect(text(ofPackage)).toContain("Gross = net * 1.25");
  expect(host.warnings).toEqual(["A flat file leaves out these parts of the package: Dialogs."]);
});

test("macros go from the flat form into a package", () => {
  const stored = saveDocument(openDocument(readFileSync("fixtures/documents/two-libraries.fods")), "ods");
  expect(entry(stored, "Basic/Billing/my module.xml")).toContain("Gross = net * 1.25");
});

test.each([
  [{ FilterName: "draw_pdf_Export" }, 'The filter "draw_pdf_Export" is not built'],
  [{ FilterName: "calc8" }, "is not for a Draw document"],
  [{ EncryptionData: "secret" }, "Encryption"],
  [{ Overwrite: false }, "Overwrite is False"],
  [{ FilterName: "draw_svg_Export", PagePos: 7 }, "There is no page at 7"],
])("a store that fails with %j leaves the old file whole", (options, message) => {
  const document = openDocument("private:factory/sdraw");
  const events: string[] = [];
  document.addDocumentEventListener({
    documentEventOccured: ({ EventName }: { EventName: string }) => events.push(EventName),
  });
  expect(() => document.storeAsURL("file:///home/user/old.odg", named(options))).toThrow(message);
  expect(host.files.readText("old.odg")).toBe("the old file");
  expect([document.hasLocation(), events]).toEqual([false, ["OnSaveAs", "OnSaveAsFailed"]]);
});

test("a missing filter writes nothing", () => {
  expect(() => saveDocumentAs(openDocument("private:factory/swriter"), "letter.pdf")).toThrow(".pdf is not built");
  expect(host.files.list("/home/user")).toEqual(["old.odg"]);
});

test("a file that cannot be read is named, with the cause", () => {
  const open = (bytes: Uint8Array, fileName: string) => () => openDocument(bytes, { fileName });
  const whole = saveDocument(openDocument("private:factory/sdraw"));
  expect(open(whole.subarray(0, 300), "cut.odg")).toThrow("cut.odg");
  expect(open(readFileSync("fixtures/documents/encrypted.ods"), "secret.ods")).toThrow(
    "secret.ods is protected by a password",
  );
  expect(() => openDocument("old.odg")).toThrow("old.odg is not the ODF document that its name says");
});

test("printing hands the document and its options to the host", () => {
  const document = openDocument("private:factory/sdraw");
  document.setPrinter(named({ Name: "Hall", PaperOrientation: 1, PaperFormat: 1 }));
  document.print(named({ CopyCount: 2, Pages: "1-3; 7" }));
  const [job] = host.printJobs;
  expect(job).toMatchObject({
    copies: 2,
    pages: "1-3; 7",
    printer: "Hall",
    paper: { width: 21000, isLandscape: true },
  });
  expect(openDocument(job.content).kind).toBe("sdraw");
});

test("a Word template opens as a new document", () => {
  saveDocumentAs(openDocument("private:factory/swriter"), "letter.dotx");
  expect(openDocument("letter.dotx").hasLocation()).toBe(false);
});

test("what is written into a document's storage is stored, and its own parts cannot be written", () => {
  const document = openDocument("private:factory/swriter");
  const storage = document.getDocumentStorage();
  storage.openStorageElement("Mine", 7).openStreamElement("a.txt", 7).writeBytes(Uint8Array.of(65));
  expect(entry(saveDocument(document), "Mine/a.txt")).toBe("A");
  expect(() => storage.openStreamElement("content.xml", 7).truncate()).toThrow("Writing content.xml");
  expect(() => storage.openStreamElement("..", 7)).toThrow("no name for a part");
});

test("storeToMedium changes a file's properties and nothing else", () => {
  const original = readFileSync("fixtures/documents/two-libraries.ods");
  host.files.replace("book.ods", original);
  const properties = openDocument("private:factory/scalc").getDocumentProperties();
  properties.loadFromMedium("file:///home/user/book.ods");
  Object.assign(properties, { Title: "Changed" }).storeToMedium("file:///home/user/book.ods");
  expect(openDocument("book.ods").model.metadata.Title).toBe("Changed");
  expect(entry(host.files.readBytes("book.ods"), "content.xml")).toBe(entry(original, "content.xml"));
});

test("the office's own menus, whose entries are not known, are never stored in a document", () => {
  const manager = openDocument("private:factory/scalc").getUIConfigurationManager();
  const url = "private:resource/menubar/menubar";
  manager.insertSettings(url, moduleUiManager("scalc").getSettings(url, true));
  expect(() => manager.store()).toThrow("office's own menus");
});

test("a database document refuses a library that it would not store", () => {
  const { BasicLibraries } = openDocument("private:factory/sdatabase");
  expect(() => BasicLibraries.createLibrary("Mine")).toThrow("libraries of a database document");
});

test("the program's document has the program's libraries, and another only its own", () => {
  const source = readFileSync("fixtures/documents/two-libraries.ods");
  const { DialogLibraries } = openDocument(source);
  expect(DialogLibraries.getElementNames()).toContain("Standard");
  expect(desktop().load("private:factory/scalc", null, new Map()).BasicLibraries.getElementNames()).toEqual([]);
});
