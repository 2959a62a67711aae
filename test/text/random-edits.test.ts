import fc from "fast-check";
import { openDocument, saveDocument } from "../../src/runtime/office/document/index.ts";
import { installText } from "../../src/runtime/office/text/index.ts";
import { describeText, type Edit, edits, Editor } from "./editor.ts";

installText();

const newEditor = () => new Editor(openDocument("private:factory/swriter"));

function check(property: (list: Edit[], choice: boolean) => void) {
  const numRuns = Number(process.env.TEXT_RUNS ?? 20);
  fc.assert(fc.property(edits, fc.boolean(), property), { seed: 7, numRuns });
}

test("a text is the same after it has been stored and loaded", () => {
  check((list, isFlat) => {
    const editor = newEditor();
    for (const edit of list) editor.apply(edit);
    const loaded = openDocument(saveDocument(editor.document, isFlat ? "fodt" : "odt"));
    expect(describeText(loaded)).toEqual(describeText(editor.document));
    [loaded, editor.document].forEach((document) => document.close(true));
  });
});

test("cursors and bookmarks stay inside the text, with their ends in order", () => {
  check((list) => {
    const editor = newEditor();
    for (const edit of list) {
      editor.apply(edit);
      expect(editor.strayRanges()).toEqual([]);
    }
    editor.document.close(true);
  });
});

test("undo takes every edit back, and redo makes it again", () => {
  check((list) => {
    const editor = newEditor();
    const manager = editor.document.getUndoManager();
    const states = [describeText(editor.document)];
    for (const edit of list) {
      manager.enterUndoContext("Edit");
      editor.apply(edit);
      manager.leaveUndoContext();
      states[manager.getAllUndoActionTitles().length] = describeText(editor.document);
    }
    for (const state of states.slice(0, -1).reverse()) {
      manager.undo();
      expect(describeText(editor.document)).toEqual(state);
    }
    for (const state of states.slice(1)) {
      manager.redo();
      expect(describeText(editor.document)).toEqual(state);
    }
    editor.document.close(true);
  });
});

test("tracked changes are stored, and rejecting them gives the text from before", () => {
  check((list, isFlat) => {
    const editor = newEditor();
    editor.apply({ kind: "insert", cursor: 0, text: "one two\rthree\r\rfour five", absorbs: false });
    const before = editor.text.getString();
    editor.document.setPropertyValue("RecordChanges", true);
    for (const edit of list) if (edit.kind !== "content") editor.apply(edit);
    const loaded = new Editor(openDocument(saveDocument(editor.document, isFlat ? "fodt" : "odt")));
    expect(loaded.text.getString()).toBe(editor.text.getString());
    for (const each of [editor, loaded]) {
      each.send("RejectAllTrackedChanges");
      expect(each.text.getString()).toBe(before);
      each.document.close(true);
    }
  });
});
