import type { BuiltIn } from "../library/declaration.ts";

const declarations: readonly BuiltIn[] = [
  {
    name: "CreateUnoService",
    summary: "Creates a service by its name.",
    parameters: { name: "String" },
    returns: "Object",
    ignoresExtraArguments: true,
  },
  {
    name: "CreateUnoServiceWithArguments",
    summary: "Creates a service with an array of arguments.",
    parameters: { name: "String", arguments: "Variant" },
    returns: "Object",
  },
  {
    name: "CreateUnoStruct",
    summary: "Creates a struct with its default values.",
    parameters: { name: "String" },
    returns: "Object",
  },
  { name: "CreateObject", summary: "Creates a struct by its name.", parameters: { name: "String" }, returns: "Object" },
  {
    name: "CreateUnoListener",
    summary: "Implements an interface by the procedures whose names start with a prefix.",
    parameters: { prefix: "String", interfaceName: "String" },
    returns: "Object",
  },
  {
    name: "CreateUnoValue",
    summary: "Gives a value an exact UNO type.",
    parameters: { typeName: "String", value: "Variant" },
    returns: "Object",
  },
  {
    name: "CreateUnoDialog",
    summary: "Creates a dialog from an element of a dialog library.",
    parameters: { dialog: "Variant" },
    returns: "Object",
    callsBack: true,
  },
  { name: "GetProcessServiceManager", summary: "The service manager.", parameters: {}, returns: "Object" },
  { name: "GetDefaultContext", summary: "The component context.", parameters: {}, returns: "Object" },
  {
    name: "HasUnoInterfaces",
    summary: "Whether an object has all the named interfaces.",
    parameters: { object: "Variant", "...names": "Variant" },
    returns: "Boolean",
  },
  {
    name: "IsUnoStruct",
    summary: "Whether a value is a UNO struct.",
    parameters: { value: "Variant" },
    returns: "Boolean",
    acceptsMissing: true,
  },
  {
    name: "EqualUnoObjects",
    summary: "Whether two values are the same UNO object.",
    parameters: { left: "Variant", right: "Variant" },
    returns: "Boolean",
  },
  {
    name: "FindObject",
    summary: "The module of a name, or Nothing.",
    parameters: { name: "String" },
    returns: "Object",
  },
  { name: "BasicLibraries", summary: "The program's libraries and their modules.", parameters: {}, returns: "Object" },
  { name: "DialogLibraries", summary: "The program's libraries and their dialogs.", parameters: {}, returns: "Object" },
  { name: "GlobalScope", summary: "Holds `BasicLibraries` and `DialogLibraries`.", parameters: {}, returns: "Object" },
  { name: "StarDesktop", summary: "The desktop, which loads and lists documents.", parameters: {}, returns: "Object" },
  { name: "ThisComponent", summary: "The current document, or Nothing.", parameters: {}, returns: "Object" },
  {
    name: "ThisDatabaseDocument",
    summary: "The current database document, or Nothing.",
    parameters: {},
    returns: "Object",
  },
  {
    name: "CreatePropertySet",
    summary: "Makes a property set of an array of `PropertyValue`s.",
    parameters: { values: "Variant" },
    returns: "Object",
  },
  {
    name: "CDateToUnoDate",
    summary: "A date as a `com.sun.star.util.Date`.",
    parameters: { date: "Date" },
    returns: "Object",
  },
  {
    name: "CDateFromUnoDate",
    summary: "The date in a `com.sun.star.util.Date`.",
    parameters: { value: "Variant" },
    returns: "Date",
  },
  {
    name: "CDateToUnoTime",
    summary: "A date as a `com.sun.star.util.Time`.",
    parameters: { date: "Date" },
    returns: "Object",
  },
  {
    name: "CDateFromUnoTime",
    summary: "The date in a `com.sun.star.util.Time`.",
    parameters: { value: "Variant" },
    returns: "Date",
  },
  {
    name: "CDateToUnoDateTime",
    summary: "A date as a `com.sun.star.util.DateTime`.",
    parameters: { date: "Date" },
    returns: "Object",
  },
  {
    name: "CDateFromUnoDateTime",
    summary: "The date in a `com.sun.star.util.DateTime`.",
    parameters: { value: "Variant" },
    returns: "Date",
  },
];

export const unoBuiltIns: readonly BuiltIn[] = /* @__PURE__ */ declarations.map((builtIn) => ({
  ...builtIn,
  uno: true,
}));
