/** A cell's text while a macro works on it with cursors. */
import { FormulaCell, type CellContent } from "../../formula/index.ts";
import { replaceSpan } from "../../text/api/selection.ts";
import type { TextScope } from "../../text/model/body.ts";
import { bodyFromString, copyBody, DrawnContext, type TextBody, type TextSource, wholeOf } from "../../text/shared.ts";
import { enter } from "../editing/recording.ts";
import { CellText, contentOfBody } from "../model/cell-text.ts";
import { editableText } from "../model/input.ts";
import type { Cell } from "./cell.ts";

/** Cursors outlive the cell objects that made them, so the latest editors are shared by position. */
const MOST_EDITORS = 50;

class CellEditor implements TextSource {
  body: TextBody;
  readonly context: DrawnContext;
  readonly cell: Cell;
  private readonly scope: TextScope;
  /** What the body stands for. */
  private content: CellContent | undefined;

  constructor(cell: Cell) {
    this.cell = cell;
    this.scope = {
      changed() {},
      fieldText: ({ kind }) => (kind === "SheetName" ? cell.area.sheet.name : undefined),
    };
    this.body = bodyFromString("", this.scope);
    this.context = new DrawnContext({
      text: () => cell,
      inherited: (name) =>
        name.startsWith("Char") && cell.$properties().has(name) ? cell.$getProperty(name) : undefined,
      edited: () => this.store(),
    });
  }

  /** Takes up what was written to the cell in other ways. */
  refresh(): this {
    const { sheet, left, top } = this.cell.area;
    const content = sheet.contentAt(left, top);
    if (content === this.content) return this;
    this.content = content;
    if (content instanceof CellText) this.body = copyBody(content.body, this.scope);
    else
      replaceSpan(
        this.context,
        wholeOf(this.body),
        content instanceof FormulaCell ? this.cell.getString() : editableText(sheet, left, top),
      );
    return this;
  }

  private store(): void {
    this.content = contentOfBody(copyBody(this.body, this.scope)) || undefined;
    enter(this.cell.area, { content: this.content });
  }
}

export class CellEditors {
  private readonly editors: CellEditor[] = [];

  find({ area }: Cell): CellEditor | undefined {
    const isSame = ({ cell: { area: other } }: CellEditor): boolean =>
      other.left === area.left && other.top === area.top && other.sheet === area.sheet;
    return this.editors.length === 0 ? undefined : this.editors.find(isSame)?.refresh();
  }

  open(cell: Cell): CellEditor {
    const known = this.find(cell);
    if (known) return known;
    if (this.editors.unshift(new CellEditor(cell)) > MOST_EDITORS) this.editors.pop();
    return this.editors[0]!.refresh();
  }
}
