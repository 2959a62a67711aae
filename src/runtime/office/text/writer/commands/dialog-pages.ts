/** The commands that the pages of dialogs are recorded as. */
import { notBuilt, type UnoValue, withoutType } from "../../../../uno/kit.ts";
import { styleObject } from "../../../document/api/style.ts";
import { borderLine, SIDES } from "../../properties/borders.ts";
import { cellOf } from "../model/flow.ts";
import { pageOf } from "../model/pages.ts";
import { type Arguments, type Commands, required, type TextCommand } from "./command.ts";
import { localeNumbered } from "./languages.ts";
import { set, setting } from "./selection.ts";

/** The property that each argument sets. */
const DIALOG_ITEMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Spacing: { "": "CharKerning" },
  CaseMap: { "": "CharCaseMap" },
  WordMode: { "": "CharWordMode" },
  Escapement: { ".Escapement": "CharEscapement", ".Height": "CharEscapementHeight" },
  LeftRightMargin: {
    ".TextLeftMargin": "ParaLeftMargin",
    ".RightMargin": "ParaRightMargin",
    ".FirstLineIndent": "ParaFirstLineIndent",
  },
  TopBottomMargin: {
    ".TopMargin": "ParaTopMargin",
    ".BottomMargin": "ParaBottomMargin",
    ".ContextMargin": "ParaContextMargin",
  },
  ParaKeepTogether: { "": "ParaKeepTogether" },
  ParaSplit: { "": "ParaSplit" },
  Orphan: { "": "ParaOrphans" },
  Widow: { "": "ParaWidows" },
  Alignment: {
    ".ParagraphAdjustment": "ParaAdjust",
    ".LastLineAdjustment": "ParaLastLineAdjust",
    ".ExpandSingle": "ParaExpandSingleWord",
  },
  CharacterRelief: { "": "CharRelief" },
};

function dialogItems(): Commands {
  const commandFor = (item: string, names: Readonly<Record<string, string>>): TextCommand =>
    setting((args) => Object.fromEntries(Object.entries(names).map(([part, name]) => [name, args.get(item + part)])));
  return Object.fromEntries(Object.entries(DIALOG_ITEMS).map(([item, names]) => [item, commandFor(item, names)]));
}

/** For the style of the page that the cursor is on. */
function onPage(item: string, names: Readonly<Record<string, string>>): TextCommand {
  return ({ cursor, document }, args) => {
    const style = styleObject(document, pageOf(document.model, cursor.position.paragraph).style);
    for (const [part, name] of Object.entries(names)) style.setPropertyValue(name, required(args, `${item}.${part}`));
  };
}

/** A line is recorded as an array of its struct's fields. */
function borderOf(args: Arguments): Record<string, UnoValue> {
  const values: Record<string, UnoValue> = {};
  for (const side of SIDES) {
    const fields = (required(args, `BorderOuter.${side}Border`) as UnoValue[]).map((field) =>
      Number(withoutType(field)),
    );
    const [Color, InnerLineWidth, OuterLineWidth, LineDistance, LineStyle, LineWidth] = fields;
    values[`${side}Border`] = borderLine({ Color, InnerLineWidth, OuterLineWidth, LineDistance, LineStyle, LineWidth });
    values[`${side}BorderDistance`] = args.get(`BorderOuter.${side}Distance`);
  }
  return values;
}

const setBorder: TextCommand = (view, args) => {
  if (view.selectedFrame || cellOf(view.cursor.position.paragraph.body)) notBuilt("BorderOuter for cells and frames");
  set(view, borderOf(args));
};

export function dialogPageCommands(): Commands {
  return {
    ...dialogItems(),
    LineSpacing: setting((args) => ({
      ParaLineSpacing: { Mode: required(args, "LineSpacing.Mode"), Height: required(args, "LineSpacing.Height") },
    })),
    AttributePageSize: onPage("AttributePageSize", { Width: "Width", Height: "Height" }),
    AttributePage: onPage("AttributePage", { Landscape: "IsLandscape", NumType: "NumberingType" }),
    Language: setting((args) => ({ CharLocale: localeNumbered(required(args, "Language") as number) })),
    BorderOuter: setBorder,
  };
}
