import { error, type Message, warning } from "../diagnostics/diagnostic.ts";

const didYouMean = (suggestion: string | undefined): string | undefined => suggestion && `Did you mean ${suggestion}?`;
const indexes = (count: number): string => (count === 1 ? "1 index" : `${count} indexes`);

/** Errors are what LibreOffice refuses to compile. Warnings are what it finds only when the line runs. */
export const analysisMessages = {
  duplicateName: (name: string, line: number): Message =>
    error("duplicate-name", `${name} is already declared, in line ${line}.`),
  declaredAfterUse: (name: string, line: number): Message =>
    error("declared-after-use", `${name} is declared after its first use, in line ${line}.`, "Move the Dim up."),
  duplicateLabel: (name: string): Message =>
    error("duplicate-label", `The label ${name} is already in this procedure.`),
  unknownLabel: (name: string, suggestion?: string): Message =>
    error("unknown-label", `This procedure has no label ${name}.`, didYouMean(suggestion)),
  returnWithValue: (procedure: string): Message =>
    error("return-with-value", "Return only ends a GoSub, and takes no value.", `Assign the result: ${procedure} = …`),
  unknownType: (name: string, suggestion?: string): Message =>
    error("unknown-type", `There is no type ${name}.`, didYouMean(suggestion)),
  unknownClass: (name: string, suggestion?: string): Message =>
    warning("unknown-class", `There is no type ${name}, so this is taken as an Object.`, didYouMean(suggestion)),
  recursiveType: (name: string): Message =>
    error("recursive-type", `The type ${name} contains itself.`, "Declare the field As Object."),
  suffixMismatch: (name: string, type: string): Message =>
    error("suffix-mismatch", `${name} is declared As ${type}, which this type character contradicts.`),
  notConstant: (): Message =>
    error("not-constant", "This value must be a constant.", "Use only literals, other constants and operators."),
  circularConstant: (name: string): Message => error("circular-constant", `The constant ${name} depends on itself.`),
  divisionByZero: (): Message => error("division-by-zero", "This divides by zero."),
  constantOverflow: (): Message => error("constant-overflow", "The value of this expression is out of range."),
  assignmentToConstant: (name: string): Message =>
    error("assignment-to-constant", `${name} is a constant and cannot be assigned.`, "Declare it with Dim instead."),
  notAssignable: (): Message => error("not-assignable", "Only a variable, an element or a property can be assigned."),
  setOfValue: (name: string, type: string): Message =>
    error("set-of-value", `Set assigns objects, but ${name} is declared As ${type}.`, "Leave out Set."),
  wrongIndexCount: (name: string, declared: number, given: number): Message =>
    error("wrong-index-count", `${name} is declared with ${indexes(declared)}, but is given ${given} here.`),
  exitOutsideLoop: (loop: string): Message => error("exit-outside-loop", `Exit ${loop} is not inside a ${loop} loop.`),
  wrongExit: (written: string, actual: string): Message =>
    error("wrong-exit", `Exit ${written} cannot leave a ${actual}.`, `Write Exit ${actual}.`),
  memberOutsideWith: (name: string): Message =>
    error("member-outside-with", `.${name} has no object, because it is not inside a With block.`),
  tooComplex: (): Message =>
    error("too-complex", "This module nests expressions or branches too deeply to be compiled.", "Split them up."),
  moduleTooLong: (limit: number): Message =>
    error("module-too-long", `This module is longer than the limit of ${limit} characters.`, "Split it up."),
  duplicateModule: (name: string, library: string): Message =>
    error("duplicate-module", `The library ${library} already has a module ${name}.`, "Rename one of the files."),

  redeclaredName: (name: string, line: number): Message =>
    warning("redeclared-name", `${name} is also declared in line ${line}, and this declaration replaces that one.`),
  unknownProcedure: (name: string, suggestion?: string): Message =>
    warning("unknown-procedure", `There is no procedure or array ${name}.`, didYouMean(suggestion)),
  undeclaredVariable: (name: string, suggestion?: string): Message =>
    warning(
      "undeclared-variable",
      `${name} is not declared, and this module has Option Explicit.`,
      didYouMean(suggestion) ?? `Add Dim ${name}.`,
    ),
  unknownMember: (owner: string, name: string, suggestion?: string): Message =>
    warning("unknown-member", `${owner} has no member ${name}.`, didYouMean(suggestion)),
  unknownParameter: (procedure: string, name: string): Message =>
    warning("unknown-parameter", `${procedure} has no parameter ${name}.`),
  missingArgument: (procedure: string, name: string): Message =>
    warning("missing-argument", `${procedure} is given no value for ${name}, which is not Optional.`),
  wrongArgumentCount: (name: string, given: number): Message =>
    warning(
      "wrong-argument-count",
      `${name} cannot be called with ${given === 1 ? "1 argument" : `${given} arguments`}.`,
    ),
  assignmentToBuiltIn: (name: string): Message =>
    warning("assignment-to-built-in", `${name} is a built-in name.`, `Add Dim ${name} to use it for a variable.`),
  needsVba: (name: string): Message =>
    warning("needs-vba", `${name} exists only with VBA support.`, "Add Option VBASupport 1 to this module."),
  unsupported: (name: string, reason: string): Message => warning("unsupported", `${name} cannot run here. ${reason}`),
  outOfInsertedReach: (name: string): Message =>
    warning(
      "out-of-inserted-reach",
      `A module that was inserted as text cannot use ${name}.`,
      "Pass it as an argument.",
    ),
  libraryNotGiven: (name: string): Message =>
    warning("library-not-given", `The library ${name} was not given.`, "Offer it with --library PATH."),
  serviceNotBuilt: (name: string): Message =>
    warning("service-not-built", `starbasic does not have the service ${name}.`),
  commandNotBuilt: (name: string): Message =>
    warning("command-not-built", `starbasic does not have the command ${name}.`),
} as const;
