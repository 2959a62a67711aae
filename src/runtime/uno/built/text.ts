import type { BuiltNames } from "./index.ts";

const CONTENTS = `
  FieldMaster.User fieldmaster.User FieldMaster.SetExpression fieldmaster.SetExpression FieldMaster.Database
  fieldmaster.Database Bookmark ReferenceMark Footnote Endnote TextFrame GraphicObject TextGraphicObject TextTable
  TextSection ContentIndex Paragraph NumberingRules TextColumns Defaults
`;

const FIELDS = `
  PageCount ParagraphCount WordCount CharacterCount TableCount GraphicObjectCount EmbeddedObjectCount
  DocInfo.Title DocInfo.Subject DocInfo.KeyWords DocInfo.Description DocInfo.CreateAuthor DocInfo.ChangeAuthor
  DocInfo.PrintAuthor DocInfo.CreateDateTime DocInfo.ChangeDateTime DocInfo.PrintDateTime DocInfo.Revision
  DocInfo.Custom User InputUser SetExpression GetExpression Database ConditionalText HiddenText HiddenParagraph
  DateTime PageNumber Author ExtendedUser FileName Chapter GetReference Input JumpEdit DropDown Annotation
`;

const STYLES = "CharacterStyle ParagraphStyle PageStyle FrameStyle NumberingStyle";

const COMMANDS = `
  GoLeft CharLeftSel GoRight CharRightSel GoUp LineUpSel GoDown LineDownSel GoToStartOfLine StartOfLineSel
  GoToEndOfLine EndOfLineSel GoToStartOfDoc StartOfDocumentSel GoToEndOfDoc EndOfDocumentSel GoToStartOfPara
  StartOfParaSel GoToEndOfPara EndOfParaSel GoToNextWord WordRightSel GoToPrevWord WordLeftSel GoToNextSentence
  GotoNextSentenceSel GoToPrevSentence GotoPrevSentenceSel GoToNextPara GoToPrevPara GoToStartOfPage GoToEndOfPage
  GoToStartOfNextPage GoToStartOfPrevPage SelectAll SelectWord SelectSentence SelectText Escape JumpToNextCell
  JumpToPrevCell JumpToMark Delete SwBackspace ShiftBackspace DelToEndOfWord DelToStartOfWord DelToEndOfLine
  DelToStartOfLine DelToEndOfPara DelToStartOfPara DelToEndOfSentence DelToStartOfSentence Bold Italic Underline
  UnderlineSingle UnderlineDouble Overline Strikeout Shadowed OutlineFont SmallCaps SuperScript SubScript
  FontHeight CharFontName Grow Shrink Color FontColor BackColor CharBackColor BackgroundColor LeftPara RightPara
  JustifyPara CenterPara SpacePara1 SpacePara115 SpacePara15 SpacePara2 IncrementIndent DecrementIndent
  DecrementLevel IncrementLevel DefaultBullet DefaultNumbering RemoveBullets StyleApply ResetAttributes
  ChangeCaseToUpper ChangeCaseToLower ChangeCaseToTitleCase ChangeCaseToSentenceCase ChangeCaseToToggleCase
  InsertText InsertSymbol InsertPara InsertLinebreak InsertNonBreakingSpace InsertHardHyphen InsertSoftHyphen
  InsertPagebreak InsertColumnBreak InsertBreak InsertTable InsertGraphic InsertBookmark InsertFootnote
  InsertEndnote InsertDateField InsertTimeField InsertPageNumberField InsertPageCountField InsertTitleField
  InsertSubjectField InsertAuthorField InsertAnnotation InsertDoc SetHyperlink Copy Cut Paste PasteUnformatted
  UpdateFields UpdateAllIndexes UpdateAll InsertRowsBefore InsertRowsAfter InsertColumnsBefore InsertColumnsAfter
  DeleteRows DeleteColumns DeleteTable EntireCell EntireRow EntireColumn SelectTable MergeCells ExecuteSearch
`;

function prefixed(prefix: string, names: string): string[] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => prefix + name);
}

export const textNames: BuiltNames = {
  services: [],
  instances: [
    ...prefixed("text.", CONTENTS),
    ...prefixed("text.TextField.", FIELDS),
    ...prefixed("text.textfield.", FIELDS.replaceAll("DocInfo", "docinfo")),
    ...prefixed("style.", STYLES),
  ],
  commands: prefixed(".uno:", COMMANDS),
};
