import { cpSync, readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { Project } from "../integrations/project.ts";
import { button, eventually, openPage, screenshot } from "./chromium.ts";
import { staticServer, viteBuild, viteServer } from "./site.ts";

const project = new Project(
  {
    "package.json": '{ "type": "module" }',
    "vite.config.js":
      'import starbasic from "starbasic/vite";\nexport default { plugins: [starbasic({ office: ["dialogs"] })] };',
    "index.html": '<!doctype html><title>Trials</title><script type="module" src="main.js"></script>',
    "worker.js": `import { serveMacros } from "starbasic/browser";
import * as macros from "./basic/Trials.bas";
serveMacros(macros);`,
    "main.js": `import { runMacro } from "starbasic/browser";
window.start = (options) => {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  window.printed = "";
  window.run = runMacro(worker, { ...options, onOutput: (text) => (window.printed += text) });
  window.outcome = run.result.catch(({ name, message, number, line }) => ({ name, message, number, line }));
};`,
  },
  ["starbasic", "vite"],
);
let url: string;

beforeAll(async () => {
  cpSync("test/browser/macros", project.path("basic"), { recursive: true });
  viteBuild(project);
  url = await viteServer(project, "preview");
});

async function start(entry: string, options: object = {}, address = url): Promise<Page> {
  const page = await openPage(address);
  await page.evaluate(`start(${JSON.stringify({ entry, ...options })})`);
  return page;
}

const outcome = (page: Page) => page.evaluate("outcome");
const click = (page: Page, name: string) => button(page, name).click();

test("each kind of control takes input, and markup stays text", async () => {
  const page = await start("Gallery");
  const field = (name: string) => page.getByLabel(name, { exact: true });
  await field("Secret").pressSequentially("sesame");
  await field("Amount").press("ArrowUp");
  await field("Day").fill("2024-2-29");
  await field("Clock").fill("7:30 pm");
  await field("Town").press("ArrowDown");
  await field("Town").press("ArrowDown");
  await field("Code").fill("ab12");
  await field("Zoom").press("ArrowRight");
  await page.getByRole("listbox").first().selectOption(["<b>kiwi</b>", "plum"]);
  await page.locator("textarea").press("Control+End");
  await page.keyboard.type("\nthree");
  await field("Third").dblclick();
  await page.getByRole("spinbutton").press("ArrowUp");
  await click(page, "Bold");
  await page.getByRole("button", { pressed: true }).waitFor();
  await screenshot(page, "gallery");

  await page.getByText("<img src=x onerror=alert(1)> & <b>bold</b>").waitFor();
  expect(await page.locator("dialog b, dialog img").count()).toBe(0);
  expect(await page.getByRole("link").getAttribute("href")).toBe("#");
  await field("Secret").press("Enter");
  expect(await outcome(page)).toEqual([
    "sesa",
    1235,
    "2024-02-29",
    19,
    "Graz",
    "AB-12",
    5,
    ["<b>kiwi</b>", "plum"],
    "one\ntwo\nthree",
    2,
    1,
    1,
  ]);
});

test("tabs, a tree and a grid work by keyboard and mouse", async () => {
  const page = await start("Explorer");
  await page.getByRole("tree").press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  await page.getByRole("treeitem", { name: "<i>Graz</i>" }).click();
  await screenshot(page, "tree");
  await page.getByRole("tablist").press("ArrowRight");
  await page.getByRole("row", { name: "Bern" }).click();
  await page.keyboard.press("End");
  await screenshot(page, "grid");
  await click(page, "OK");
  expect(await outcome(page)).toEqual(["<i>Graz</i>", 2, [2], 2]);
});

test("controls stand where they were designed", async () => {
  const page = await start("Gallery");
  const ok = (await button(page, "OK").boundingBox())!;
  const board = (await page.locator(".Dialog").boundingBox())!;
  expect(((ok.x - board.x) / board.width) * 290).toBeCloseTo(232, 0);
  expect(((ok.y - board.y) / board.height) * 178).toBeCloseTo(155, 0);
  expect((ok.width / board.width) * 290).toBeCloseTo(50, 0);
});

test("listeners hear keys, the mouse and the focus, and a slow handler loses no typing", async () => {
  const page = await start("Listening");
  await page.getByLabel("First").click();
  await page.keyboard.type("abcd");
  await page.keyboard.press("Shift+ArrowLeft");
  await page.keyboard.type("e");
  await page.getByLabel("Second").click();
  await eventually(() => page.getByLabel("Second").and(page.locator(":focus")).inputValue(), "ABCE");
  expect(await page.getByLabel("First").inputValue()).toBe("abce");
  await click(page, "Close window");
  expect(await outcome(page)).toBe("0 mouse1 key512/0 key513/0 key514/0 key515/0 key1026/1 key516/0 left");
});

test.each([
  ["Enter", 7],
  ["Escape", 2],
])("InputBox, then MsgBox answered with %s", async (key, result) => {
  const page = await start("Questions", { args: ["Hello."] });
  await page.getByLabel("Hello. Who are you?").waitFor();
  await page.keyboard.type("Zoë\n");
  await page.getByRole("alertdialog", { name: "Check" }).getByText("Is <i>Zoë</i> right?").waitFor();
  await screenshot(page, "question");
  await page.keyboard.press(key);
  expect(await outcome(page)).toBe(`Zoë ${result}`);
  expect(await page.evaluate("printed")).toBe("asked\n");
});

test("a dialog that is only visible gets its events during Wait", async () => {
  const page = await start("Working");
  await page.locator('progress[value="40"]').waitFor();
  expect(await page.locator("dialog:modal").count()).toBe(0);
  await click(page, "Enough");
  expect(await outcome(page)).toBe("heard during Wait");
});

test("a double click opens an inner dialog once, and the outer one goes on afterwards", async () => {
  const page = await start("Nesting");
  await page.getByRole("button", { name: "More" }).dblclick();
  await page.getByRole("dialog", { name: "Inner" }).waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("dialog", { name: "Closed 1" }).waitFor();
  await page.keyboard.press("Escape");
  expect(await outcome(page)).toBe("Closed 1");
});

test("the page stops a macro that never ends", async () => {
  const page = await start("Endless");
  await page.getByText("Never ending").waitFor();
  await page.evaluate("run.stop()");
  expect(await outcome(page)).toMatchObject({ name: "AbortError" });
  expect(await page.locator("dialog").count()).toBe(0);
});

test("a modal window has its own button to stop the macro", async () => {
  const page = await start("Questions", { args: [""] });
  await click(page, "Stop the macro");
  expect(await outcome(page)).toMatchObject({ name: "AbortError" });
});

test("errors reach the page", async () => {
  const line = readFileSync("test/browser/macros/Trials.bas", "utf8").split("\n").indexOf("Sub Failing") + 2;
  expect(await outcome(await start("Failing"))).toEqual({
    name: "BasicError",
    message: "Division by zero.",
    number: 11,
    line,
  });
  expect(await outcome(await start("Absent"))).toMatchObject({ message: expect.stringContaining("no macro Absent") });
});

test("the pickers bring in a file that is larger than the mailbox, and download what is saved", async () => {
  const buffer = Buffer.from("é,".repeat(400_000));
  const page = await start("CopyFile", { files: { "given.txt": "x" } });
  await page.getByRole("option", { name: "given.txt" }).waitFor();
  await page
    .getByLabel("A file from this computer")
    .setInputFiles({ name: "größe.txt", mimeType: "text/plain", buffer });
  await screenshot(page, "picker");
  await click(page, "Open");
  const downloaded = page.waitForEvent("download");
  await click(page, "Save");
  expect((await downloaded).suggestedFilename()).toBe("copy.txt");
  expect(readFileSync(await (await downloaded).path()).equals(buffer)).toBe(true);
  expect(await outcome(page)).toBe(buffer.length);
  expect(await page.evaluate("[...run.files.keys()]")).toEqual(["copy.txt", "given.txt", "größe.txt"]);
});

test("in a page that is not isolated, the error says what to do", async () => {
  const page = await start("Gallery", {}, await staticServer(project.path("dist")));
  expect(await outcome(page)).toMatchObject({
    message: expect.stringMatching(/Cross-Origin-Opener-Policy.*isolatePage/),
  });
});
