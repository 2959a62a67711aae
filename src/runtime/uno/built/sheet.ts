import type { BuiltNames } from "./index.ts";

const COMMANDS = `
  GoDown GoDownSel GoUp GoUpSel GoRight GoRightSel GoLeft GoLeftSel GoDownToEndOfData GoDownToEndOfDataSel
  GoUpToStartOfData GoUpToStartOfDataSel GoRightToEndOfData GoRightToEndOfDataSel GoLeftToStartOfData
  GoLeftToStartOfDataSel GoToStart GoToStartSel GoToEndOfData GoToEndOfDataSel GoToStartOfRow GoToStartOfRowSel
  GoToEndOfRow GoToEndOfRowSel GoToCell JumpToNextCell JumpToPreviousCell JumpToNextUnprotected JumpToTable
  JumpToNextTable JumpToPrevTable SelectAll SelectRow SelectColumn SelectData Deselect Cancel SetInputMode
  GoToCurrentCell EnterString InsertMatrix InsertCurrentDate InsertCurrentTime ClearContents Delete Copy Cut Paste
  PasteUnformatted InsertContents PasteSpecial PasteOnlyValue PasteOnlyText PasteOnlyFormula PasteTransposed
  PasteAsLink ConvertFormulaToValue InsertRows InsertRowsBefore InsertColumns InsertColumnsBefore InsertRowsAfter
  InsertColumnsAfter InsertCellsDown InsertCellsRight InsertCell DeleteRows DeleteColumns DeleteCell FillDown
  FillRight FillUp FillLeft FillSeries AutoFill InsertAnnotation DeleteNote ShowNote HideNote Bold Italic Underline
  UnderlineDouble Strikeout Shadowed OutlineFont FontHeight CharFontName Color FontColor BackgroundColor
  BackgroundPattern SetBorderStyle BorderOuter AlignLeft CommonAlignLeft LeftPara AlignHorizontalCenter
  CommonAlignHorizontalCenter CenterPara AlignRight CommonAlignRight RightPara AlignBlock CommonAlignJustified
  JustifyPara AlignTop CommonAlignTop AlignVCenter CommonAlignVerticalCenter AlignBottom CommonAlignBottom
  HorizontalAlignment HorizontalJustification VerticalAlignment VerticalJustification WrapText IncrementIndent
  DecrementIndent NumberFormatValue NumberFormatStandard NumberFormatDecimal NumberFormatCurrency
  NumberFormatPercent NumberFormatDate NumberFormatTime NumberFormatScientific NumberFormatIncDecimals
  NumberFormatDecDecimals ResetAttributes StyleApply MergeCells SplitCell ToggleMergeCells RowHeight
  SetOptimalRowHeight HideRow ShowRow InsertRowBreak DeleteRowbreak ColumnWidth SetOptimalColumnWidth HideColumn
  ShowColumn InsertColumnBreak DeleteColumnbreak SetOptimalColumnWidthDirect SortAscending SortDescending DataSort
  DataFilterAutoFilter DataFilterRemoveFilter DataFilterHideAutoFilter ExecuteSearch Insert Add Remove RenameTable
  Name Move Hide Show SetTabBgColor Protect DefinePrintArea AddPrintArea DeletePrintArea DeleteAllBreaks Group
  Ungroup HideDetail ShowDetail ClearOutline FreezePanes FreezePanesRow FreezePanesColumn ToggleSheetGrid
  ViewRowColumnHeaders ToggleFormula Zoom Calculate CalculateHard AutomaticCalculation`;

export const sheetNames: BuiltNames = {
  services: ["sheet.FunctionAccess", "util.NumberFormatter", "util.NumberFormatsSupplier"],
  instances: ["sheet.Spreadsheet", "sheet.SheetCellRanges", "sheet.DocumentSettings"],
  commands: COMMANDS.trim()
    .split(/\s+/)
    .map((name) => `.uno:${name}`),
};
