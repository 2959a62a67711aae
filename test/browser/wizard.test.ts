import { cpSync, rmSync } from "node:fs";
import type { Page } from "playwright-core";
import { Project } from "../integrations/project.ts";
import { button, openPage, screenshot } from "./chromium.ts";
import { staticServer, viteBuild, viteServer } from "./site.ts";

const project = new Project({}, ["starbasic", "vite"]);

beforeAll(() => {
  cpSync("examples/dialogs", project.folder, { recursive: true, filter: (path) => !/node_modules|dist/.test(path) });
  viteBuild(project);
});

async function openWizard(url: string): Promise<Page> {
  const page = await openPage(url);
  await page.getByRole("button", { name: "Place an order" }).click();
  await page.getByRole("dialog", { name: "Order, step 1 of 3" }).waitFor();
  return page;
}

const outcome = (page: Page) => page.locator("output:not(:empty)").textContent();
const focusOn = (page: Page, name: string) => page.getByLabel(name).and(page.locator(":focus")).waitFor();

test("a wizard's handlers run while Execute waits", async () => {
  const page = await openWizard(await viteServer(project, "preview"));
  const click = (name: string) => button(page, name).click();
  expect(await page.locator("dialog:modal").count()).toBe(1);
  expect(await page.getByRole("button", { name: "Back" }).isDisabled()).toBe(true);

  await click("Next");
  await page.getByRole("alertdialog").getByText("Please give the job a title.").waitFor();
  await screenshot(page, "wizard-message");
  await click("OK");
  await focusOn(page, "Title");
  await page.keyboard.type("<b>Flyer</b>");
  await page.getByLabel("Paper").selectOption("A5");
  await click("Next");

  await page.getByLabel("Copies").fill("200");
  await page.getByText("Price: 20.00").waitFor();
  await page.getByLabel("Colour").check();
  await page.getByLabel("Express delivery").check();
  await page.getByText("Price: 82.00").waitFor();
  await screenshot(page, "wizard");
  await click("Next");

  await page.getByText("200 x <b>Flyer</b> on A5, 82.00").waitFor();
  await click("Finish");
  expect(await outcome(page)).toBe("Ordered: 200 x <b>Flyer</b> on A5, 82.00");
  expect(await page.locator("dialog").count()).toBe(0);
});

test("the keyboard alone is enough, also on the development server", async () => {
  const page = await openWizard(await viteServer(project, "dev"));
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await focusOn(page, "Title");
  await press("M", "a", "p", "Tab", "ArrowUp", "Alt+t", "Enter");
  await focusOn(page, "Copies");
  await press("ArrowUp", "Tab", "Space", "Tab", "ArrowDown", "Alt+n");
  // The page draws each of a handler's changes, so the new title comes before the button is enabled.
  await page.getByRole("button", { name: "Finish", disabled: false }).waitFor();
  await press("Alt+f");
  expect(await outcome(page)).toBe("Ordered: 150 x Map on A3, 64.50");
});

test("on static hosting the service worker isolates the page", async () => {
  const page = await openWizard(await staticServer(project.path("dist")));
  await page.keyboard.press("Escape");
  expect(await outcome(page)).toBe("Cancelled");
});

test("without the service worker's file, the error says where it belongs", async () => {
  cpSync(project.path("dist"), project.path("bare"), { recursive: true });
  rmSync(project.path("bare/starbasic-service-worker.js"));
  const page = await openPage(await staticServer(project.path("bare")));
  expect(await outcome(page)).toMatch(/starbasic-service-worker\.js did not load\. Copy /);
});
