import fc from "fast-check";
import { setHost } from "../../src/runtime/host/current.ts";
import { readWholeFile } from "../../src/runtime/host/file-operations.ts";
import type { FileSystem } from "../../src/runtime/host/file-system.ts";
import { locationToPath, pathToUrl } from "../../src/runtime/host/file-url.ts";
import { MemoryFiles } from "../../src/runtime/host/memory-files.ts";
import { NodeFiles } from "../../src/runtime/host/node/node-files.ts";
import { enterBasic } from "../../src/runtime/interop/enter.ts";
import { ByteStream } from "../../src/runtime/library/system/files/byte-stream.ts";
import * as basic from "../../src/runtime/library/system/index.ts";
import { end, raise } from "../../src/runtime/values/errors.ts";
import { variantRef } from "../../src/runtime/values/ref-views.ts";
import { cell } from "../../src/runtime/values/ref.ts";
import { Type } from "../../src/runtime/values/type.ts";
import { Missing } from "../../src/runtime/values/variant.ts";
import { basicError, scratch } from "./scratch.ts";

const settings = { seed: 1, numRuns: 40 };

describe.each([
  ["in memory", () => new MemoryFiles()],
  ["on disk", () => new NodeFiles({ workingDirectory: scratch() })],
])("files %s", (_, create) => {
  let files: FileSystem;
  const text = (path: string) => Buffer.from(readWholeFile(files, path)).toString();
  const store = (path: string, content: string) => files.replace(path, Buffer.from(content));
  beforeEach(() => setHost({ files: (files = create()) }));
  afterEach(() => basic.Reset());

  test("are created with their folders, moved, listed and removed", () => {
    store("a/b/c d.txt", "old");
    store(pathToUrl(files.resolve("a/b/c d.txt")), "new");
    files.rename("a/b", "x/y");
    expect([files.list("."), files.list("a"), text("x/y/c d.txt")]).toEqual([["a", "x"], [], "new"]);
    expect(files.status("x/y/c d.txt")).toMatchObject({ isFolder: false, size: 3, readOnly: false });
    expect(() => store("x", "")).toThrow(basicError(75));
    files.remove("x");
    expect(files.status("x/y")).toBeUndefined();
    expect(() => files.open("x", "read")).toThrow(basicError(53));
  });

  test("a buffered stream acts as a plain array of bytes would", () => {
    const step = fc.tuple(fc.constantFrom("read", "write", "seek"), fc.oneof(fc.nat(9), fc.nat(70_000)));
    const property = fc.property(fc.array(step, { maxLength: 20, size: "max" }), (steps) => {
      const stream = new ByteStream(files.open("f", "write"), false);
      let [model, position] = [Buffer.alloc(0), 0];
      steps.forEach(([action, count], index) => {
        if (action === "seek") return stream.seek((position = count));
        if (action === "write") {
          const bytes = Buffer.alloc(count + 1, `${index}xyz`);
          stream.write(bytes);
          model = Buffer.concat([model], Math.max(model.length, position + bytes.length));
          position += bytes.copy(model, position);
        } else if (position <= model.length) {
          const expected = model.subarray(position, position + count);
          expect(expected.equals(stream.read(count))).toBe(true);
          position += expected.length;
        }
        expect(stream.size()).toBe(model.length);
      });
      stream.close();
      expect(model.equals(readWholeFile(files, "f"))).toBe(true);
    });
    fc.assert(property, settings);
  });

  test.each(["\n", "\r", "\r\n", "\n\r"])("lines that end in %j are whole wherever the buffer ends", (ending) => {
    for (let length = 32_760; length < 32_770; length++) {
      const lines = [`${"a".repeat(length)}€😀`, "b".repeat(70_000), "c"];
      store("f", lines.join(ending));
      basic.openFile("f", "input", 1);
      expect(lines.map(() => basic.lineInput(1))).toEqual(lines);
      expect(basic.Eof(1)).toBe(true);
      basic.closeFiles(1);
    }
  });

  test.each([
    ["a return", () => undefined],
    ["End", end],
    ["an error", () => expect(() => enterBasic(() => raise(5))).toThrow(basicError(5))],
  ])("what was printed reaches the file after %s, with no Close", (_, finish) => {
    enterBasic(() => {
      basic.openFile("f", "output", 1);
      basic.printTo(1, "no line end", basic.SameLine);
      finish();
    });
    expect(text("f")).toBe("no line end");
  });

  test("two channels that append lose nothing", () => {
    for (const channel of [1, 2]) basic.openFile("f", "append", channel);
    for (const channel of [1, 2]) basic.printTo(channel, channel);
    basic.closeFiles();
    expect(text("f")).toBe(" 1\n 2\n");
  });

  test("short records keep their places in a Random file", () => {
    const name = cell("");
    const put = (record: number, value: string) => basic.Put(1, record, variantRef(cell(value), Type.String));
    basic.openFile("f", "random", 1, { recordLength: 20 });
    put(3, "third");
    put(1, "fïrst");
    const names = [1, Missing, Missing].map((record) => {
      basic.Get(1, record, variantRef(name, Type.String));
      return name.value;
    });
    expect([names, basic.Lof(1), basic.Eof(1)]).toEqual([["fïrst", "", "third"], 60, true]);
  });

  test("Input # reads UTF-8, and takes a malformed number as text", () => {
    store("f", '"Größe", 1.2.3,4\nrest');
    basic.openFile("f", "input", 1);
    expect([1, 2, 3].map(() => basic.input(1, "held before", false))).toEqual(["Größe", "1.2.3", 4]);
    expect(basic.Input(4, 1)).toBe("rest");
    expect(() => basic.Input(1, 1)).toThrow(basicError(62));
  });
});

test("a path comes back from its URL", () => {
  const property = fc.property(fc.string({ unit: "grapheme" }), (name) => {
    expect(locationToPath(pathToUrl(`/%41#?${name}`))).toBe(`/%41#?${name}`);
  });
  fc.assert(property, settings);
});
