import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createNodeHost } from "../../src/runtime/host/node/node-host.ts";
import { setHost } from "../../src/runtime/index.ts";
import { LiveForms } from "../../src/runtime/office/form/live.ts";
import { requireService } from "../../src/runtime/uno/kit.ts";
import { load } from "../dialog/load.ts";
import { createForm, type Loose, script, setAll } from "./support.ts";

const MACROS = `
Sub AddOne(event)
  cell = ThisComponent.Sheets(0).getCellRangeByName("A1")
  cell.Value = cell.Value + event.Source.Model.Parent.getByName("step").Value
  event.Source.Model.Label = "<b>" & cell.Value & "</b>"
End Sub
Function Refuse(event) As Boolean
End Function
`;

beforeAll(() => load([{ name: "Standard", modules: [{ name: "Main", source: MACROS }] }]));

function show({ document, page }: Loose) {
  const live = new LiveForms(document);
  const state = (name: string) => live.controlsOn(page.list).find((control) => control.name === name)!;
  const perform = (name: string, action: Loose) => live.perform(state(name).id, action);
  return { live, state, perform };
}

describe("on a sheet", () => {
  test("a button runs its macro, and the cells follow", () => {
    const made = createForm("scalc");
    made.add("CommandButton", "add", { Label: "Add" });
    made.add("NumericField", "step", { Value: 1 });
    made.form.registerScriptEvent(0, script("actionPerformed", "AddOne"));
    made.sheet.getCellRangeByName("B1").setFormula("=A1*2");
    const { live, state, perform } = show(made);
    expect(state("add")).toMatchObject({ kind: "Button", bounds: { x: 48, y: 96, width: 96, height: 24 } });
    const observer = jest.fn();
    live.observe(observer);
    perform("step", { type: "text", text: "2.5" });
    perform("add", { type: "click" });
    expect(made.sheet.getCellRangeByName("B1").getValue()).toBe(5);
    expect(state("add")).toMatchObject({ label: "<b>2.5</b>", hasFocus: true });
    expect(observer).toHaveBeenCalled();
    expect(JSON.parse(JSON.stringify(live.controlsOn(made.page.list)))).toEqual(live.controlsOn(made.page.list));
  });

  test("a refused or disabled button does nothing, and a missing macro is reported", () => {
    const made = createForm("scalc");
    made.add("CommandButton", "refused");
    made.add("CommandButton", "disabled", { Enabled: false });
    made.add("CommandButton", "lost");
    made.add("NumericField", "step", { Value: 1 });
    made.form.registerScriptEvents(0, [script("approveAction", "Refuse"), script("actionPerformed", "AddOne")]);
    made.form.registerScriptEvent(1, script("actionPerformed", "AddOne"));
    made.form.registerScriptEvent(2, script("actionPerformed", "Nowhere"));
    const { perform } = show(made);
    for (const name of ["refused", "disabled", "lost"]) perform(name, { type: "click" });
    expect(made.sheet.getCellRangeByName("A1").getString()).toBe("");
    expect(made.warnings).toEqual([expect.stringContaining("Standard.Main.Nowhere")]);
  });

  test("option buttons that share a cell leave the chosen one's value in it", () => {
    const made = createForm("scalc");
    const cell = [{ Name: "BoundCell", Value: { Sheet: 0, Column: 0, Row: 0 } }];
    for (const name of ["small", "large"]) {
      const binding = made.document.createInstanceWithArguments("com.sun.star.table.CellValueBinding", cell);
      made.add("RadioButton", name, { GroupName: "size", RefValue: name }).setValueBinding(binding);
    }
    const { state, perform } = show(made);
    for (const name of ["small", "large", "small"]) {
      perform(name, { type: "click" });
      expect(made.sheet.getCellRangeByName("A1").getString()).toBe(name);
      expect(state("small").checked! + state("large").checked!).toBe(1);
    }
    expect(state("small").group).toBe(state("large").group);
  });

  test("a view's context has the page's other views, and a controller hears of the focus", () => {
    const made = createForm("scalc");
    const [first, second] = ["first", "second"].map((name) => made.add("TextField", name));
    const { perform } = show(made);
    const controller = made.document.getCurrentController();
    expect(controller.getControl(first).getContext().getControl("second")).toBe(controller.getControl(second));
    const formActivated = jest.fn();
    controller.getFormController(made.form).addActivateListener({ formActivated });
    for (const name of ["first", "second"]) perform(name, { type: "focus" });
    expect(formActivated).toHaveBeenCalledTimes(1);
  });

  test("only a web address becomes a link", () => {
    const made = createForm("scalc");
    made.add("CommandButton", "web", { ButtonType: 3, TargetURL: "https://example.org/" });
    made.add("CommandButton", "code", { ButtonType: 3, TargetURL: "javascript:void(0)" });
    const { state } = show(made);
    expect([state("web").url, state("code").url]).toEqual(["https://example.org/", undefined]);
  });
});

