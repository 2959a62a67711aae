import { unzipSync } from "fflate";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { extract } from "../../src/cli/extract.ts";
import { safeFileName, UniqueNames } from "../../src/project/file-names.ts";
import { loadProject } from "../../src/project/node/load.ts";
import type { LibrarySource } from "../../src/project/project.ts";
import { readLibraries } from "../../src/project/read-libraries.ts";
import { writeZip } from "../../src/runtime/package/zip.ts";
import { scratch } from "../host/scratch.ts";

const DOCUMENT = "fixtures/documents/two-libraries.ods";

const outline = (libraries: LibrarySource[]) =>
  libraries.map(({ name, modules, dialogs = [] }) => `${name}: ${[...modules, ...dialogs].map((m) => m.name)}`);
const sources = (libraries: LibrarySource[]) =>
  libraries.flatMap(({ modules }) => modules.map((m) => m.source.trimEnd()));
const inputError = (text: string) =>
  expect.objectContaining({ name: "InputError", message: expect.stringContaining(text) });

const index = (name: string, members: string[]) =>
  `<l:library xmlns:l="http://openoffice.org/2000/library" l:name="${name}">` +
  `${members.map((member) => `<l:element l:name="${member}"/>`).join("")}</l:library>`;
const xba = (text: string, type = "normal") =>
  `<s:module xmlns:s="http://openoffice.org/2000/script" s:moduleType="${type}">${text}</s:module>`;
const library = (folder: string, name: string) => ({
  [`${folder}/script.xlb`]: index(name, ["Z", "A"]),
  [`${folder}/Z.xba`]: xba("' z", "class"),
  [`${folder}/a.xba`]: xba("' a"),
});

describe("a document that LibreOffice saved", () => {
  const expected = ["Standard: Report,0Labels", "Billing: my module,index,Ask"];

  test("gives its libraries in order, with the editor's lines", () => {
    const libraries = loadProject([DOCUMENT]);
    expect(outline(libraries)).toEqual(expected);
    expect(libraries[0].modules[1]).toEqual({
      name: "0Labels",
      file: `${DOCUMENT}/Standard/0Labels`,
      source: 'Function Label\n  Label = "Größe in €"\nEnd Function',
    });
    expect(libraries[1].dialogs![0].xml).toContain('dlg:title="Größe"');
  });

  test("gives the same flat, unzipped and extracted", () => {
    const entries = Object.entries(unzipSync(readFileSync(DOCUMENT))).filter(([name]) => !name.endsWith("/"));
    const unzipped = scratch(Object.fromEntries(entries));
    const output = scratch();
    extract(DOCUMENT, { output });
    extract(DOCUMENT, { output });
    for (const path of [unzipped, output]) expect(outline(loadProject([path]))).toEqual(expected);
    for (const path of [unzipped, output, DOCUMENT.replace(".ods", ".fods")]) {
      expect(sources(loadProject([path]))).toEqual(sources(loadProject([DOCUMENT])));
    }
  });

  test("is not extracted over a module that it lacks", () => {
    const output = scratch({ "Standard/Old.bas": "" });
    expect(() => extract(DOCUMENT, { output })).toThrow(inputError("Old.bas is not part of"));
  });
});

test("library folders, profiles and extensions", () => {
  const manifest =
    '<m:manifest xmlns:m="http://openoffice.org/2001/manifest">' +
    '<m:file-entry m:media-type="application/vnd.sun.star.basic-library" m:full-path="Lib/"/></m:manifest>';
  const extension = { "META-INF/manifest.xml": manifest, ...library("Lib", "Other"), ...library("Unused", "Unused") };
  const oxt = writeZip(Object.entries(extension).map(([name, content]) => ({ name, content })));
  const profile = scratch({
    "4/user/basic/script.xlc": index("", ["Y", "Linked", "X"]),
    ...library("4/user/basic/X", "X"),
    ...library("4/user/basic/Y", "Y"),
  });
  expect(outline(readLibraries("a.oxt", oxt))).toEqual(["Lib: Z,A"]);
  expect(outline(loadProject([scratch(extension)]))).toEqual(["Lib: Z,A"]);
  const undeclared = manifest.replace(/ xmlns:m="[^"]*"/, "").replaceAll("m:", "manifest:");
  expect(outline(loadProject([scratch({ ...extension, "META-INF/manifest.xml": undeclared })]))).toEqual(["Lib: Z,A"]);
  expect(outline(loadProject([profile]))).toEqual(["Y: Z,A", "X: Z,A"]);
  expect(loadProject([join(profile, "4/user/basic/X/script.xlb")])[0].modules[0].isClass).toBe(true);
});

