import { cpSync, readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { Project } from "../integrations/project.ts";
import { button, cell, eventually, openPage, screenshot, shows } from "./chromium.ts";
import { staticServer, viteBuild, viteServer } from "./site.ts";

const PACKAGES = ["starbasic", "vite", "sql.js", "@codemirror", "@lezer", "@jridgewell"];
/** A copy of the playground, which can reach the package only as any user's project does. */
const project = new Project({ "package.json": '{ "type": "module" }' }, PACKAGES);
let url: string;
let page: Page;
const faults: string[] = [];

beforeAll(async () => {
  for (const part of ["index.html", "vite.config.js", "src", "samples"])
    cpSync(`playground/${part}`, project.path(part), { recursive: true });
  viteBuild(project, "--outDir", "site/play");
  url = `${await staticServer(project.path("site"))}play/`;
  page = await openPage("about:blank");
  await page.setViewportSize({ width: 1440, height: 900 });
  page.on("pageerror", ({ message }) => faults.push(message));
  page.context().on("request", (request) => {
    if (!/^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
  });
});

afterEach(async () => {
  await page.evaluate("localStorage.clear()");
  expect(faults.splice(0)).toEqual([]);
});

const status = (text: string) => shows(page.locator("#status"), text);
const output = (expected: unknown) => shows(page.locator("#output"), expected);
const contentOf = (file: Buffer) => strFromU8(unzipSync(file)["content.xml"]!);

/** A first visit reloads the page, so only what the page then shows tells that it is ready. */
async function visit(address: string, readyStatus: string): Promise<void> {
  await page.goto("about:blank");
  await page.goto(address, { waitUntil: "commit" });
  await status(readyStatus);
}

const openSample = (sample = "Your own macro") => visit(`${url}#${new URLSearchParams({ sample })}`, "Ready");

async function runSample(title: string): Promise<void> {
  await openSample(title);
  await button(page, "Run").click();
}

async function write(source: string): Promise<void> {
  await page.getByRole("textbox", { name: "Basic" }).click();
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText(source);
}

async function drop(name: string, content: Uint8Array): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...content]] as const,
  );
  await page.getByRole("textbox", { name: "Basic" }).dispatchEvent("drop", { dataTransfer });
}

async function downloaded(name: string): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, `Download ${name}`).click()]);
  expect(download.suggestedFilename()).toBe(name);
  return readFileSync(await download.path());
}

/** With the buttons to click on the way. */
const SAMPLES: [title: string, printed: string, ...clicks: string[]][] = [
  ["The language", "348513 primes up to 5000000\nError 11 in line 21: Division by zero.\n"],
  ["Runtime library", "A.L. stays on Friday, 1 March\n", "OK", "OK"],
  ["The UNO API", "2030 is MMXXX\nA monthly payment of 1514.95\nexample.org, port 8080, at structs\nKX-204\nTrue\n"],
  ["Working with documents", "rivers.xlsx starts with the Danube\n"],
  ["Text document", "2 places filled in\n"],
  ["Spreadsheet", "After ten years: 14,407.33\n"],
  ["Drawing and presentation", "", "End show"],
  ["Chart", "116 tonnes of apples\n"],
  ["Database", "Plane costs 46.00\nSaw costs 20.00\nHammer costs 12.50\n"],
  ["Dialog", "21 °C is 69.8 °F\n", "OK"],
  ["Form", "The order comes to 5\n", "Add to order"],
  ["Your own macro", "Hello from Basic\n"],
];

test("every sample runs, on hosting that sets no headers", async () => {
  await openSample();
  expect(await page.locator("#sample option").allTextContents()).toEqual(SAMPLES.map(([title]) => title));
  for (const [title, printed, ...clicks] of SAMPLES) {
    await page.getByLabel("Sample").selectOption(title);
    await button(page, "Run").click();
    for (const name of clicks) await button(page, name).click();
    await status("Finished");
    await output(expect.stringContaining(printed));
    expect(await page.locator(".message").allTextContents()).toEqual([]);
    await screenshot(page, `playground ${title}`);
  }
});

test("a first visit shows a chart, which follows what is typed into its cells", async () => {
  await visit(url, "Finished");
  const chart = page.locator(".figure");
  const before = await chart.getAttribute("src");
  await page.getByText("Harvest in tonnes").first().click();
  await screenshot(page, "playground");
  await cell(page, "B2").click();
  await page.keyboard.type("100\n");
  await shows(cell(page, "B6"), "204");
  expect(await chart.getAttribute("src")).not.toBe(before);
});

test("a button on a sheet runs its macro, and the cells follow", async () => {
  await runSample("Form");
  await page.getByLabel("Drink", { exact: true }).selectOption("Cocoa");
  await page.getByLabel("Cups", { exact: true }).fill("4");
  await button(page, "Add to order").dblclick();
  await shows(cell(page, "D5"), "26");
  await shows(cell(page, "A7"), "Cocoa");
});

