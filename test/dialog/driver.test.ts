import { readFileSync } from "node:fs";
import { createMemoryHost, type OpenDialog, reset, setHost } from "../../src/runtime/index.ts";
import { bound, load, xdl } from "./load.ts";

type Person = (dialog: OpenDialog) => void;

afterEach(() => {
  reset();
  setHost({});
});

describe("the example's wizard", () => {
  const read = (name: string) => readFileSync(`examples/dialogs/basic/${name}`, "utf8");
  const order = (...dialogs: Person[]) => {
    const host = createMemoryHost(dialogs.length > 0 ? { dialogs } : {});
    setHost(host);
    const { TakeOrder } = load([
      {
        name: "Standard",
        modules: [{ name: "Order", source: read("Order.bas") }],
        dialogs: [{ name: "OrderWizard", xml: read("OrderWizard.xdl") }],
      },
    ]);
    return [TakeOrder!(), ...host.messages];
  };

  test("is filled in, with its handlers running", () => {
    const said = order((dialog) => {
      dialog.click("next");
      expect(dialog.state("title").focused).toBe(true);
      dialog.fill("title", "Flyer");
      dialog.select("paper", "A5");
      dialog.press("title", "Enter");
      dialog.fill("copies", 9000);
      dialog.fill("colour", true);
      dialog.fill("express", true);
      expect([dialog.title, dialog.state("copies").text, dialog.state("black").checked]).toEqual([
        "Order, step 2 of 3",
        "5000",
        0,
      ]);
      dialog.click("next");
      dialog.click("finish");
    });
    expect(said).toEqual(["Ordered: 5000 x Flyer on A5, 1762.00", "Please give the job a title."]);
  });

  test.each<[string, Person]>([
    ["its button", (dialog) => dialog.click("cancel")],
    ["Escape", (dialog) => dialog.press("title", "Escape")],
    ["closing", (dialog) => dialog.close()],
  ])("is cancelled by %s", (_way, person) => expect(order(person)).toEqual(["Cancelled"]));

  test.each<[string, Person]>([
    ['"back" is disabled', (dialog) => dialog.click("back")],
    ['"copies" is out of reach', (dialog) => dialog.fill("copies", 1)],
    ['"Title" does not exist; there are titleLabel, title', (dialog) => dialog.fill("Title", "")],
    ['has no entry "A0"', (dialog) => dialog.select("paper", "A0")],
    ["is a ListBox, which cannot be filled", (dialog) => dialog.fill("paper", "A4")],
    ["because the dialog is closed", (dialog) => (dialog.close(), dialog.click("next"))],
    ['"OrderWizard" is still open', (dialog) => dialog.fill("title", "unfinished")],
  ])("refuses what no person could do: %s", (message, person) => expect(() => order(person)).toThrow(message));

  test("is an error without a driver", () => {
    expect(() => order()).toThrow(/"OrderWizard" cannot be shown: .* no dialog driver/);
  });
});

/** Runs a dialog of these controls, and gives the messages, then what `Execute` and the expressions give. */
function run(controls: string, expressions: string, dialogs: Person[], handlers = "", locale = "en-US"): unknown[] {
  const host = createMemoryHost({ dialogs, locale });
  setHost(host);
  const source = `Dim d
Function Main
  d = CreateUnoDialog(DialogLibraries.Standard.Trial)
  result = d.execute()
  Main = Array(result, ${expressions})
End Function
${handlers}`;
  const xml = xdl(`${controls}<button id="ok" button-type="ok"/>`);
  const { Main } = load([{ name: "Standard", modules: [{ name: "Main", source }], dialogs: [{ name: "Trial", xml }] }]);
  const results = Main!() as unknown[];
  return [...host.messages, ...results];
}

const typing =
  (value: string | number | Date): Person =>
  (dialog) => (dialog.fill("x", value), dialog.click("ok"));

test.each([
  ['numericfield thousands-separator="true"', "1234.5", "en-US", "1,234.50"],
  ['numericfield thousands-separator="true"', "1.234,5", "de-DE", "1.234,50"],
  ['numericfield value="7"', "seven", "en-US", "7.00"],
  ['currencyfield currency-symbol="€"', "3 €", "en-US", "3.00 €"],
  ['datefield date-format="short_DDMMYYYY"', "1/2/24", "en-US", "01/02/2024"],
  ["datefield", "31.12.2024", "de-DE", "31.12.24"],
  ["datefield", "2/30/24", "en-US", ""],
  ['datefield value-max="20201231"', new Date(2024, 0, 5), "en-US", "12/31/20"],
  ['timefield time-format="12h_short"', "14:05", "en-US", "02:05PM"],
  ['formattedfield format-code="0.0%" format-locale="en;US"', "12", "en-US", "12.0%"],
  ['patternfield edit-mask="AALNN" literal-mask="__-__"', "a1b2x3", "en-US", "AB-23"],
  ['textfield maxlength="3"', "abcdef", "en-US", "abc"],
])("a %s makes of %s in %s the text %s", (element, value, locale, text) => {
  expect(run(`<${element} id="x"/>`, 'd.getControl("x").Text', [typing(value)], "", locale)).toEqual([1, text]);
});

