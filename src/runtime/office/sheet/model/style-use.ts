/** Cells and sheets name their styles, so they have to follow when one is renamed or removed. */
import type { Style } from "../../document/model/styles.ts";
import type { Format } from "../../text/model/format.ts";
import { WHOLE_SHEET } from "./geometry.ts";
import { conditionalFormatsOf } from "./rule-areas.ts";
import type { Workbook } from "./workbook.ts";

/** The key in a cell's format of its style's name. The default style is left out. */
export const CELL_STYLE = "CellStyle";
export const DEFAULT_STYLE = "Default";

export function watchStyles(workbook: Workbook): void {
  const { cellStyles, pageStyles, sheets, formats } = workbook;
  const nameNow = (style: Style): string | undefined => (style.family ? style.name : undefined);
  cellStyles.isInUse = (style) =>
    sheets.some((sheet) => sheet.formats.blocks().some(({ format }) => workbook.styleOf(format) === style));
  pageStyles.isInUse = ({ name }) => sheets.some(({ pageStyle }) => pageStyle === name);
  cellStyles.onChange = (style, oldName) => {
    workbook.styleRevision++;
    if (nameNow(style) === oldName) return;
    const follow = (format: Format): Format =>
      format.get(CELL_STYLE) === oldName ? formats.withValue(format, CELL_STYLE, nameNow(style)) : format;
    for (const sheet of sheets) {
      sheet.formats.update(WHOLE_SHEET, follow);
      const entries = [...conditionalFormatsOf(sheet).keys()].flatMap((format) => format.entries);
      for (const entry of entries) if (entry.styleName === oldName) entry.styleName = nameNow(style) ?? oldName;
    }
  };
  pageStyles.onChange = (style, oldName) => {
    for (const sheet of sheets) if (sheet.pageStyle === oldName) sheet.pageStyle = nameNow(style) ?? DEFAULT_STYLE;
  };
}
