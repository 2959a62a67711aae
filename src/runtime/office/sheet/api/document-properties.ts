import { notBuilt, type PropertyDefinition, type PropertyTable } from "../../../uno/kit.ts";
import { calculationProperties } from "../../formula/settings-properties.ts";
import { nullDateProperty, standardDecimalsProperty } from "../../number-formats/formats.ts";
import { keptElement } from "../model/kept.ts";
import { DatabaseRanges, UnnamedDatabaseRanges } from "./database-ranges.ts";
import type { SpreadsheetDocument } from "./document.ts";
import { LabelRanges } from "./label-ranges.ts";
import { AreaLinks, SheetLinkList } from "./links.ts";
import { NamedRanges } from "./named-ranges.ts";

type Row = PropertyDefinition<SpreadsheetDocument>;

/** It tells what a loaded file has, and cannot be changed. */
function unbuiltSwitch(attribute: string, what: string): Row {
  const get = ({ model }: SpreadsheetDocument): boolean =>
    keptElement(model, "table:calculation-settings")?.attributes[attribute] === "true";
  return { type: "boolean", get, set: (document, isOn) => isOn === get(document) || notBuilt(what) };
}

function localeSetting(name: string): Row {
  return {
    type: "lang.Locale",
    get: ({ model }) =>
      model.cellStyles.styles[0]!.lookUp(name) ?? model.cellStyles.definition.properties[name]!.default,
    set({ model }, locale) {
      model.cellStyles.defaults.set(name, locale);
      model.changed();
    },
  };
}

export function documentProperties(): PropertyTable<SpreadsheetDocument> {
  return {
    NamedRanges: { type: "sheet.XNamedRanges", get: (document) => new NamedRanges(document) },
    DatabaseRanges: { type: "sheet.XDatabaseRanges", get: (document) => new DatabaseRanges(document) },
    UnnamedDatabaseRanges: {
      type: "sheet.XUnnamedDatabaseRanges",
      get: (document) => new UnnamedDatabaseRanges(document),
    },
    ColumnLabelRanges: { type: "sheet.XLabelRanges", get: ({ model }) => new LabelRanges(model, "columns") },
    RowLabelRanges: { type: "sheet.XLabelRanges", get: ({ model }) => new LabelRanges(model, "rows") },
    SheetLinks: { type: "container.XNameAccess", get: ({ model }) => new SheetLinkList(model) },
    AreaLinks: { type: "sheet.XAreaLinks", get: ({ model }) => new AreaLinks(model) },
    RecordChanges: {
      type: "boolean",
      get({ model }) {
        const changes = keptElement(model, "table:tracked-changes");
        return changes !== undefined && changes.attributes["table:track-changes"] !== "false";
      },
      set: (document, isOn) => isOn === document.$getProperty("RecordChanges") || notBuilt("Recording changes"),
    },
    CalcAsShown: unbuiltSwitch("table:precision-as-shown", "Precision as shown"),
    LookUpLabels: unbuiltSwitch("table:automatic-find-labels", "Finding the labels of columns and rows"),
    ...calculationProperties(
      ({ model }: SpreadsheetDocument) => model.engine.settings,
      (document) => document.changeSettings(),
    ),
    NullDate: nullDateProperty(
      ({ model }) => model.numberFormats,
      (document: SpreadsheetDocument) => document.changeSettings({ nullDate: document.model.numberFormats.nullDate }),
    ),
    StandardDecimals: standardDecimalsProperty(({ model }: SpreadsheetDocument) => model.numberFormats),
    CharLocale: localeSetting("CharLocale"),
    CharLocaleAsian: localeSetting("CharLocaleAsian"),
    CharLocaleComplex: localeSetting("CharLocaleComplex"),
    IsUndoEnabled: {
      type: "boolean",
      get: ({ model }) => model.undo.isRecording,
      set: ({ model }, isOn) => (model.undo.locks = isOn ? 0 : Math.max(model.undo.locks, 1)),
    },
    IsLoaded: { type: "boolean", get: () => true },
    HasDrawPages: { type: "boolean", get: () => true },
    // These only tell an office's window what to do.
    IsAdjustHeightEnabled: { type: "boolean", default: true },
    IsExecuteLinkEnabled: { type: "boolean", default: true },
    SpellOnline: { type: "boolean", default: true },
    ApplyFormDesignMode: { type: "boolean" },
    AutomaticControlFocus: { type: "boolean" },
  };
}
