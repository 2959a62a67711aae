import { readFileSync } from "node:fs";
import { withOffice } from "../../scripts/office/office.ts";
import { runBasic } from "../support/run-basic.ts";

const CASE = "fixtures/form/exchange_every_setting";

const STORE_AGAIN = `
Sub Main
  For Each fileName In Array("all.odt", "all.ods")
    doc = StarDesktop.loadComponentFromURL(ConvertToURL(CurDir() & "/" & fileName), "_blank", 0, Array())
    doc.store()
  Next
End Sub`;

test("every kind of control keeps its settings through load and store", async () => {
  await withOffice({ timeoutSeconds: 120 }, async (office) => {
    const modules = { Forms: readFileSync(`${CASE}.bas`, "utf8") };
    expect((await office.run({ modules, entry: "Forms.Produce" })).failure).toBeUndefined();
    expect(runBasic(STORE_AGAIN, { host: { workingDirectory: office.folder } }).problem).toBeUndefined();
    expect(await office.run({ modules, entry: "Forms.Inspect" })).toEqual({
      output: readFileSync(`${CASE}.out`, "utf8"),
    });
  });
}, 300_000);
