/** Formatting the selection. */
import type { Category } from "../../../number-format/index.ts";
import { type Fields, illegalArgument, type UnoValue } from "../../../uno/kit.ts";
import { codeWithDigits, digitsOf } from "../../number-formats/codes.ts";
import type { SheetController } from "../api/controller.ts";
import type { RangeList } from "../api/range-list.ts";
import { FORMATS, Flag } from "../editing/clear.ts";
import { hasMerges, mergeCells, splitCells, withMerges } from "../editing/formatting.ts";
import { changeLines } from "../editing/sizes.ts";
import { shownText } from "../model/display.ts";
import { type Axis, toTwips } from "../model/geometry.ts";
import type { Line } from "../model/lines.ts";
import { cellProperties, Justify } from "../properties/cell.ts";
import { inAllScripts } from "../properties/styles.ts";
import {
  type Arguments,
  type Commands,
  named,
  numberArgument,
  required,
  type SheetCommand,
  textArgument,
} from "./arguments.ts";

const selectionOf = ({ document, areas }: SheetController): RangeList => document.rangeList(areas);

/** As one step to undo. A font property goes to all scripts. */
function format(controller: SheetController, name: string, value: UnoValue): void {
  const { undo } = controller.document.model;
  const values =
    `${name}Asian` in cellProperties() && name !== "CharFontName" ? inAllScripts(name, value) : { [name]: value };
  undo.enter("Attributes");
  try {
    for (const [each, given] of Object.entries(values)) selectionOf(controller).setPropertyValue(each, given);
  } finally {
    undo.leave();
  }
}

/** Without its argument it switches over. */
function toggle(argument: string, name: string, on: UnoValue, off: UnoValue): SheetCommand {
  return (controller, args) => {
    const isOn = args.get(argument) ?? selectionOf(controller).$getProperty(name) !== on;
    format(controller, name, isOn ? on : off);
  };
}

const setting =
  (name: string, value: UnoValue): SheetCommand =>
  (controller) =>
    format(controller, name, value);
const copying =
  (argument: string, name: string): SheetCommand =>
  (controller, args) =>
    format(controller, name, required(args, argument));

/** A recorded struct comes as its fields, each an argument such as `FontHeight.Height`. */
function fieldOf(args: Arguments, name: string, field: string): UnoValue {
  const whole = args.get(name);
  return args.get(`${name}.${field}`) ?? (typeof whole === "object" ? (whole as Fields | null)?.[field] : whole);
}

function underline(controller: SheetController, args: Arguments): void {
  const style = args.get("Underline.LineStyle");
  if (style === undefined) toggle("Underline", "CharUnderline", 1, 0)(controller, args);
  else format(controller, "CharUnderline", style);
}

function strikeOut(controller: SheetController, args: Arguments): void {
  const kind = args.get("Strikeout.Kind");
  if (kind === undefined) toggle("Strikeout", "CharStrikeout", 1, 0)(controller, args);
  else format(controller, "CharStrikeout", kind);
}

function numberFormat(category: Category): SheetCommand {
  return (controller) => {
    const { numberFormats } = controller.document.model;
    const current = numberFormats.entry(selectionOf(controller).$getProperty("NumberFormat") as number);
    format(controller, "NumberFormat", current.category === category ? 0 : numberFormats.standardKey(category));
  };
}

function changeDecimals(change: 1 | -1): SheetCommand {
  return (controller) => {
    const { sheet, left, top } = controller.cursor;
    const { numberFormats } = sheet.workbook;
    const { key, code, category, parsed, isGeneral, locale } = numberFormats.entry(sheet.numberFormatAt(left, top));
    if (!["number", "percent", "currency", "scientific", "fraction"].includes(category)) return;
    const digits = digitsOf(parsed);
    const shown = isGeneral
      ? (shownText(sheet, left, top).split(locale.decimalSeparator)[1]?.length ?? 0)
      : digits.decimals;
    const changed = codeWithDigits(code, category, { ...digits, decimals: Math.max(shown + change, 0) });
    format(controller, "NumberFormat", numberFormats.keyFor(changed, numberFormats.explicitLocale(key)) ?? key);
  };
}

function applyStyle(controller: SheetController, args: Arguments): void {
  const name = textArgument(args, args.has("Style") ? "Style" : "Template");
  const isPageStyle = args.get("Family") === 8 || args.get("FamilyName") === "PageStyles";
  if (isPageStyle) controller.getActiveSheet().$setProperty("PageStyle", name);
  else format(controller, "CellStyle", name);
}

function lines(axis: Axis, valuesFrom: (args: Arguments) => Partial<Line>): SheetCommand {
  return ({ areas }, args) => areas.forEach((area) => changeLines(area, axis, valuesFrom(args)));
}

function lineCommands(axis: Axis, line: string, dimension: string): Commands {
  const sized = (args: Arguments): Partial<Line> => {
    const size = toTwips(numberArgument(args, line + dimension));
    return size > 0 ? { size, isOptimal: false, isHidden: false } : { isHidden: true };
  };
  const breaking =
    (hasBreak: boolean): SheetCommand =>
    ({ cursor }) =>
      changeLines(cursor, axis, { hasBreak });
  return {
    [line + dimension]: lines(axis, sized),
    [`SetOptimal${line}${dimension}`]: lines(axis, () => ({ isOptimal: true })),
    [`Hide${line}`]: lines(axis, () => ({ isHidden: true })),
    [`Show${line}`]: lines(axis, () => ({ isHidden: false })),
    [`Insert${line}Break`]: breaking(true),
    [`Delete${line}break`]: breaking(false),
  };
}

