/** Formatting the selection. */
import type { Category } from "../../../number-format/index.ts";
import { Style } from "../../document/model/styles.ts";
import { codeWithDigits, digitsOf } from "../../number-formats/codes.ts";
import type { SheetController } from "../api/controller.ts";
import { Flag, FORMATS } from "../editing/clear.ts";
import { hasMerges, mergeCells, splitCells, withMerges } from "../editing/formatting.ts";
import { changeLines } from "../editing/sizes.ts";
import { shownText } from "../model/display.ts";
import { type Axis, fromTwips, toTwips } from "../model/geometry.ts";
import type { Line } from "../model/lines.ts";
import { cellProperties, Justify } from "../properties/cell.ts";
import {
  type Arguments,
  type Commands,
  named,
  numberArgument,
  required,
  type SheetCommand,
  textArgument,
} from "./arguments.ts";
import { copying, format, fromFields, selectionOf, setting, toggle } from "./selection-format.ts";

function numberFormat(category: Category): SheetCommand {
  return (controller) => {
    const { numberFormats } = controller.document.model;
    const current = numberFormats.entry(selectionOf(controller).$getProperty("NumberFormat") as number);
    format(controller, "NumberFormat", current.category === category ? 0 : numberFormats.standardKey(category));
  };
}

type Digits = ReturnType<typeof digitsOf>;

/** Changes the number format of the cursor's cell, and gives it to the selection. */
function changeDigits(change: (digits: Digits) => Partial<Digits>): SheetCommand {
  return (controller) => {
    const { sheet, left, top } = controller.cursor;
    const { numberFormats } = sheet.workbook;
    const { key, code, category, parsed, isGeneral, locale } = numberFormats.entry(sheet.numberFormatAt(left, top));
    if (!["number", "percent", "currency", "scientific", "fraction"].includes(category)) return;
    const shown = shownText(sheet, left, top).split(locale.decimalSeparator)[1]?.length ?? 0;
    const digits = { ...digitsOf(parsed), ...(isGeneral && { decimals: shown }) };
    const changed = codeWithDigits(code, category, { ...digits, ...change(digits) });
    format(controller, "NumberFormat", numberFormats.keyFor(changed, numberFormats.explicitLocale(key)) ?? key);
  };
}

/** Makes the style if it is new, and gives it the direct formatting of the cursor's cell. */
function styleByExample(controller: SheetController, args: Arguments): void {
  const { sheet, left, top } = controller.cursor;
  const { workbook } = sheet;
  const example = sheet.formats.get(left, top);
  const name = textArgument(args, "Param");
  let style = workbook.cellStyles.find(name);
  if (!style) {
    style = new Style(workbook.cellStyles.definition, name);
    style.parent = workbook.styleOf(example);
    workbook.cellStyles.add(style);
  }
  for (const [property, value] of example) if (property in cellProperties()) style.values.set(property, value);
  workbook.cellStyles.changed(style);
  format(controller, "CellStyle", style.name);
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
    AlignmentIndent: (controller, args) =>
      format(controller, "ParaIndent", fromTwips(numberArgument(args, "AlignmentIndent"))),
    AlignmentRotationAngle: copying("AlignmentRotationAngle", "RotateAngle"),
    AlignmentRotationMode: copying("AlignmentRotationMode", "RotateReference"),
    AlignmentStacked: copying("AlignmentStacked", "IsStacked"),
    AlignmentHyphenation: copying("AlignmentHyphenation", "ParaIsHyphenation"),
    WrapText: toggle("WrapText", "IsTextWrapped", true, false),
    IncrementIndent: (controller) => selectionOf(controller).incrementIndent(),
    DecrementIndent: (controller) => selectionOf(controller).decrementIndent(),
  };
}

export function formattingCommands(): Commands {
  return {
    BackgroundColor: copying("BackgroundColor", "CellBackColor"),
    BackgroundPattern(controller, args) {
      format(
        controller,
        "CellBackColor",
        args.get("BackgroundPattern.Transparent") ? -1 : required(args, "BackgroundPattern.BackColor"),
      );
    },
    ...alignmentCommands(),
    NumberFormatValue: copying("NumberFormatValue", "NumberFormat"),
    NumberFormatStandard: setting("NumberFormat", 0),
    NumberFormatDecimal: toggle("", "NumberFormat", 4, 0),
    NumberFormatCurrency: numberFormat("currency"),
    NumberFormatPercent: numberFormat("percent"),
    NumberFormatDate: numberFormat("date"),
    NumberFormatTime: numberFormat("time"),
    NumberFormatScientific: numberFormat("scientific"),
    NumberFormatIncDecimals: changeDigits(({ decimals }) => ({ decimals: decimals + 1 })),
    NumberFormatDecDecimals: changeDigits(({ decimals }) => ({ decimals: Math.max(decimals - 1, 0) })),
    NumberFormatThousands: changeDigits(({ hasThousands }) => ({ hasThousands: !hasThousands })),
    Protection: fromFields("Protection", "CellProtection", {
      Locked: "IsLocked",
      FormulasHidden: "IsFormulaHidden",
      Hidden: "IsHidden",
      HiddenInPrintout: "IsPrintHidden",
    }),
    ...named("StyleNewByExample StyleUpdateByExample", styleByExample),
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
