import type { BuiltNames } from "./index.ts";
import { named } from "./words.ts";

const COMMANDS = `
  SetBorderStyle BorderOuter BorderInner BorderTLBR BorderBLTR BorderShadow ChangeCaseToUpper ChangeCaseToLower
  ChangeCaseToTitleCase ChangeCaseToSentenceCase ChangeCaseToToggleCase ToggleRelative AutoSum InsertAnnotation
  ShowNote HideNote NoteVisible ShowAllNotes HideAllNotes DeleteAllNotes SortAscending SortDescending DataSort
  DataFilterAutoFilter DataFilterRemoveFilter DataFilterHideAutoFilter RecalcPivotTable DeletePivotTable
  ExecuteSearch RepeatSearch DataAreaRefresh SelectDB EnterString InsertMatrix InsertCurrentDate InsertCurrentTime
  ClearContents Delete Copy Cut Paste PasteUnformatted ClipboardFormatItems InsertContents PasteSpecial
  PasteOnlyValue PasteOnlyText PasteOnlyFormula PasteTransposed PasteAsLink ConvertFormulaToValue InsertRows
  InsertRowsBefore InsertColumns InsertColumnsBefore InsertRowsAfter InsertColumnsAfter InsertCellsDown
  InsertCellsRight InsertCell DeleteRows DeleteColumns DeleteCell FillDown FillRight FillUp FillLeft FillSeries
  AutoFill DeleteNote Bold Italic Underline UnderlineDouble Strikeout Shadowed OutlineFont FontHeight CharFontName
  Color FontColor UnderlineNone UnderlineSingle UnderlineDotted Overline Grow Shrink CharacterRelief EmphasisMark
  WordMode BackgroundColor BackgroundPattern AlignLeft CommonAlignLeft LeftPara AlignHorizontalCenter
  CommonAlignHorizontalCenter CenterPara AlignRight CommonAlignRight RightPara AlignBlock CommonAlignJustified
  JustifyPara AlignTop CommonAlignTop AlignVCenter CommonAlignVerticalCenter AlignBottom CommonAlignBottom
  HorizontalAlignment HorizontalJustification VerticalAlignment VerticalJustification AlignmentIndent
  AlignmentRotationAngle AlignmentRotationMode AlignmentStacked AlignmentHyphenation WrapText IncrementIndent
  DecrementIndent NumberFormatValue NumberFormatStandard NumberFormatDecimal NumberFormatCurrency NumberFormatPercent
  NumberFormatDate NumberFormatTime NumberFormatScientific NumberFormatIncDecimals NumberFormatDecDecimals
  NumberFormatThousands Protection StyleNewByExample StyleUpdateByExample ResetAttributes StyleApply MergeCells
  SplitCell ToggleMergeCells RowHeight SetOptimalRowHeight HideRow ShowRow InsertRowBreak DeleteRowbreak ColumnWidth
  SetOptimalColumnWidth HideColumn ShowColumn InsertColumnBreak DeleteColumnbreak SetOptimalColumnWidthDirect GoDown
  GoDownSel GoUp GoUpSel GoRight GoRightSel GoLeft GoLeftSel GoDownToEndOfData GoDownToEndOfDataSel GoUpToStartOfData
  GoUpToStartOfDataSel GoRightToEndOfData GoRightToEndOfDataSel GoLeftToStartOfData GoLeftToStartOfDataSel
  GoDownBlock GoDownBlockSel GoUpBlock GoUpBlockSel GoToStart GoToStartSel GoToEndOfData GoToEndOfDataSel
  GoToStartOfRow GoToStartOfRowSel GoToEndOfRow GoToEndOfRowSel GoToCell JumpToNextCell JumpToPreviousCell
  JumpToNextUnprotected JumpToTable JumpToNextTable JumpToPrevTable SelectAll SelectRow SelectColumn SelectData
  Deselect SelectArrayFormula SelectUnprotectedCells SelectVisibleRows SelectVisibleColumns MarkPrecedents
  MarkDependents Cancel Escape SetInputMode GoToCurrentCell FocusCellAddress FocusInputLine AutoComplete
  NormalViewMode PagebreakMode UpdateChart TableDeselectAll Insert Add Remove RenameTable Name Move DuplicateSheet
  Hide Show SetTabBgColor Protect DefinePrintArea AddPrintArea DeletePrintArea ChangePrintArea AutoOutline
  DeleteAllBreaks Group Ungroup HideDetail ShowDetail ClearOutline FreezePanes FreezePanesRow FreezePanesColumn
  SplitWindow ViewValueHighlighting ToggleSheetGrid ViewRowColumnHeaders ToggleFormula Zoom Calculate CalculateHard
  AutomaticCalculation`;

const CHART_SERVICES = `DataSeries data.LabeledDataSequence LinearScaling LogarithmicScaling LinearRegressionCurve
  LogarithmicRegressionCurve ExponentialRegressionCurve PolynomialRegressionCurve PotentialRegressionCurve
  MovingAverageRegressionCurve Title FormattedString`
  .split(/\s+/)
  .map((name) => `chart2.${name}`);

export const sheetNames: BuiltNames = {
  services: [
    "sheet.FunctionAccess",
    "sheet.GlobalSheetSettings",
    "util.NumberFormatter",
    "util.NumberFormatsSupplier",
    ...CHART_SERVICES,
  ],
  instances: [
    "sheet.Spreadsheet",
    "sheet.SheetCellRanges",
    "table.CellAddressConversion",
    "table.CellRangeAddressConversion",
    "sheet.DocumentSettings",
    ..."Area Bar Bubble Donut FilledNet Line Net Pie Stock XY".split(" ").map((kind) => `chart.${kind}Diagram`),
  ],
  commands: named(".uno:", COMMANDS),
};
