/** The commands that work on the document, wherever the cursor is. */
import { styleObject } from "../../../document/api/style.ts";
import { removeContent } from "../../model/editing.ts";
import { startOf } from "../../model/navigation.ts";
import type { IndexObject } from "../api/indexes.ts";
import { Annotation } from "../model/contents.ts";
import { isIndex } from "../model/indexes.ts";
import { type Area, pageOf, shownRegion } from "../model/pages.ts";
import { type Commands, type TextCommand, textOf } from "./command.ts";

/** The cursor goes into a header or footer that is switched on. */
function switchingRegion(area: Area): TextCommand {
  return ({ cursor, document }, args) => {
    const { model } = document;
    const own = pageOf(model, cursor.position.paragraph).style;
    const style = model.pageStyles.find(textOf(args, "PageStyle")) ?? own;
    styleObject(document, style).$setProperty(`${area}IsOn`, args.get("On") ?? true);
    const body = shownRegion(model, style, area, "");
    if (body && style === own) cursor.moveTo(startOf(body), false);
  };
}

const updateIndexes: TextCommand = ({ document: { model, context } }) => {
  for (const section of model.sections().filter(isIndex)) context.index(section).update();
};

function switchingView(argument: string, name: string): TextCommand {
  return (view, args) => {
    const settings = view.getViewSettings();
    settings.$setProperty(name, args.get(argument) ?? !settings.$getProperty(name));
  };
}

export function wholeDocumentCommands(): Commands {
  return {
    InsertPageHeader: switchingRegion("Header"),
    InsertPageFooter: switchingRegion("Footer"),
    DeleteBookmark: ({ document: { model } }, args) => {
      const mark = model.bookmarks.named(textOf(args, "Bookmark"));
      if (mark) removeContent(mark);
    },
    DeleteAllNotes: ({ document: { model } }) =>
      [...model.fields.items].filter((item) => item instanceof Annotation).forEach(removeContent),

    UpdateFields: ({ document }) => document.refresh(),
    UpdateAllLinks: ({ document }) => document.updateLinks(),
    Repaginate: ({ document }) => document.reformat(),
    UpdateCurIndex: ({ cursor }) => (cursor.$getProperty("DocumentIndex") as IndexObject | undefined)?.update(),
    Marks: switchingView("Marks", "ShowTextFieldBackground"),
    Fieldnames: switchingView("Fieldnames", "ShowFieldCommands"),
    ShowAnnotations: switchingView("ShowAnnotations", "ShowAnnotations"),
    TableBoundaries: switchingView("TableBoundaries", "ShowTableBoundaries"),
    BrowseView: (view) => view.getViewSettings().$setProperty("ShowOnlineLayout", true),
    PrintLayout: (view) => view.getViewSettings().$setProperty("ShowOnlineLayout", false),
    UpdateAllIndexes: updateIndexes,
    UpdateAll: (view, args) => {
      view.document.refresh();
      updateIndexes(view, args);
    },
  };
}