describe("a database form", () => {
  let folder: string;
  let connection: Loose;
  afterEach(() => {
    const source = connection.getParent();
    connection.close();
    source.DatabaseDocument.close(true);
    rmSync(folder, { recursive: true, force: true });
  });

  function shop(rows = 3) {
    const made = createForm("swriter", { CommandType: 0, Command: "Item", Order: '"Id"' });
    folder = realpathSync(mkdtempSync(join(tmpdir(), "starbasic-form-")));
    setHost(createNodeHost({ workingDirectory: folder }));
    const source = setAll((requireService("sdb.DatabaseContext") as Loose).createInstance(), {
      URL: "sdbc:embedded:firebird",
    });
    source.DatabaseDocument.storeAsURL(`file://${folder}/shop.odb`, []);
    connection = source.getConnection("", "");
    const run = (sql: string) => connection.run(sql, []).rows;
    run('CREATE TABLE "Item" ("Id" INTEGER NOT NULL PRIMARY KEY, "Name" VARCHAR(20), "Sold" BOOLEAN)');
    run(
      `INSERT INTO "Item" VALUES ${Array.from({ length: rows }, (_, at) => `(${at + 1}, 'n${at + 1}', FALSE)`).join()}`,
    );
    made.form.setPropertyValue("ActiveConnection", connection);
    made.add("TextField", "name", { DataField: "Name" });
    made.add("NavigationToolBar", "bar");
    const grid = made.add("GridControl", "grid");
    for (const [kind, name] of [
      ["NumericField", "Id"],
      ["TextField", "Name"],
      ["CheckBox", "Sold"],
    ])
      grid.insertByName(name, setAll(grid.createColumn(kind), { DataField: name, Label: name }));
    grid.getByName("Id").setPropertyValue("DecimalAccuracy", 0);
    const names = () => run('SELECT "Name" FROM "Item" ORDER BY "Id"').flat();
    return { ...made, ...show(made), names };
  }
  const navigate = (feature: string) => ({ type: "navigate", feature });
  const cell = (row: number, column: number, action?: object) => ({ type: "cell", row, column, action });

  test("stores what was typed when it moves, and undoes what was not stored", () => {
    const { state, perform, names } = shop();
    expect(state("bar").navigation).toMatchObject({ row: 1, count: 3, isNew: false });
    expect(state("bar").navigation!.enabled).not.toContain("SaveRecordChanges");
    perform("name", { type: "text", text: "it's" });
    expect(state("bar").navigation!.enabled).toContain("SaveRecordChanges");
    perform("bar", navigate("MoveToNext"));
    perform("name", { type: "text", text: "mistake" });
    perform("bar", navigate("UndoRecordChanges"));
    expect([state("name").text, names()]).toEqual(["n2", ["it's", "n2", "n3"]]);
    perform("bar", navigate("SortDescending"));
    expect(state("name").text).toBe("n3");
    perform("bar", navigate("MoveToLast"));
    perform("bar", navigate("AutoFilter"));
    expect(state("grid").grid!.rows).toEqual([["1", "it's", 0]]);
  });

  test("is edited, extended and cut down in its table control", () => {
    const { state, perform, names } = shop();
    perform("grid", cell(1, 2, { type: "click" }));
    perform("grid", cell(3, 0, { type: "text", text: "7" }));
    perform("grid", cell(3, 1, { type: "text", text: "new" }));
    perform("grid", cell(0, 0));
    perform("grid", navigate("DeleteRecord"));
    expect(names()).toEqual(["n2", "n3", "new"]);
    expect(state("grid").grid).toMatchObject({
      row: 0,
      rowCount: 3,
      rows: [
        ["2", "n2", 1],
        ["3", "n3", 0],
        ["7", "new", 0],
      ],
    });
  });

  test("leaves a cell's text and caret alone while it is being typed", () => {
    const { state, perform } = shop();
    perform("grid", cell(0, 1, { type: "text", text: "ab", selection: [1, 1] }));
    perform("grid", cell(0, 1, { type: "key", phase: "up", key: "a" }));
    expect(state("grid").grid!.columns[1]!.editor).toMatchObject({ text: "ab", selection: [1, 1] });
  });

  test("stays on a record that cannot be stored, with what was typed", () => {
    const { state, perform, form, names } = shop();
    perform("grid", cell(0, 0, { type: "text", text: "2" }));
    expect(() => perform("grid", cell(2, 0))).toThrow("SQLException");
    expect(state("grid").grid).toMatchObject({ row: 0, rows: [["2", "n1", 0], expect.anything(), expect.anything()] });
    perform("bar", navigate("UndoRecordChanges"));
    form.getParent().registerScriptEvent(0, script("approveRowChange", "Refuse"));
    perform("name", { type: "text", text: "refused" });
    perform("bar", navigate("MoveToLast"));
    expect([state("name").text, form.getRow(), names()[0]]).toEqual(["refused", 1, "n1"]);
  });

  test("asks a person who sees it before deleting", () => {
    const { live, perform, names } = shop();
    const messageBox = jest.fn().mockReturnValueOnce(7).mockReturnValueOnce(6);
    setHost({ ...createNodeHost({ workingDirectory: folder }), messageBox });
    live.observe(() => {});
    perform("bar", navigate("DeleteRecord"));
    expect(names()).toHaveLength(3);
    perform("bar", navigate("DeleteRecord"));
    expect(names()).toEqual(["n2", "n3"]);
  });

  test("takes no input where updates are not allowed", () => {
    const { state, perform, form } = shop();
    form.setPropertyValue("AllowUpdates", false);
    perform("name", { type: "text", text: "other" });
    expect(state("name")).toMatchObject({ text: "n1", readOnly: true });
  });

  test("shows a window on many rows", () => {
    const { state, perform } = shop(250);
    perform("grid", { type: "scroll", firstRow: 120 });
    expect(state("grid").grid!.rows[0]).toEqual(["121", "n121", 0]);
    perform("bar", navigate("MoveToLast"));
    expect(state("grid").grid).toMatchObject({ firstRow: 150, row: 249, rowCount: 250 });
  });
});
