import { createMemoryHost, setHost } from "../../src/runtime/index.ts";
import { bound, load, xdl } from "./load.ts";

afterEach(() => setHost({}));

test("a toolkit's dialog shows the container window that fills it", () => {
  const source = `Dim outer
    Function Ask()
      Dim descriptor As New com.sun.star.awt.WindowDescriptor
      descriptor.WindowServiceName = "dialog"
      outer = CreateUnoService("com.sun.star.awt.Toolkit").createWindow(descriptor)
      outer.setTitle("Outer")
      provider = CreateUnoService("com.sun.star.awt.ContainerWindowProvider")
      inner = provider.createContainerWindow("vnd.sun.star.script:Standard.Trial?location=application", "", outer, Nothing)
      inner.setVisible(True)
      Ask = outer.execute() & " " & inner.getControl("name").Text
      outer.dispose()
    End Function
    Sub Finish
      outer.endDialog(7)
    End Sub`;
  const xml = xdl(`<textfield id="name"/><button id="done">${bound("performaction", "Finish")}</button>`);
  setHost(createMemoryHost({ dialogs: [(dialog) => (dialog.fill("name", dialog.title), dialog.click("done"))] }));
  const { Ask } = load([{ name: "Standard", modules: [{ name: "Main", source }], dialogs: [{ name: "Trial", xml }] }]);
  expect(Ask!()).toBe("7 Outer");
});
