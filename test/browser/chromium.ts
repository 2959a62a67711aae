import { type Browser, chromium, type Page } from "playwright-core";

let browser: Browser | undefined;

afterAll(() => browser?.close());

/** Opens a page in Debian's Chromium, or in the one that CHROMIUM names. */
export async function openPage(url: string): Promise<Page> {
  browser ??= await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  const page = await browser.newPage();
  await page.goto(url);
  return page;
}

/** Keeps a picture of the page, if SCREENSHOTS names a folder for them. */
export async function screenshot(page: Page, name: string): Promise<void> {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
}
