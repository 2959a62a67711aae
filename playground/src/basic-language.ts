/** Colours for Basic. The compiler, not this, decides what is right. */
import { StreamLanguage, type StringStream } from "@codemirror/language";

const words = (list: string): Set<string> => new Set(list.toLowerCase().split(/\s+/));

const KEYWORDS =
  words(`And Append As Base Binary ByRef ByVal Call Case ClassModule Close Compatible Const Declare Dim Do
  Each Else ElseIf End EndIf Enum Eqv Erase Error Exit Explicit For Function Get Global GoSub GoTo If Imp Implements In
  Input Is Let Like Line Local Loop Mod New Next Not On Open Option Optional Or Output ParamArray Preserve Print Private
  Property Public Put Random ReDim Resume Return Select Set Static Step Stop Sub Then To Type TypeOf Until VBASupport Wend
  While With Write Xor`);
const TYPES = words("Boolean Byte Currency Date Double Integer Long Object Single String Variant");
const CONSTANTS = words("Empty False Nothing Null True");

function token(stream: StringStream, state: { previous: string }): string | null {
  if (stream.sol()) state.previous = "";
  if (stream.eatSpace()) return null;
  const { previous } = state;
  state.previous = "";
  if (stream.match(/^('|rem\b).*/i)) return "comment";
  if (stream.match(/^"([^"]|"")*"?/)) return "string";
  if (stream.match(/^(&h[\da-f]+|&o[0-7]+|(\d+\.?\d*|\.\d+)([ed][+-]?\d+)?)/i)) return "number";
  if (stream.match(/^\.[\p{L}_][\p{L}\d_]*/u)) return null;
  if (!stream.match(/^[\p{L}_][\p{L}\d_]*/u)) {
    stream.next();
    return null;
  }
  const word = (state.previous = stream.current().toLowerCase());
  if (previous === "sub" || previous === "function") return "variableName.function.definition";
  if (previous === "as" && TYPES.has(word)) return "typeName";
  return KEYWORDS.has(word) ? "keyword" : CONSTANTS.has(word) ? "bool" : null;
}

export const basic = StreamLanguage.define({
  name: "basic",
  startState: () => ({ previous: "" }),
  token,
  languageData: { commentTokens: { line: "'" } },
});
