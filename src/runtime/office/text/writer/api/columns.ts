import { element } from "../../../../package/xml.ts";
import { type PropertyTable, runtimeException, type UnoDescription, UnoObject } from "../../../../uno/kit.ts";
import { NO_FORMAT } from "../../model/format.ts";
import { choice, COLOR, LENGTH, PERCENT } from "../../properties/codecs.ts";
import type { Codec } from "../../properties/definition.ts";
import { type ColumnLayout, ONE_COLUMN } from "../model/columns.ts";

interface TextColumn {
  readonly Width: number;
  readonly LeftMargin: number;
  readonly RightMargin: number;
}

function separatorValue(type: string, name: string, codec: Codec, usual: number): PropertyTable<TextColumns>[string] {
  return {
    type,
    get: ({ layout }) => codec.read(element("", layout.separator), name) ?? usual,
    set: (columns, value) => {
      const line = element("", { ...columns.layout.separator });
      codec.write(line, name, value, NO_FORMAT);
      columns.change({ separator: line.attributes });
    },
  };
}

/** A copy of the columns of a page, a section or a frame, which takes effect when it is assigned. */
export class TextColumns extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["text.TextColumns"],
    properties: {
      AutomaticDistance: {
        type: "long",
        get: ({ layout }) => layout.gap,
        set: (columns, gap) => columns.change({ gap: gap as number }),
      },
      IsAutomatic: { type: "boolean", get: ({ layout: { widths } }) => widths.every((width) => width === widths[0]) },
      SeparatorLineWidth: separatorValue("long", "style:width", LENGTH, 0),
      SeparatorLineColor: separatorValue("long", "style:color", COLOR, 0),
      SeparatorLineRelativeHeight: separatorValue("byte", "style:height", PERCENT, 100),
      SeparatorLineStyle: separatorValue("byte", "style:style", choice({ none: 0, solid: 1, dotted: 2, dashed: 3 }), 1),
      SeparatorLineVerticalAlignment: separatorValue(
        "style.VerticalAlignment",
        "style:vertical-align",
        choice({ top: 0, middle: 1, bottom: 2 }),
        1,
      ),
      SeparatorLineIsOn: {
        type: "boolean",
        get: ({ layout }) => layout.hasSeparator,
        set: (columns, isOn) => columns.change({ hasSeparator: isOn as boolean }),
      },
    } satisfies PropertyTable<TextColumns>,
  };
  layout: ColumnLayout;

  constructor(layout = ONE_COLUMN) {
    super();
    this.layout = layout;
  }

  change(values: Partial<ColumnLayout>): void {
    this.layout = { ...this.layout, ...values, element: undefined };
  }

  getReferenceValue(): number {
    return 0xffff;
  }

  getColumnCount(): number {
    return this.layout.widths.length;
  }

  setColumnCount(count: number): void {
    if (count <= 0) runtimeException("There must be at least one column.");
    this.change({ widths: Array<number>(count).fill(Math.floor(0xffff / count)) });
  }

  getColumns(): TextColumn[] {
    const { widths, gap } = this.layout;
    return widths.map((Width, index) => ({
      Width,
      LeftMargin: index > 0 ? gap / 2 : 0,
      RightMargin: index < widths.length - 1 ? gap / 2 : 0,
    }));
  }

  setColumns(columns: readonly TextColumn[]): void {
    const gap = (columns[0]?.RightMargin ?? 0) + (columns[1]?.LeftMargin ?? 0);
    this.change({ widths: columns.map(({ Width }) => Width), gap });
  }
}
