import type { BuiltIn } from "../../declaration.ts";

export const choiceBuiltIns: readonly BuiltIn[] = [
  {
    name: "Choose",
    summary: "The choice at this position, counted from 1, or Null.",
    parameters: { index: "Integer", "...choices": "Variant" },
    returns: "Variant",
    passesArguments: true,
  },
  {
    name: "IIf",
    summary: "One of two values. Both are evaluated.",
    parameters: { bool: "Boolean", variant1: "Variant", variant2: "Variant" },
    returns: "Variant",
    passesArguments: true,
    total: true,
  },
  {
    name: "Switch",
    summary: "The value after the first condition that holds, or Null.",
    parameters: { "...conditionsAndValues": "Variant" },
    returns: "Variant",
    passesArguments: true,
  },
];

export const colorBuiltIns: readonly BuiltIn[] = [
  {
    name: "Blue",
    summary: "The lowest byte of a colour.",
    parameters: { color: "Long" },
    returns: "Integer",
    total: true,
  },
  {
    name: "Green",
    summary: "The second byte of a colour.",
    parameters: { color: "Long" },
    returns: "Integer",
    total: true,
  },
  {
    name: "QBColor",
    summary: "One of the 16 QuickBASIC colours, with red in the lowest byte.",
    parameters: { number: "Integer" },
    returns: "Long",
  },
  {
    name: "Red",
    summary: "The third byte of a colour.",
    parameters: { color: "Long" },
    returns: "Integer",
    total: true,
  },
  {
    name: "RGB",
    summary: "A colour with blue in the lowest byte, or in VBA with red there.",
    parameters: { red: "Integer", green: "Integer", blue: "Integer" },
    returns: "Long",
    total: true,
  },
];

export const urlBuiltIns: readonly BuiltIn[] = [
  {
    name: "ConvertFromURL",
    summary: "The path of a `file:` URL. Other text comes back unchanged.",
    parameters: { url: "String" },
    returns: "String",
  },
  {
    name: "ConvertToURL",
    summary: "The URL of a path.",
    parameters: { systemPath: "String" },
    returns: "String",
  },
  {
    name: "ResolvePath",
    summary: "Gives its argument back.",
    parameters: { path: "String" },
    returns: "String",
    total: true,
  },
];

function unsupported(name: string, summary: string, reason: string): BuiltIn {
  return { name, summary, parameters: { "...args": "Variant" }, returns: "Variant", unsupported: reason };
}

export const runningBuiltIns: readonly BuiltIn[] = [
  {
    name: "CallByName",
    summary: "Calls a method (`callType` 1), or reads (2) or writes (4, 8) a property, by its name.",
    parameters: { object: "Variant", procName: "String", callType: "Integer", "...args": "Variant" },
    returns: "Variant",
    callsBack: true,
    passesArguments: true,
    observesSubtype: true,
  },
  {
    name: "CompatibilityMode",
    summary: "Turns VBA's run-time behaviour on or off, and tells whether it is on.",
    parameters: { "enable?": "Boolean" },
    returns: "Boolean",
  },
  {
    name: "Erl",
    summary: "The line of the current error.",
    parameters: {},
    returns: "Long",
    ignoresExtraArguments: true,
    total: true,
  },
  {
    name: "Err",
    summary: "The number of the current error; assigning a number raises it. In a VBA module, the `Err` object.",
    parameters: {},
    returns: "Long",
    assignment: { exportName: "setErr", parameters: {}, variants: { vba: "setErrVba" } },
    ignoresExtraArguments: true,
    total: true,
  },
  {
    name: "Error",
    summary: "The text of the current error, or of an error number. As a statement, it raises that error.",
    parameters: { "code?": "Long" },
    returns: "String",
    exportName: "ErrorText",
    variants: { vba: "ErrorTextVba" },
    ignoresExtraArguments: true,
  },
  {
    name: "EnableReschedule",
    summary: "Does nothing: it only decides when LibreOffice redraws its screen.",
    parameters: { enable: "Boolean" },
    returns: "Void",
  },
  unsupported("DumpAllObjects", "Writes the interpreter's objects to a file.", "Compiled code has no interpreter."),
  unsupported(
    "FindPropertyObject",
    "Finds an object's member by its name.",
    "It is not built; CallByName does the same.",
  ),
  unsupported("FuncCaller", "The cell or control that called a VBA macro.", "It is not built."),
  unsupported("SendKeys", "Types into the active window.", "LibreOffice does not implement it either."),
];
