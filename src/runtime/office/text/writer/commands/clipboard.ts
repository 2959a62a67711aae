/** Copying and pasting. */
import { clipboard } from "../../../drawing/api/clipboard.ts";
import { deleteSpan } from "../../model/editing.ts";
import { type Commands, required, type TextCommand, unlessProtected } from "./command.ts";

const copy: TextCommand = (view) => {
  const hasSelection = view.selectedFrame !== undefined || view.spans().length > 1 || !view.cursor.isCollapsed();
  if (hasSelection) clipboard().setContents(view.getTransferable(), null);
};

const cut: TextCommand = (view, args) => {
  copy(view, args);
  view.selectedFrame?.dispose();
  for (const span of view.spans().reverse()) deleteSpan(span);
  view.cursor.collapseToStart();
};

const pasteText: TextCommand = (view) => view.insertPlainText(clipboard().getContents());

/** The number of unformatted text among the formats. */
const STRING_FORMAT = 1;

export function clipboardCommands(): Commands {
  const paste: TextCommand = (view) => view.insertTransferable(clipboard().getContents());
  return {
    Copy: copy,
    ...unlessProtected({
      Cut: cut,
      Paste: paste,
      PasteUnformatted: pasteText,
      ClipboardFormatItems: (view, args) =>
        (required(args, "SelectedFormat") === STRING_FORMAT ? pasteText : paste)(view, args),
    }),
  };
}
