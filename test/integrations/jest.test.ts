import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { LIBRARY, Project, UNO_LIBRARY } from "./project.ts";

const JEST = resolve("node_modules/jest/bin/jest.js");
const CONFIGURATION = JSON.stringify({
  transform: { "\\.(bas|ods)$": "starbasic/jest" },
  testMatch: ["**/*.test.*"],
  moduleFileExtensions: ["js", "mjs", "bas"],
  cacheDirectory: "<rootDir>/cache",
  collectCoverageFrom: ["basic/*.bas"],
  coverageReporters: ["lcovonly"],
});

test("Jest imports Basic, covers its lines, and sees an edit to another module", () => {
  const project = new Project({
    ...LIBRARY,
    ...UNO_LIBRARY,
    "book.ods": readFileSync("fixtures/documents/two-libraries.ods"),
    "jest.config.json": CONFIGURATION,
    "tax.test.js": `test("Basic", () => {
  expect(require("./basic/Tax.bas").Vat(100)).toBe(20);
  expect(require("./uno/Second.bas").Three() + require("./uno/First.bas").Width()).toBe(6);
  expect(require("./book.ods")).toHaveProperty("Standard");
});`,
  });
  project.node(JEST, "--coverage");
  const [, tax] = /Tax\.bas\n([^]*?)end_of_record/.exec(project.read("coverage/lcov.info"))!;
  expect(tax!.match(/^DA:[369],.*/gm)).toEqual(["DA:3,1", "DA:6,0", "DA:9,0"]);

  // Tax itself is unchanged, but must now hand over a variable that can be written to.
  project.write(
    "basic/Rounding.bas",
    "Function Rounded(amount)\n  amount = amount + 1\n  Rounded = amount\nEnd Function",
  );
  expect(project.run(process.execPath, [JEST, "--coverage"]).stderr).toContain("Received: 21");
});

test("a test fills in a dialog", () => {
  const read = (name: string) => readFileSync(`examples/dialogs/basic/${name}`);
  const project = new Project({
    "Order.bas": read("Order.bas"),
    "OrderWizard.xdl": read("OrderWizard.xdl"),
    "jest.config.json": CONFIGURATION,
    "order.test.js": `const { createMemoryHost, setHost } = require("starbasic/runtime");
test("Basic", () => {
  const person = (dialog) => {
    dialog.fill("title", "Map");
    for (const button of ["next", "next", "finish"]) dialog.click(button);
  };
  setHost(createMemoryHost({ dialogs: [person] }));
  expect(require("./Order.bas").TakeOrder()).toBe("Ordered: 100 x Map on A4, 10.00");
});`,
  });
  expect(project.run(process.execPath, [JEST]).stderr).toContain("1 passed");
});

test("a test that is an ES module sets the host of the Basic that it imports", () => {
  const project = new Project({
    "Hello.bas": 'Sub Greet\n  MsgBox "hi"\nEnd Sub',
    "jest.config.json": CONFIGURATION,
    "hello.test.mjs": `import { createRequire } from "node:module";
import { Greet } from "./Hello.bas";
const { createMemoryHost, setHost } = createRequire(import.meta.url)("starbasic/runtime");
test("Basic", () => {
  const host = createMemoryHost();
  setHost(host);
  Greet();
  expect(host.messages).toEqual(["hi"]);
});`,
  });
  expect(project.run(process.execPath, ["--experimental-vm-modules", JEST]).stderr).toContain("1 passed");
});
