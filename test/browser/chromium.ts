import { type Browser, chromium, type Locator, type Page } from "playwright-core";

/** No test waits for a fixed time, so these limits only end one that has failed. They allow for a very busy machine. */
const LONGEST_WAIT = 180_000;
jest.setTimeout(5 * LONGEST_WAIT);

let browser: Browser | undefined;
/** Undefined before the first test, so that a page from `beforeAll` stays. */
let pagesOfTest: Page[] | undefined;

beforeEach(() => void (pagesOfTest = []));
// A macro that a test has left running would slow the next one down.
afterEach(() => Promise.all(pagesOfTest!.map((page) => page.close())));
afterAll(() => browser?.close());

/** Opens a page in Debian's Chromium, or in the one that CHROMIUM names. */
export async function openPage(url: string): Promise<Page> {
  browser ??= await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  const page = await browser.newPage();
  pagesOfTest?.push(page);
  page.setDefaultTimeout(LONGEST_WAIT);
  await page.goto(url);
  return page;
}

/** Keeps a picture of the page, if SCREENSHOTS names a folder for them. */
export async function screenshot(page: Page, name: string): Promise<void> {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
}

export const button = (page: Page, name: string): Locator => page.getByRole("button", { name, exact: true });

/** Of a shown sheet, in the columns A to Z. */
export const cell = (page: Page, name: string): Locator =>
  page.locator(`tr[data-row="${Number(name.slice(1)) - 1}"] td[data-column="${name.charCodeAt(0) - 65}"]`);

/** Waits until `read` gives what is expected, and fails with the difference if it never does. */
export async function eventually(read: () => Promise<unknown>, expected: unknown): Promise<void> {
  for (const end = Date.now() + LONGEST_WAIT; ; await new Promise((done) => setTimeout(done, 50))) {
    try {
      return expect(await read()).toEqual(expected);
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}

export const shows = (locator: Locator, expected: unknown): Promise<void> =>
  eventually(() => locator.textContent(), expected);