/** The recorder gives a line as an array of its colour, inner width, outer width and distance. */
function setBorders(controller: SheetController, args: Arguments): void {
  const prefix = [...args.keys()].find((name) => name.endsWith(".TopBorder"))?.split(".")[0];
  if (!prefix) illegalArgument("The command needs arguments such as OuterBorder.TopBorder.");
  const sources = {
    Top: `${prefix}.TopBorder`,
    Bottom: `${prefix}.BottomBorder`,
    Left: `${prefix}.LeftBorder`,
    Right: `${prefix}.RightBorder`,
  };
  const border: Fields = {};
  for (const [side, name] of Object.entries({
    ...sources,
    Horizontal: "InnerBorder.Horizontal",
    Vertical: "InnerBorder.Vertical",
  })) {
    const given = args.get(name);
    const [Color, InnerLineWidth, OuterLineWidth, LineDistance, LineStyle, LineWidth] = Array.isArray(given)
      ? (given as number[])
      : [];
    border[`${side}Line`] = Array.isArray(given)
      ? { Color, InnerLineWidth, OuterLineWidth, LineDistance, LineStyle, LineWidth }
      : given;
    border[`Is${side}LineValid`] = given !== undefined;
  }
  selectionOf(controller).$setProperty("TableBorder2", border);
}

function alignmentCommands(): Commands {
  const horizontal = (value: number): SheetCommand => toggle("", "HoriJustify", value, Justify.Standard);
  const vertical = (value: number): SheetCommand => toggle("", "VertJustify", value, 0);
  return {
    ...named("AlignLeft CommonAlignLeft LeftPara", horizontal(Justify.Left)),
    ...named("AlignHorizontalCenter CommonAlignHorizontalCenter CenterPara", horizontal(Justify.Center)),
    ...named("AlignRight CommonAlignRight RightPara", horizontal(Justify.Right)),
    ...named("AlignBlock CommonAlignJustified JustifyPara", horizontal(Justify.Block)),
    ...named("AlignTop CommonAlignTop", vertical(1)),
    ...named("AlignVCenter CommonAlignVerticalCenter", vertical(2)),
    ...named("AlignBottom CommonAlignBottom", vertical(3)),
    HorizontalAlignment: copying("HorizontalAlignment", "HoriJustify"),
    HorizontalJustification: copying("HorizontalJustification", "HoriJustify"),
    VerticalAlignment: copying("VerticalAlignment", "VertJustify"),
    VerticalJustification: copying("VerticalJustification", "VertJustify"),
    WrapText: toggle("WrapText", "IsTextWrapped", true, false),
    IncrementIndent: (controller) => selectionOf(controller).incrementIndent(),
    DecrementIndent: (controller) => selectionOf(controller).decrementIndent(),
  };
}

export function formattingCommands(): Commands {
  return {
    Bold: toggle("Bold", "CharWeight", 150, 100),
    Italic: toggle("Italic", "CharPosture", 2, 0),
    Underline: underline,
    UnderlineDouble: toggle("UnderlineDouble", "CharUnderline", 2, 0),
    Strikeout: strikeOut,
    Shadowed: toggle("Shadowed", "CharShadowed", true, false),
    OutlineFont: toggle("OutlineFont", "CharContoured", true, false),
    FontHeight: (controller, args) => format(controller, "CharHeight", fieldOf(args, "FontHeight", "Height")),
    CharFontName: (controller, args) => format(controller, "CharFontName", fieldOf(args, "CharFontName", "FamilyName")),
    Color: copying("Color", "CharColor"),
    FontColor: copying("FontColor", "CharColor"),
    BackgroundColor: copying("BackgroundColor", "CellBackColor"),
    BackgroundPattern(controller, args) {
      format(
        controller,
        "CellBackColor",
        args.get("BackgroundPattern.Transparent") ? -1 : required(args, "BackgroundPattern.BackColor"),
      );
    },
    ...named("SetBorderStyle BorderOuter", setBorders),
    ...alignmentCommands(),
    NumberFormatValue: copying("NumberFormatValue", "NumberFormat"),
    NumberFormatStandard: setting("NumberFormat", 0),
    NumberFormatDecimal: toggle("", "NumberFormat", 4, 0),
    NumberFormatCurrency: numberFormat("currency"),
    NumberFormatPercent: numberFormat("percent"),
    NumberFormatDate: numberFormat("date"),
    NumberFormatTime: numberFormat("time"),
    NumberFormatScientific: numberFormat("scientific"),
    NumberFormatIncDecimals: changeDecimals(1),
    NumberFormatDecDecimals: changeDecimals(-1),
    ResetAttributes: (controller) =>
      selectionOf(controller).clearContents((FORMATS & ~Flag.Styles) | Flag.EditAttributes),
    StyleApply: applyStyle,
    MergeCells: ({ area }) => mergeCells(area),
    SplitCell: ({ area }) => splitCells(withMerges(area)),
    ToggleMergeCells(controller) {
      const { area } = controller;
      if (hasMerges(area)) return splitCells(area);
      mergeCells(area);
      format(controller, "HoriJustify", Justify.Center);
      format(controller, "VertJustify", 2);
    },
    ...lineCommands("rows", "Row", "Height"),
    ...lineCommands("columns", "Column", "Width"),
    SetOptimalColumnWidthDirect: lines("columns", () => ({ isOptimal: true })),
  };
}