test("loose files are the library Standard", () => {
  const folder = scratch({
    "a/B.bas": "",
    "a/A.xba": xba(""),
    "a/D.xdl": "<d/>",
    "a/data.vb": "",
    "c.vbs": "",
    "b.bas": "",
  });
  expect(outline(loadProject([join(folder, "a"), join(folder, "c.vbs")]))).toEqual(["Standard: A,B,c,D"]);
  expect(() => loadProject([join(folder, "a"), folder])).toThrow(inputError("are both the module b"));
});

test("an offered module is read only when it is used", () => {
  const folder = scratch({ ...library("Lib", "Lib"), "Lib/Z.xba": "<broken" });
  const offered = loadProject([DOCUMENT], { libraries: [folder] })[2];
  expect([offered.offered, offered.modules[1].source]).toEqual([true, "' a"]);
  expect(() => offered.modules[0].source).toThrow(inputError("Z.xba is malformed XML at line 1"));
});

test("no name leads out of a folder, and extraction keeps each", () => {
  const names = ["../../up", "/abs", "a_b", "A/B", "con", ".", "x".repeat(300)];
  const modules = names.map((name) => `<o:module o:name="${name}"><o:source-code>' ${name}</o:source-code></o:module>`);
  const flat = `<d xmlns:o="http://openoffice.org/2004/office"><o:library-embedded o:name="..">${modules.join("")}</o:library-embedded></d>`;
  const folder = scratch({ "a.fodt": flat, "in/script.xlb": index("In", ["../A"]), "A.xba": xba("") });
  extract(join(folder, "a.fodt"), { output: join(folder, "out") });
  expect(readdirSync(folder)).toEqual(["A.xba", "a.fodt", "in", "out"]);
  expect(outline(loadProject([join(folder, "out")]))).toEqual([`..: ${names}`]);
  expect(() => loadProject([join(folder, "in")])).toThrow(inputError('lists "../A" in its index'));
  const unique = new UniqueNames(["index"]);
  expect(["Index", "index_2", "my module"].map((name) => unique.take(safeFileName(name)))).toEqual([
    "Index_2",
    "index_2_2",
    "my module",
  ]);
});

describe("text", () => {
  const text = "' é€\nEnd\n";
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16, big-endian and unmarked", Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252 with CR LF and Ctrl-Z", Buffer.from("' \xE9\x80\r\nEnd\r\n\x1A", "latin1")],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
  ])("in %s", (_, bytes) => {
    expect(readLibraries("a.bas", bytes)[0].modules[0].source).toBe(text);
  });

  test("in another code page", () => {
    expect(sources(readLibraries("a.bas", Buffer.from([0xc4, 0xe0]), { encoding: "1251" }))).toEqual(["Да"]);
    expect(() => loadProject([], { encoding: "klingon" })).toThrow(inputError('"klingon" is unknown'));
  });

  test("of a class that VBA exported keeps its line numbers", () => {
    const bytes = Buffer.from("VERSION 1.0 CLASS\r\nBEGIN\r\n  MultiUse = -1\r\nEND\r\nPublic x");
    expect(readLibraries("a.cls", bytes)[0].modules[0]).toMatchObject({ source: "\n\n\n\nPublic x", isClass: true });
  });
});

test.each([
  [
    "protected-library.odt",
    "The library Secret in fixtures/documents/protected-library.odt is protected by a password",
  ],
  ["encrypted.ods", "encrypted.ods is protected by a password"],
  ["no-macros.odt", "no-macros.odt holds no Basic macros."],
  ["absent.ods", "absent.ods cannot be read: there is no such file or folder."],
])("%s gets one clear sentence", (name, message) => {
  expect(() => loadProject([`fixtures/documents/${name}`])).toThrow(inputError(message));
});

test.each([
  ["cut.ods", readFileSync(DOCUMENT).subarray(0, 5000), "cut.ods is a damaged zip file"],
  ["empty.odt", Buffer.alloc(0), "empty.odt is damaged"],
  ["a.xlsm", writeZip([{ name: "[Content_Types].xml", content: "" }]), "a.xlsm is a Microsoft Office file"],
  ["a.png", Buffer.from("\x89PNG\0\0", "latin1"), "a.png is not a text file"],
])("so does %s", (name, bytes, message) => {
  expect(() => readLibraries(name, bytes)).toThrow(inputError(message));
});
