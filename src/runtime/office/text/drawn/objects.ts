/** Ranges, cursors, paragraphs and portions of the text in a shape or a sheet cell. */
import type { XmlElement } from "../../../package/xml.ts";
import { type PropertyTable, requireInstance, type UnoDescription } from "../../../uno/kit.ts";
import { TextCursor } from "../api/cursor.ts";
import { NumberingRules } from "../api/numbering-rules.ts";
import { TextParagraph, TextPortion } from "../api/paragraph.ts";
import { TextRange } from "../api/range.ts";
import { FORMAT_SERVICES, type TextSelection } from "../api/selection.ts";
import { withValue } from "../model/format.ts";
import { changeParagraphs } from "../model/formatting.ts";
import { type ListStyle, SHAPE_LIST_STYLE } from "../model/list-style.ts";
import type { Position } from "../model/mark.ts";
import { characterProperties } from "../properties/character.ts";
import type { FormatTable } from "../properties/definition.ts";
import { listItemProperties, paragraphProperties } from "../properties/paragraph.ts";
import type { DrawnContext } from "./context.ts";
import { DrawnNumberingRules } from "./numbering-rules.ts";

let formatTable: FormatTable | undefined;

/** The character and paragraph properties. */
export function drawnTextProperties(): FormatTable {
  return (formatTable ??= { ...characterProperties(), ...paragraphProperties() });
}

const LIST_PROPERTIES: PropertyTable<TextSelection> = {
  NumberingLevel: { type: "short", maybeVoid: true },
  NumberingRules: {
    type: "container.XIndexReplace",
    get: (range) => {
      const { format } = range.span.start.paragraph;
      const source = format.get("NumberingRules") ?? (range.context as DrawnContext).inherited(SHAPE_LIST_STYLE);
      return new DrawnNumberingRules(source as ListStyle | XmlElement | undefined);
    },
    set: ({ span, context }, rules) => {
      const style = requireInstance(rules, NumberingRules, "numbering rules").style.copy("");
      changeParagraphs(span, (format) => withValue(format, "NumberingRules", style));
      context.edited();
    },
  },
};

function description(implementation: string, services: string[], own: PropertyTable = {}): UnoDescription {
  const properties = { ...drawnTextProperties(), ...listItemProperties(), ...LIST_PROPERTIES, ...own };
  const unbuilt = ["FontDescriptor", "CharColorLumMod", "CharColorLumOff"];
  return { implementation, services: [...services, ...FORMAT_SERVICES], properties, unbuilt };
}

export class DrawnRange extends TextRange {
  static override readonly uno = description("SvxUnoTextRange", []);
}

export class DrawnParagraph extends TextParagraph {
  static override readonly uno = description("SvxUnoTextContent", ["text.TextContent", "text.Paragraph"]);
}

export class DrawnPortion extends TextPortion {
  static override readonly uno = description("SvxUnoTextRange", [], {
    TextPortionType: { type: "string", get: (portion: TextPortion) => portion.type },
    TextField: { type: "text.XTextField", get: (portion: TextPortion) => portion.contentIf("TextField") },
  });
}

export class DrawnCursor extends TextCursor {
  static override readonly uno = {
    ...description("SvxUnoTextCursor", ["text.TextCursor"]),
    without: ["text.XWordCursor", "text.XSentenceCursor", "text.XParagraphCursor"],
  };

  /** Unlike Writer's, it stays if it cannot go all the way, and counts from its end whichever way it goes. */
  protected override step(count: number, direction: 1 | -1, expand: boolean): boolean {
    const { start, end } = this.span;
    let target: Position | undefined = end;
    for (; count > 0 && target; count--) target = this.neighbour(target, direction);
    this.moveTo(direction > 0 ? start : end, false);
    this.moveTo(target ?? (direction > 0 ? end : start), expand);
    return target !== undefined;
  }
}
