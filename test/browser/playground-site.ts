import { cpSync, readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";
import { Project } from "../integrations/project.ts";

const PACKAGES = ["starbasic", "vite", "sql.js", "@codemirror", "@lezer", "@jridgewell"];

/** A copy of the playground that can reach the package only as any user's project does. */
export function playgroundProject(): Project {
  const project = new Project({ "package.json": '{ "type": "module" }' }, PACKAGES);
  for (const part of ["index.html", "vite.config.js", "src", "samples"])
    cpSync(`playground/${part}`, project.path(part), { recursive: true });
  return project;
}

export const button = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });

export const cell = (page: Page, name: string): Locator =>
  page.locator(`tr[data-row="${Number(name.slice(1)) - 1}"] td[data-column="${name.charCodeAt(0) - 65}"]`);

/** Waits until `read` gives what is expected, and fails with the difference if it never does. */
export async function eventually(read: () => Promise<unknown>, expected: unknown): Promise<void> {
  for (const end = Date.now() + 30_000; ; await new Promise((done) => setTimeout(done, 50))) {
    try {
      return expect(await read()).toEqual(expected);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export const shows = (locator: Locator, expected: unknown): Promise<void> =>
  eventually(() => locator.textContent(), expected);

export async function downloaded(page: Page, name: string): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, `Download ${name}`).click()]);
  expect(download.suggestedFilename()).toBe(name);
  return readFileSync(await download.path());
}
