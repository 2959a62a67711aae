import type { BuiltNames } from "./index.ts";
import { named } from "./words.ts";

const CONTENTS = `
  FieldMaster.User fieldmaster.User FieldMaster.SetExpression fieldmaster.SetExpression FieldMaster.Database
  fieldmaster.Database Bookmark ReferenceMark Footnote Endnote TextFrame GraphicObject TextGraphicObject
  TextEmbeddedObject TextTable TextSection ContentIndex DocumentIndex IllustrationsIndex TableIndex ObjectIndex
  UserIndex Bibliography ContentIndexMark DocumentIndexMark UserIndexMark Paragraph NumberingRules TextColumns
  Defaults
`;

const FIELDS = `
  PageCount ParagraphCount WordCount CharacterCount TableCount GraphicObjectCount EmbeddedObjectCount DocInfo.Title
  DocInfo.Subject DocInfo.KeyWords DocInfo.Description DocInfo.CreateAuthor DocInfo.ChangeAuthor DocInfo.PrintAuthor
  DocInfo.CreateDateTime DocInfo.ChangeDateTime DocInfo.PrintDateTime DocInfo.Revision DocInfo.EditTime DocInfo.Custom
  User InputUser SetExpression GetExpression DatabaseName DatabaseNextSet DatabaseSetNumber Database ConditionalText
  HiddenText HiddenParagraph DateTime PageNumber Author ExtendedUser FileName Chapter GetReference Macro TemplateName
  Input JumpEdit DropDown Annotation
`;

const STYLES = "CharacterStyle ParagraphStyle PageStyle FrameStyle NumberingStyle";

const COMMANDS = `
  GoLeft CharLeftSel GoRight CharRightSel GoUp LineUpSel GoDown LineDownSel GoToStartOfLine StartOfLineSel
  GoToEndOfLine EndOfLineSel GoToStartOfDoc StartOfDocumentSel GoToEndOfDoc EndOfDocumentSel GoToStartOfPara
  StartOfParaSel GoToEndOfPara EndOfParaSel GoToNextWord WordRightSel GoToPrevWord WordLeftSel GoToNextSentence
  GotoNextSentenceSel GoToPrevSentence GotoPrevSentenceSel GoToNextPara GoToPrevPara GoToStartOfPage StartOfPageSel
  GoToEndOfPage EndOfPageSel GoToStartOfNextPage StartOfNextPageSel GoToStartOfPrevPage StartOfPrevPageSel
  GoToEndOfNextPage EndOfNextPageSel GoToEndOfPrevPage EndOfPrevPageSel PageDown PageDownSel PageUp PageUpSel
  SelectAll DelLine MoveUp MoveDown SelectWord SelectSentence SelectText Escape JumpToFootnoteOrAnchor JumpToNextCell
  JumpToPrevCell JumpToMark Delete SwBackspace ShiftBackspace DelToEndOfWord DelToStartOfWord DelToEndOfLine
  DelToStartOfLine DelToEndOfPara DelToStartOfPara DelToEndOfSentence DelToStartOfSentence Spacing CaseMap WordMode
  Escapement LeftRightMargin TopBottomMargin ParaKeepTogether ParaSplit Orphan Widow LineSpacing ParaspaceIncrease
  ParaspaceDecrease StyleNewByExample LanguageStatus SetAnchorToPara SetAnchorToChar SetAnchorAtChar WrapOff
  WrapThrough WrapOn WrapIdeal AttributePageSize Bold Italic Underline UnderlineSingle UnderlineDouble Overline
  Strikeout Shadowed OutlineFont SmallCaps SuperScript SubScript FontHeight CharFontName Grow Shrink Color FontColor
  BackColor CharBackColor BackgroundColor LeftPara RightPara JustifyPara CenterPara SpacePara1 SpacePara115
  SpacePara15 SpacePara2 IncrementIndent DecrementIndent DecrementLevel IncrementLevel DefaultBullet DefaultNumbering
  RemoveBullets StyleApply ResetAttributes ChangeCaseToUpper ChangeCaseToLower ChangeCaseToTitleCase
  ChangeCaseToSentenceCase ChangeCaseToToggleCase InsertText InsertSymbol InsertPara InsertLinebreak
  InsertNonBreakingSpace InsertHardHyphen InsertSoftHyphen InsertNarrowNobreakSpace InsertZWSP InsertLRM InsertRLM
  InsertField InsertDateFieldVar InsertTimeFieldVar InsertPageHeader InsertPageFooter InsertSection InsertFrame
  DeleteBookmark DeleteAllNotes InsertPagebreak InsertColumnBreak InsertBreak InsertTable InsertGraphic InsertBookmark
  InsertFootnote InsertEndnote InsertDateField InsertTimeField InsertPageNumberField InsertPageCountField
  InsertTitleField InsertSubjectField InsertAuthorField InsertAnnotation InsertDoc SetHyperlink UpdateFields
  UpdateAllIndexes UpdateAll InsertRowsBefore InsertRowsAfter InsertColumnsBefore InsertColumnsAfter InsertRows
  InsertColumns CellVertTop CellVertCenter CellVertBottom TableCellBackgroundColor SplitTable ConvertTableToText
  ConvertTextToTable DeleteRows DeleteColumns DeleteTable EntireCell EntireRow EntireColumn SelectTable MergeCells
  Copy Cut Paste PasteUnformatted ClipboardFormatItems TrackChanges ShowTrackedChanges AcceptAllTrackedChanges
  RejectAllTrackedChanges AcceptTrackedChange RejectTrackedChange NextTrackedChange PreviousTrackedChange
  ExecuteSearch InsertObjectStarMath GotoPage Alignment CharacterRelief AttributePage
  BorderOuter NumberingStart RemoveHyperlink Protect HeadingRowsRepeat DistributeColumns JumpToNextTable
  JumpToPrevTable JumpToHeader JumpToFooter RepeatSearch UpdateAllLinks Repaginate UpdateCurIndex Marks Fieldnames
  ShowAnnotations TableBoundaries Language BrowseView PrintLayout
`;

export const textNames: BuiltNames = {
  services: ["text.AutoTextContainer", "text.MailMerge"],
  instances: [
    ...named("text.", CONTENTS),
    ...named("text.TextField.", FIELDS),
    ...named("text.textfield.", FIELDS.replaceAll("DocInfo", "docinfo")),
    ...named("style.", STYLES),
  ],
  commands: named(".uno:", COMMANDS),
};
