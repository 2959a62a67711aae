import { cpSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import type { Page } from "playwright-core";
import { Project } from "../integrations/project.ts";
import { openPage } from "./chromium.ts";

const VITE = resolve("node_modules/vite/bin/vite.js");

function exampleApp(): Project {
  const project = new Project({}, ["starbasic", "vite"]);
  cpSync("examples/vite-app", project.folder, { recursive: true, filter: (path) => !/node_modules|dist/.test(path) });
  return project;
}

async function serve(project: Project, command: "dev" | "preview"): Promise<Page> {
  const [url] = await project.start(VITE, command, "--host", "127.0.0.1").until(/http:\/\/127\.0\.0\.1:\d+\//);
  return openPage(url);
}

/** A page misses each edit that comes before it has connected to the server, which can be after it has loaded. */
async function afterReload(page: Page, action: () => unknown): Promise<void> {
  const connected = page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
  await Promise.all([page.waitForEvent("load"), connected, action()]);
}

async function calculate(page: Page, months: string): Promise<string | null> {
  await page.getByLabel("Amount").fill("24000");
  await page.getByLabel("Months").fill(months);
  await page.getByRole("button", { name: "Calculate" }).click();
  return page.locator("output").textContent();
}

test("the built example computes, and tells where an error was", async () => {
  const project = exampleApp();
  project.node(VITE, "build");
  const page = await serve(project, "preview");
  expect(await calculate(page, "12")).toBe("12 instalments of 2,054.58");
  expect(await calculate(page, "0")).toBe("Division by zero. (Loan, line 8)");
});

test("the development server follows edits, and shows mistakes in its overlay", async () => {
  const project = exampleApp();
  project.write("late.html", "<!doctype html><title>Late</title>");
  const page = await serve(project, "dev");
  const url = page.url();
  await page.goto("about:blank");
  await afterReload(page, () => page.goto(url));
  const overlay = "vite-error-overlay .message-body";
  const money = (body: string): string => `Function Money(amount As Double) As String\n  ${body}\nEnd Function\n`;
  expect(await calculate(page, "12")).toBe("12 instalments of 2,054.58");

  await afterReload(page, () => project.write("basic/Wording.bas", money('Money = Int(amount) & " EUR"')));
  expect(await calculate(page, "12")).toBe("12 instalments of 2054 EUR");

  await afterReload(page, () => project.write("basic/New.bas", "Sub Broken\n  x = (1\nEnd Sub\n"));
  expect(await page.locator(overlay).textContent()).toMatch(/New\.bas:2:\d+: error/);

  // This one imports no Basic, so it stands for a page that connects only after the load has failed.
  const latecomer = await openPage(`${url}late.html`);
  expect(await latecomer.locator(overlay).textContent()).toMatch(/New\.bas:2:\d+: error/);
  await latecomer.close();

  await afterReload(page, () => project.write("basic/New.bas", "Sub Mended\nEnd Sub\n"));
  await afterReload(page, () => rmSync(project.path("basic/New.bas")));
  expect(await calculate(page, "12")).toBe("12 instalments of 2054 EUR");
  expect(await page.locator("vite-error-overlay").count()).toBe(0);
});

test.each(["dev", "preview"] as const)("%s: a macro in a worker can wait, and use UNO", async (command) => {
  const project = exampleApp();
  project.write(
    "slow/Slow.bas",
    'Function Later()\n  Wait 20\n  size = CreateUnoStruct("com.sun.star.awt.Size")\n  Later = "waited " & size.Width\nEnd Function\n',
  );
  project.write("src/worker.js", 'import { Later } from "../slow/Slow.bas";\npostMessage(Later());');
  project.write(
    "src/main.js",
    `const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
worker.onmessage = ({ data }) => (document.querySelector("output").value = data + " " + crossOriginIsolated);`,
  );
  if (command === "preview") project.node(VITE, "build");
  const page = await serve(project, command);
  expect(await page.locator("output:not(:empty)").textContent()).toBe("waited 0 true");
});
