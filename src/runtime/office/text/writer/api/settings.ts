/** What holds for a whole text document. */
import type { Property, PropertyTable, UnoDescription, UnoValue } from "../../../../uno/kit.ts";
import type { Format } from "../../model/format.ts";
import { normalized } from "../../properties/definition.ts";
import { noteStatistics, statistics } from "../model/statistics.ts";
import { lineNumberingProperties } from "../properties/notes.ts";
import { defaultOnlyProperties, writerParagraphProperties } from "../properties/text.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { FormatObject, WriterObject } from "./base.ts";
import type { TextDocument } from "./document.ts";

/** What holds for text where no style says otherwise. */
export class TextDefaults extends WriterObject {
  static override readonly uno: UnoDescription = {
    services: ["text.Defaults"],
    unbuilt: UNBUILT.defaults,
    properties: { ...writerParagraphProperties(), ...defaultOnlyProperties() },
  };

  protected override $readProperty(property: Property): UnoValue {
    return this.model.paragraphStyles.defaults.get(property.name) ?? property.default;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    this.model.paragraphStyles.defaults.set(property.name, normalized(property, value));
    this.model.changed();
  }
}

export class LineNumbering extends FormatObject {
  static override readonly uno: UnoDescription = {
    services: ["text.LineNumberingProperties"],
    properties: lineNumberingProperties(),
  };

  protected holder(): { format: Format } {
    return this.model.lineNumbering;
  }
}

type Row = PropertyTable<TextDocument>[string];

/** As in LibreOffice, asking for one also brings those of the document's properties up to date. */
function count(name: string): Row {
  return {
    type: "long",
    get: ({ model }) => {
      noteStatistics(model);
      return model.derived(statistics)[name];
    },
  };
}

function textDefault(name: string): [string, Row] {
  const { type } = writerParagraphProperties()[name]!;
  return [
    name,
    {
      type,
      get: ({ context }) => new TextDefaults(context).$getProperty(name),
      set: ({ context }, value) => new TextDefaults(context).$setProperty(name, value),
    },
  ];
}

export function documentProperties(): PropertyTable<TextDocument> {
  const defaults = Object.keys(writerParagraphProperties()).filter((name) => /^Char(Font|Locale$)/.test(name));
  return {
    ...Object.fromEntries(defaults.map(textDefault)),
    WordCount: count("WordCount"),
    CharacterCount: count("CharacterCount"),
    ParagraphCount: count("ParagraphCount"),
    RecordChanges: {
      type: "boolean",
      get: ({ model }) => model.recordsChanges,
      set: ({ model }, records) => (model.recordsChanges = records as boolean),
    },
    // These change only what a screen shows.
    ShowChanges: { type: "boolean", default: true },
    RedlineDisplayType: { type: "short", default: 2 },
    LockUpdates: { type: "boolean" },
    HideFieldTips: { type: "boolean" },
    ApplyFormDesignMode: { type: "boolean" },
    AutomaticControlFocus: { type: "boolean" },
  };
}