test("a handler ends its dialog after running another", () => {
  const handlers = `Sub Ask
  MsgBox CreateUnoDialog(DialogLibraries.Standard.Trial).execute()
  d.endDialog(5)
End Sub`;
  const people: Person[] = [(outer) => outer.click("x"), (inner) => inner.click("ok")];
  expect(run(`<button id="x">${bound("performaction", "Ask")}</button>`, "d.isVisible()", people, handlers)).toEqual([
    "1",
    5,
    false,
  ]);
});

test("events come in a person's order", () => {
  const events = ["focus", "mousedown", "mouseup", "itemstatechange", "performaction", "blur"];
  const handlers = events.map((event) => `Sub On${event}\n MsgBox "${event}"\nEnd Sub`).join("\n");
  const box = `<checkbox id="x">${events.map((event) => bound(event, `On${event}`)).join("")}</checkbox>`;
  const person: Person = (dialog) => (dialog.click("x"), dialog.click("ok"));
  expect(run(box, "d.Model.x.State", [person], handlers)).toEqual([...events, 1, 1]);
});

test("an event that names a missing macro says which", () => {
  const button = `<button id="x">${bound("performaction", "Gone")}</button>`;
  expect(() => run(button, "0", [(dialog) => dialog.click("x")])).toThrow("Standard.Main.Gone");
});

test.each([
  ['<button id="x" align="middle"/>', 'The dialog Standard.Trial: the button "x" cannot have align="middle".'],
  ['<slider id="x"/>', 'the slider "x" is not a known kind of control'],
  ['<text id="ok"/>', "has the id of an earlier control"],
  ["<text/>", "has no id"],
])("%s is refused", (controls, message) => expect(() => run(controls, "0", [])).toThrow(message));

test("a dialog that is only visible reaches the driver at the next Wait", () => {
  const source = `Dim done
Function Main
  d = CreateUnoDialog(DialogLibraries.Standard.Trial)
  d.setVisible(True)
  Do Until done : Wait 100 : Loop
  Main = done
End Function
Sub Finish
  done = True
End Sub`;
  const xml = xdl(`<button id="x">${bound("performaction", "Finish")}</button>`);
  setHost(createMemoryHost({ dialogs: [(dialog) => (expect(dialog.isModal).toBe(false), dialog.click("x"))] }));
  expect(
    load([{ name: "Standard", modules: [{ name: "Main", source }], dialogs: [{ name: "Trial", xml }] }]).Main!(),
  ).toBe(true);
});

test("the toolkit's message box is the host's, with its own numbers", () => {
  const asked: unknown[] = [];
  setHost({ messageBox: (...args) => (asked.push(...args), 7) });
  const source = `Function Main
  buttons = com.sun.star.awt.MessageBoxButtons.BUTTONS_YES_NO_CANCEL + com.sun.star.awt.MessageBoxButtons.DEFAULT_BUTTON_NO
  box = CreateUnoService("com.sun.star.awt.Toolkit").createMessageBox(Null, com.sun.star.awt.MessageBoxType.QUERYBOX, buttons, "Title", "Sure?")
  Main = box.execute() = com.sun.star.awt.MessageBoxResults.NO
End Function`;
  expect(load([{ name: "Standard", modules: [{ name: "Main", source }] }]).Main!()).toBe(true);
  expect(asked).toEqual(["Sure?", 3 + 32 + 256, "Title"]);
});

test("a message box from a window's descriptor has its buttons and its default", () => {
  const asked: unknown[] = [];
  setHost({ messageBox: (...args) => (asked.push(...args), 6) });
  const source = `Function Main
    Dim wanted As New com.sun.star.awt.WindowDescriptor
    wanted.WindowServiceName = "warningbox"
    wanted.WindowAttributes = com.sun.star.awt.VclWindowPeerAttribute.YES_NO + com.sun.star.awt.VclWindowPeerAttribute.DEF_NO
    box = CreateUnoService("com.sun.star.awt.Toolkit").createWindow(wanted)
    box.MessageText = "Sure?"
    Main = box.execute()
  End Function`;
  expect(load([{ name: "Standard", modules: [{ name: "Main", source }] }]).Main!()).toBe(2);
  expect(asked).toEqual(["Sure?", 4 + 48 + 256, ""]);
});

test("a roadmap goes to the step that is chosen, unless that is disabled", () => {
  const host = createMemoryHost({
    dialogs: [(dialog) => (dialog.select("map", "Two"), dialog.select("map", "Three"), dialog.close())],
  });
  setHost(host);
  const source = `Function Main
    d = CreateUnoDialog(DialogLibraries.Standard.Trial)
    map = d.Model.createInstance("com.sun.star.awt.UnoControlRoadmapModel")
    For Each title In Array("One", "Two", "Three")
      item = map.createInstance() : item.Label = title : item.Enabled = title <> "Three"
      map.insertByIndex(map.Count, item)
    Next
    d.Model.insertByName("map", map)
    d.getControl("map").addItemListener(CreateUnoListener("On_", "com.sun.star.awt.XItemListener"))
    d.execute()
    Main = map.CurrentItemID
  End Function
  Sub On_itemStateChanged(event)
    MsgBox event.ItemId
  End Sub`;
  const dialogs = [{ name: "Trial", xml: xdl("") }];
  const { Main } = load([{ name: "Standard", modules: [{ name: "Main", source }], dialogs }]);
  expect([Main!(), ...host.messages]).toEqual([1, "1"]);
});
