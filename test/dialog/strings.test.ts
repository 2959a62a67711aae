import type { Folder } from "../../src/project/folder.ts";
import { plainFiles } from "../../src/project/plain-files.ts";
import { librariesIn } from "../../src/project/read-libraries.ts";
import { createMemoryHost, setHost } from "../../src/runtime/index.ts";
import { load, xdl } from "./load.ts";

const FILES = {
  "Main.bas": "Sub Main\n  CreateUnoDialog(DialogLibraries.Standard.Trial).execute()\nEnd Sub",
  "Trial.xdl": xdl('<button id="x" value="&amp;1.Label" button-type="ok"/>', 'title="&amp;0.Title"'),
  "DialogStrings_de_DE.properties": "# Strings\n0.Title=Gr\\u00fc\\u00dfe\n1.Label=~Weiter\n",
  "DialogStrings_en_US.properties": "0.Title = Greet\\\n  ings\n1.Label=~Next\n",
  "DialogStrings_en_US.default": "",
};

const folder: Folder = {
  name: "basic",
  label: "basic",
  folders: () => [],
  files: () => Object.entries(FILES).map(([name, text]) => ({ name, label: name, read: () => Buffer.from(text) })),
};

test.each([
  ["de-AT", "Grüße", "Weiter"],
  ["en-US", "Greetings", "Next"],
  ["fr-FR", "Greetings", "Next"],
])("in %s a library's dialog shows %s", (locale, ...texts) => {
  const shown: unknown[] = [];
  setHost(
    createMemoryHost({
      locale,
      dialogs: [(dialog) => (shown.push(dialog.title, dialog.state("x").label), dialog.click("x"))],
    }),
  );
  load(librariesIn(folder, {})).Main!();
  expect(shown).toEqual(texts);
});

test("extracting a library keeps its strings", () => {
  const name = "DialogStrings_de_DE.properties";
  expect(plainFiles(librariesIn(folder, {})).get(`Standard/${name}`)).toBe(FILES[name]);
});
