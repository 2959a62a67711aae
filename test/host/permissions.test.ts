import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setHost } from "../../src/runtime/host/current.ts";
import { createNodeHost, type NodeHostOptions } from "../../src/runtime/host/node/node-host.ts";
import * as basic from "../../src/runtime/library/system/index.ts";
import { basicError, scratch } from "./scratch.ts";

let root: string;
const secret = () => readFileSync(join(root, "outside/secret.txt"), "utf8");

function start(options: NodeHostOptions = {}) {
  const host = createNodeHost({ workingDirectory: join(root, "work"), ...options });
  setHost(host);
  return host;
}

beforeEach(() => {
  root = scratch({ "work/own.txt": "own", "work/box/a.txt": "a", "work2/b.txt": "b", "outside/secret.txt": "secret" });
  symlinkSync("../outside", join(root, "work/door"));
  symlinkSync("../outside/secret.txt", join(root, "work/window"));
  symlinkSync("../outside/new.txt", join(root, "work/dangling"));
  symlinkSync("dangling", join(root, "work/chain"));
  symlinkSync("../../outside", join(root, "work/box/door"));
  start();
});
afterEach(() => basic.Reset());

describe.each([
  "../outside/secret.txt",
  "box/../../outside/secret.txt",
  "../work2/b.txt",
  "door/secret.txt",
  "door/new/deep.txt",
  "window",
  "dangling",
  "chain",
  "ROOT/outside/secret.txt",
  "file://ROOT/work/%2E%2E/outside/secret.txt",
  "file://localhostROOT/work/..%2Foutside%2fsecret.txt",
])("%s", (pattern) => {
  const path = () => pattern.replace("ROOT", root);

  test("cannot be read", () => {
    for (const read of [basic.FileExists, basic.FileLen, basic.GetAttr, basic.Dir]) {
      expect(() => read(path())).toThrow(basicError(70, "--allow-read"));
    }
    expect(() => basic.openFile(path(), "input", 1)).toThrow(basicError(70, "--allow-read"));
    expect(() => basic.FileCopy(path(), "copy.txt")).toThrow(basicError(70, "--allow-read"));
  });

  test("cannot be written, even where it can be read", () => {
    const { files } = start({ allowRead: [root] });
    for (const mode of ["output", "append", "binary", "random"] as const) {
      expect(() => basic.openFile(path(), mode, 1)).toThrow(basicError(70, "--allow-write"));
    }
    expect(() => files.replace(path(), new Uint8Array(1))).toThrow(basicError(70, "--allow-write"));
    expect(() => files.setReadOnly(path(), true)).toThrow(basicError(70, "--allow-write"));
    expect(() => basic.MkDir(path())).toThrow(basicError(70, "--allow-write"));
    expect([readdirSync(join(root, "outside")), secret()]).toEqual([["secret.txt"], "secret"]);
  });
});

test("the flags open just what they name", () => {
  start({ allowRead: [join(root, "outside")], allowWrite: [join(root, "work2/b.txt")] });
  basic.FileCopy("window", "../work2/b.txt");
  expect(readFileSync(join(root, "work2/b.txt"), "utf8")).toBe("secret");
  expect(() => basic.openFile("../work2/c.txt", "output", 1)).toThrow(basicError(70));
  expect(() => basic.Kill("door/secret.txt")).toThrow(basicError(70, "--allow-write"));
  expect(() => basic.rename("door/secret.txt", "mine.txt")).toThrow(basicError(70, "--allow-write"));
  expect(() => basic.rename("own.txt", "door/own.txt")).toThrow(basicError(70, "--allow-write"));
});

test("RmDir and Kill remove links, never what they lead to", () => {
  start({ allowRead: [root] });
  basic.RmDir("box");
  basic.RmDir("door");
  basic.Kill("window");
  expect([readdirSync(join(root, "work")), secret()]).toEqual([["chain", "dangling", "own.txt"], "secret"]);
});

test.each([".", "..", "box/..", "../outside", "door/.."])("RmDir %s is refused", (path) => {
  expect(() => basic.RmDir(path)).toThrow(basicError(70));
  expect(basic.FileExists("own.txt")).toBe(true);
});

test("RmDir of an empty name removes nothing", () => {
  expect(() => basic.RmDir("")).toThrow(basicError(76));
});

test("a copied folder does not bring along what its links lead to", () => {
  expect(() => basic.FileCopy("box", "copy")).toThrow(basicError(70));
  expect(existsSync(join(root, "work/copy/door"))).toBe(false);
});

test("links that form a loop are an error", () => {
  symlinkSync("loop", join(root, "work/loop"));
  expect(() => basic.openFile("loop", "output", 1)).toThrow(basicError(57));
});

test("the folders above the working directory exist, but cannot be listed", () => {
  expect(basic.FileExists(root)).toBe(true);
  expect(() => basic.Dir("../*")).toThrow(basicError(70));
  expect(basic.Dir("w*")).toBe("window");
});

test("the temporary folder is usable", () => {
  const { files } = start();
  const folder = files.temporaryFolder();
  basic.FileCopy("own.txt", `${folder}/own.txt`);
  expect(files.list(folder)).toEqual(["own.txt"]);
  start({ allowWrite: [folder] }).files.remove(folder);
});

test("Shell needs its flag, and passes arguments as text", () => {
  const script = "require('fs').writeFileSync('seen',JSON.stringify(process.argv.slice(1)))";
  const run = () => basic.Shell(`"${process.execPath}" -e "${script}"`, 0, `$HOME ;ls > 'two words' *`, true);
  expect(run).toThrow(basicError(70, "--allow-shell"));
  start({ allowShell: true });
  run();
  expect(JSON.parse(readFileSync(join(root, "work/seen"), "utf8"))).toEqual(["$HOME", ";ls", ">", "two words", "*"]);
  expect(() => basic.Shell("./absent")).toThrow(basicError(53));
});
