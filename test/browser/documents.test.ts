import type { Page } from "playwright-core";
import { Project } from "../integrations/project.ts";
import { button, cell, eventually, openPage, screenshot, shows } from "./chromium.ts";
import { viteBuild, viteServer } from "./site.ts";

const MACROS = `
Global clicks
Dim forgotten

Sub Tall
  sheet = ThisComponent.Sheets(0)
  sheet.getCellRangeByName("A1").String = "<img src=x onerror=alert(1)>"
  sheet.getCellRangeByName("A1:C2").merge(True)
  sheet.getCellRangeByName("A4").String = "A long text that runs on over its neighbours"
  sheet.getCellRangeByName("B100000").Formula = "=ROW()"
  sheet.Rows(2).IsVisible = False
  ThisComponent.Sheets.insertNewByName("<u>Locked", 1)
  ThisComponent.Sheets(1).getCellRangeByName("A1").Value = 7
  ThisComponent.Sheets(1).protect("")
End Sub

Sub Letter
  body = ThisComponent.Text
  body.String = "<script>alert(1)</script>"
  body.createTextCursorByRange(body).HyperLinkURL = "javascript:alert(1)"
  AddButton "Count", 1000
  AddButton "Fail", 5000
  ThisComponent.storeToURL(ConvertToURL(CurDir() & "/letter.odt"), Array())
End Sub

Sub AddButton(macro, x)
  Dim size As New com.sun.star.awt.Size, at As New com.sun.star.awt.Point
  Dim event As New com.sun.star.script.ScriptEventDescriptor
  model = ThisComponent.createInstance("com.sun.star.form.component.CommandButton")
  model.Label = macro
  shape = ThisComponent.createInstance("com.sun.star.drawing.ControlShape")
  shape.AnchorType = com.sun.star.text.TextContentAnchorType.AT_PARAGRAPH
  shape.Control = model
  ThisComponent.DrawPage.add(shape)
  size.Width = 2540 : size.Height = 800 : shape.Size = size
  at.X = x : at.Y = 2540 : shape.Position = at
  event.ListenerType = "XActionListener" : event.EventMethod = "actionPerformed" : event.ScriptType = "Script"
  event.ScriptCode = "vnd.sun.star.script:Standard.Trials." & macro & "?language=Basic&location=document"
  model.Parent.registerScriptEvent(model.Parent.Count - 1, event)
End Sub

Sub Count
  clicks = clicks + 1 : forgotten = forgotten + 1
  ThisComponent.Text.End.String = " " & clicks & "/" & forgotten
End Sub

Sub Fail
  Error 11
End Sub

Sub Timed
  ThisComponent.DrawPages.insertNewByIndex(0).Name = "Skipped"
  ThisComponent.DrawPages.insertNewByIndex(1).Name = "Last"
  ThisComponent.DrawPages(1).Visible = False
  ThisComponent.DrawPages(0).Change = 1
  ThisComponent.Presentation.start()
  Do While ThisComponent.Presentation.isRunning()
    Wait 50
  Loop
  ThisComponent.close(True)
End Sub
`;

const project = new Project(
  {
    "package.json": '{ "type": "module" }',
    "vite.config.js": 'import starbasic from "starbasic/vite";\nexport default { plugins: [starbasic()] };',
    "index.html": `<!doctype html><title>Trials</title><main style="height:600px"></main>
<script type="module" src="main.js"></script>`,
    "basic/Trials.bas": MACROS,
    "worker.js": `import { serveDocuments } from "starbasic/browser";
import * as macros from "./basic/Trials.bas";
serveDocuments(macros);`,
    "main.js": `import { showDocument } from "starbasic/browser";
window.show = (options) => {
  const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
  window.shown = [];
  window.run = showDocument(worker, document.querySelector("main"), { ...options, onShow: (one) => shown.push(one) });
  window.outcome = run.result.catch(({ message }) => message);
};`,
  },
  ["starbasic", "vite"],
);
let url: string;

beforeAll(async () => {
  viteBuild(project);
  url = await viteServer(project, "preview");
});

async function show(document: string, entry?: string): Promise<Page> {
  const page = await openPage(url);
  await page.evaluate(`show(${JSON.stringify({ document, entry })})`);
  return page;
}

test("a sheet shows merged and hidden cells, and only the rows in view", async () => {
  const page = await show("private:factory/scalc", "Tall");
  await shows(cell(page, "A1"), "<img src=x onerror=alert(1)>");
  expect([await cell(page, "B2").count(), await cell(page, "A3").count()]).toEqual([0, 0]);
  await screenshot(page, "document sheet");
  await page.locator(".scroller").evaluate((scroller) => (scroller.scrollTop = scroller.scrollHeight));
  await shows(cell(page, "B100000"), "100000");
  expect(await page.locator("tbody tr").count()).toBeLessThan(120);
  await cell(page, "B100000").click();
  await eventually(() => page.getByLabel("Cell content").inputValue(), "=ROW()");
  expect(await page.locator(".cursor").boundingBox()).toEqual(await cell(page, "B100000").boundingBox());
});

test("a protected sheet takes no input, and the document is saved as it is", async () => {
  const page = await show("private:factory/scalc", "Tall");
  await button(page, "<u>Locked").click();
  await shows(cell(page, "A1"), "7");
  await cell(page, "A1").click();
  await page.keyboard.type("8\n");
  expect(await page.evaluate("run.save('csv').then((bytes) => new TextDecoder().decode(bytes))")).toBe("7\n");
  await expect(page.evaluate("run.save('odt')")).rejects.toThrow("Calc document as .odt");
});

test("a stored text's buttons run their macros, and an error leaves it working", async () => {
  const page = await show("private:factory/swriter", "Letter");
  await page.evaluate(`run.result.then(() => {
    run.stop();
    show({ files: Object.fromEntries(run.files), document: "letter.odt" });
  })`);
  await button(page, "Count").click();
  await button(page, "Fail").click();
  await page.getByRole("alertdialog").getByText("Division by zero").waitFor();
  await button(page, "OK").click();
  await button(page, "Count").click();
  const paragraph = page.locator(".paper").locator("p");
  await shows(paragraph, "<script>alert(1)</script> 1/1 2/1");
  await screenshot(page, "document text");
  expect(await page.locator("a[href]").count()).toBe(0);
  const [text, control] = [await paragraph.boundingBox(), await button(page, "Count").boundingBox()];
  expect([control!.x - text!.x, control!.y - text!.y, control!.width].map(Math.round)).toEqual([38, 96, 96]);
  expect(await page.evaluate("shown")).toEqual([{ title: "letter.odt", kind: "text" }]);
});

test("a show turns timed slides, passes over hidden ones, and tells the macro of its end", async () => {
  const page = await show("private:factory/simpress", "Timed");
  await page.getByRole("dialog").getByAltText("Last").waitFor();
  await shows(page.getByRole("dialog").getByRole("status"), "2 / 2");
  await page.keyboard.press("Escape");
  expect(await page.evaluate("outcome")).toBeUndefined();
  expect(await page.evaluate("shown.map((one) => one?.kind ?? 'none')")).toEqual(["presentation", "none"]);
});

test("a missing document is an error, and a stopped run answers no more", async () => {
  const page = await show("absent.ods");
  expect(await page.evaluate("outcome")).toContain("absent.ods");
  await expect(page.evaluate("run.save()")).rejects.toThrow("No document is open.");
  await page.evaluate("run.stop(), run.ended");
  await expect(page.evaluate("run.readFiles()")).rejects.toThrow("stopped");
  expect(await page.locator("main > *").count()).toBe(0);
});
