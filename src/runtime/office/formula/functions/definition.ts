/** How a spreadsheet function is declared. */
import type { Category } from "../../../number-format/index.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import type { Matrix } from "../values/matrix.ts";
import type { Range } from "../values/range.ts";
import type { Argument, Plain, Scalar, Value } from "../values/value.ts";
import type { CellFormat } from "../workbook.ts";

/** The kinds of parameter, and what the function receives for each. */
interface Received {
  // Given an array for one of these, the function runs for each of its elements.
  number: number;
  /** Cut towards zero. */
  integer: number;
  /** A day's serial, counted from 30 December 1899 whatever the document's null date. */
  date: number;
  logical: boolean;
  text: string;
  plain: Plain;
  /** Errors too. */
  scalar: Scalar;

  grid: Matrix | Range;
  range: Range;
  any: Argument;
  /** As `grid`, but the argument is computed as in an array formula. */
  matrix: Matrix | Range;
  /** As `any`, but the argument is computed as in an array formula. */
  array: Argument;
  /** Computed only if the function asks. */
  lazy: () => Argument;
  /** Not an argument: the running evaluation. It comes first. */
  context: Evaluation;
}

export type ParameterKind = keyof Received;

type ArgumentOf<Word> = Word extends `${infer Kind extends ParameterKind}?${string}`
  ? [Received[Kind] | undefined]
  : Word extends `${infer Kind extends ParameterKind}...`
    ? [Received[Kind][]]
    : [Received[Word & ParameterKind]];

type ArgumentsOf<Signature> = Signature extends `${infer Word} ${infer Rest}`
  ? [...ArgumentOf<Word>, ...ArgumentsOf<Rest>]
  : Signature extends ""
    ? []
    : ArgumentOf<Signature>;

export interface Parameter {
  readonly kind: ParameterKind;
  readonly isRepeated: boolean;
  readonly isOptional: boolean;
  /** Whether an empty argument counts as left out, and not as 0. */
  readonly skipsEmpty: boolean;
}

export interface FunctionOptions {
  /** The format that a General cell takes. With `own`, the function leaves one in `context.format`. */
  readonly format?: Category | "own";
  readonly traits?: number;
  /** How many arguments a repeated parameter needs. */
  readonly least?: number;
}

export interface FunctionDefinition {
  readonly parameters: readonly Parameter[];
  readonly takesContext: boolean;
  readonly required: number;
  readonly maximum: number;
  readonly format: CellFormat | "own" | undefined;
  readonly traits: number;
  readonly addIn?: "analysis" | "date";
  readonly run: (...args: unknown[]) => Value | boolean;
}

export type FunctionGroup = Record<string, FunctionDefinition>;

const MAX_ARGUMENTS = 255;
const parameterLists: Record<string, readonly Parameter[]> = {};

function readSignature(signature: string): Parameter[] {
  return (signature.match(/\S+/g) ?? [])
    .filter((word) => word !== "context")
    .map((word) => ({
      kind: word.replace(/\W+$/, "") as ParameterKind,
      isRepeated: word.endsWith("..."),
      isOptional: word.endsWith("?"),
      skipsEmpty: word.endsWith("??"),
    }));
}

/**
 * `signature` lists the kinds of the parameters. `?` marks an optional one, `??` one that may also be left empty, and
 * `...` a last one that repeats and arrives as an array.
 */
export function define<Signature extends string>(
  signature: Signature,
  run: (...args: ArgumentsOf<Signature>) => Value | boolean,
  { format, traits = 0, least = 0 }: FunctionOptions = {},
): FunctionDefinition {
  const parameters = (parameterLists[signature] ??= readSignature(signature));
  return {
    parameters,
    takesContext: signature.startsWith("context"),
    required: parameters.filter(({ isOptional, isRepeated }) => !isOptional && !isRepeated).length + least,
    maximum: parameters.at(-1)?.isRepeated ? MAX_ARGUMENTS : parameters.length,
    format: format === undefined || format === "own" ? format : { category: format },
    traits,
    run: run as FunctionDefinition["run"],
  };
}

/** Functions that LibreOffice has in an add-in: the API spells them differently, and they suggest no format. */
export function addIn(name: "analysis" | "date", group: FunctionGroup): FunctionGroup {
  const entries = Object.entries(group);
  return Object.fromEntries(
    entries.map(([key, definition]) => [key, { ...definition, addIn: name, format: undefined }]),
  );
}