test("a database form is browsed, edited and extended, and its file downloaded", async () => {
  await runSample("Database");
  const [item, record] = [page.getByLabel("Item", { exact: true }), page.getByRole("spinbutton", { name: "Record" })];
  const column = (at: number) => page.locator(`.records td[data-column="${at}"]`);
  await button(page, "Next record").click();
  await eventually(() => item.inputValue(), "Saw");
  await item.fill("<b>Fretsaw</b>");
  await button(page, "Last record").click();
  await eventually(() => record.inputValue(), "5");
  await column(3).nth(3).locator("input").click();
  await column(0).nth(5).click();
  for (const key of [..."6", "Tab", ..."Rasp", "Tab", ..."9.5"]) await page.keyboard.press(key);

  await button(page, "Save record").click();
  await column(1).nth(0).click();
  await button(page, "Delete record").click();
  await button(page, "Yes").click();
  await button(page, "Refresh").click();
  await eventually(() => column(1).allTextContents(), ["<b>Fretsaw</b>", "Chisel", "Plane", "Clamp", "Rasp", ""]);
  await shows(column(2).nth(4), "9.50");
  expect(await column(3).nth(2).locator("input").isChecked()).toBe(true);
  await screenshot(page, "playground database form");
  const stored = unzipSync(await downloaded("shop.odb"))["database/starbasic.sqlite"]!;
  expect(strFromU8(stored, true)).toContain("Rasp");
});

test("a started presentation shows its slides", async () => {
  await runSample("Drawing and presentation");
  const show = page.getByRole("dialog", { name: /Slide show/ });
  await show.getByAltText("Petals").waitFor();
  await screenshot(page, "playground slide show");
  await page.keyboard.press("ArrowRight");
  await show.getByAltText(/Steps.*JavaScript/s).click();
  await show.waitFor({ state: "detached" });
  await button(page, "Petals").click();
  await page.getByAltText("Petals").waitFor();
});

test("a dropped document is run and downloaded", async () => {
  await openSample();
  await drop("two-libraries.ods", readFileSync("fixtures/documents/two-libraries.ods"));
  await button(page, "Billing.my module").click();
  await write(`Function Gross(net)
  ThisComponent.Sheets(0).getCellRangeByName("C3").String = "<i>taxed</i>"
  Gross = net * 2
End Function`);
  await page.getByLabel("Macro").selectOption("Standard.Report.Main");
  await button(page, "Run").click();
  await page.getByRole("alertdialog").getByText("Größe in € <200>").waitFor();
  await shows(cell(page, "C3"), "<i>taxed</i>");
  await button(page, "OK").click();
  await status("Finished");
  await screenshot(page, "playground dropped");
  const file = await downloaded("two-libraries.ods");
  expect(contentOf(file)).toContain("&lt;i&gt;taxed");
  expect(Object.keys(unzipSync(file))).toContain("Basic/Standard/Report.xml");
});

test("a document without macros is given to the code, and a damaged one is explained", async () => {
  await openSample();
  await drop("broken.ods", new Uint8Array([1, 2, 3]));
  await output(expect.stringContaining("broken.ods is damaged"));
  await drop("no-macros.odt", readFileSync("fixtures/documents/no-macros.odt"));
  await page.locator(".paper").waitFor();
  await write('Sub Main\n  ThisComponent.Text.String = "Rewritten"\nEnd Sub');
  await button(page, "Run").click();
  await page.locator(".paper").getByText("Rewritten").waitFor();
  expect(contentOf(await downloaded("no-macros.odt"))).toContain("Rewritten");
});

test("mistakes show while typing, and lines are linked both ways", async () => {
  await openSample();
  await write("Sub Main\n  If 1 Then\nEnd Sub");
  await page.locator(".cm-lint-marker-error").waitFor();
  await button(page, "Run").click();
  await status("Not run: the program has errors");
  await screenshot(page, "playground mistake");
  await write('Sub Main\n  Print "first"\n  Print "second"\nEnd Sub');
  await shows(page.locator("#problems"), "");
  await page.locator("#basic").getByText('"first"').click();
  await shows(page.locator("#javascript .cm-linked"), expect.stringContaining("first"));
  await page.locator("#javascript").getByText('"second"').click();
  await shows(page.locator("#basic .cm-linked"), '  Print "second"');
  await page.reload();
  await page.locator("#basic").getByText('"second"').waitFor();
});

test("an error names its line, and an endless loop can be stopped", async () => {
  await openSample();
  await write("Sub Main\n  n = 0\n  Print 1 / n\nEnd Sub");
  await page.keyboard.press("Control+Enter");
  await output("Main:3 Error 11: Division by zero.");
  await write('Sub Main\n  Do\n    Print "again"\n  Loop\nEnd Sub');
  await button(page, "Run").click();
  await output(expect.stringContaining("again"));
  await button(page, "Stop").click();
  await status("Stopped");
});

test("the development server serves it", async () => {
  await visit(await viteServer(project, "dev"), "Finished");
  await output("116 tonnes of apples\n");
  expect(await page.evaluate("crossOriginIsolated")).toBe(true);
});
