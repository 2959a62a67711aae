import type { BuiltIn } from "../../declaration.ts";

export const arrayBuiltIns: readonly BuiltIn[] = [
  {
    name: "Array",
    summary: "A Variant array of the arguments, starting at the module's `Option Base`.",
    parameters: { "...values": "Variant" },
    returns: "Variant()",
    exportName: "VariantArray",
    variants: { baseOne: "VariantArrayBaseOne" },
    passesArguments: true,
    total: true,
    acceptsMissing: true,
  },
  {
    name: "DimArray",
    summary: "An empty Variant array with these upper bounds, each dimension starting at 0.",
    parameters: { "...upperBounds": "Long" },
    returns: "Variant()",
  },
  {
    name: "Join",
    summary: "Joins a vector's elements, by default with blanks.",
    parameters: { list: "Variant", "delimiter?": "String" },
    returns: "String",
  },
  {
    name: "LBound",
    summary: "The lowest index of a dimension.",
    parameters: { array: "Variant", "dimension?": "Integer" },
    returns: "Long",
  },
  {
    name: "Split",
    summary: "Cuts a text into a vector, by default at blanks.",
    parameters: { expression: "String", "delimiter?": "String", "count?": "Long" },
    returns: "String()",
    variants: { vba: "SplitVba" },
    ignoresExtraArguments: true,
    total: true,
  },
  {
    name: "UBound",
    summary: "The highest index of a dimension.",
    parameters: { array: "Variant", "dimension?": "Integer" },
    returns: "Long",
  },
];
