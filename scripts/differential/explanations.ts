/** The differences from LibreOffice that are deliberate. docs/library.md lists the same ones for users. */
import { PICTURES } from "./samples.ts";
import type { Trial } from "./trials.ts";

export interface Difference {
  readonly trial: Trial;
  readonly office: string;
  readonly ours: string;
}

interface Explanation {
  readonly reason: string;
  readonly covers: (difference: Difference) => boolean;
}

const uses = ({ operands }: Trial, expression: RegExp): boolean =>
  operands.some((operand) => expression.test(operand.expression));

/** Whether both results are numbers of `type` that differ by at most `tolerance`, relative to their size. */
function areClose({ office, ours }: Difference, type: string, tolerance: number): boolean {
  const [theirs, own] = [office, ours].map((result) =>
    result.startsWith(`${type} `) ? Number(result.slice(type.length)) : NaN,
  ) as [number, number];
  return Math.abs(theirs - own) <= tolerance * Math.abs(theirs);
}

const FINANCIAL = /^(DDB|FV|IPmt|IRR|MIRR|NPer|NPV|Pmt|PPmt|PV|Rate)$/;
const ARGUMENT_ERROR = /^error (5|6|9|13|91)$/;
const NEEDED_ARGUMENTS: Readonly<Record<string, number>> = { Round: 1, DatePart: 2, DateDiff: 3 };
const CALENDAR = /^(Day|Month|Year|Weekday|Hour|Minute|Second|Date\w+|CDate\w*|FormatDateTime)$/;
const BEYOND_CALENDAR = /^[^"]*(\d{8}|E\+)/;
const NAMED_PICTURE = /^"(Fixed|Standard|Currency|Percent|Scientific|General Number|Yes\/No)"$/;
const PLAIN_CONVERSIONS = /^(0|1|2|3|4|8|128)$/;

export const EXPLANATIONS: readonly Explanation[] = [
  {
    reason: "LibreOffice passes over a bad argument that the result does not need.",
    covers: ({ trial, office, ours }) =>
      trial.operands.length > (NEEDED_ARGUMENTS[trial.subject] ?? Infinity) &&
      !office.startsWith("error") &&
      /^error (6|13)$/.test(ours),
  },
  {
    reason:
      "With several bad arguments, LibreOffice reports another one's error: it converts and checks them in no fixed order.",
    covers: ({ trial, office, ours }) =>
      !trial.isOperator && trial.operands.length > 1 && ARGUMENT_ERROR.test(office) && ARGUMENT_ERROR.test(ours),
  },
  {
    reason: "The C library's and JavaScript's transcendental functions differ in the last digit.",
    covers: (difference) =>
      /^(Sin|Cos|Tan|Atn|Exp|Log|\^)$/.test(difference.trial.subject) && areClose(difference, "Double", 2e-14),
  },
  {
    reason: "A financial function's rounding errors, or its last step of iteration, differ beyond the tenth digit.",
    covers: (difference) => FINANCIAL.test(difference.trial.subject) && areClose(difference, "Double", 1e-10),
  },
  {
    reason:
      "A financial problem has no solution or cancels all its digits, and LibreOffice gives what is left of the computation.",
    covers: ({ trial, office, ours }) =>
      (/^(Rate|IRR)$/.test(trial.subject) &&
        ours === "error 5" &&
        Math.abs(Number(office.slice("Double ".length))) > 1e6) ||
      (FINANCIAL.test(trial.subject) && uses(trial, /^(CSng\(3E\+38\)|123456789012345|1E\+\d+)$/)) ||
      (trial.subject === "MIRR" && uses(trial, /^(-1|CLng\(-1\)|True)$/)),
  },
  {
    reason: "LibreOffice passes a large Currency through a Double and loses its last digits.",
    covers: (difference) => areClose(difference, "Currency", 1e-15),
  },
  {
    reason: 'The sign of a zero differs: LibreOffice reads the text "-" as -0, and Calc adds up in another order.',
    covers: ({ trial, office, ours }) =>
      (uses(trial, /^"-"$/) || FINANCIAL.test(trial.subject)) && office.replace("-0", "0") === ours.replace("-0", "0"),
  },
  {
    reason:
      "LibreOffice's calendar arithmetic overflows for a date beyond the year 32767, and for DateDiff beyond 32767 months.",
    covers: ({ trial }) =>
      (CALENDAR.test(trial.subject) && uses(trial, BEYOND_CALENDAR)) ||
      (trial.subject === "DateDiff" && uses(trial, /2958465/)),
  },
  {
    reason: "Format's picture is not a format code, and what LibreOffice makes of it is an accident of its scanner.",
    covers: ({ trial }) => {
      const picture = trial.operands[1]?.expression;
      return (
        trial.subject === "Format" &&
        picture !== undefined &&
        !PICTURES.some(({ expression }) => expression === picture)
      );
    },
  },
  {
    reason:
      "For a number written in Basic's own notation, Format falls back on an old formatter that garbles most pictures.",
    covers: ({ trial }) =>
      trial.subject === "Format" &&
      trial.operands.length === 2 &&
      uses(trial, /^"(&[HO].*|1D2|-| )"$|^\(Chr\(9\)/) &&
      !uses(trial, NAMED_PICTURE),
  },
  {
    reason: "LibreOffice cuts or wraps round a number of decimals above 200.",
    covers: ({ trial, ours }) =>
      /^Format(Number|Percent)$/.test(trial.subject) && Number(/\.\.\. (\d+)$/.exec(ours)?.[1]) > 200,
  },
  {
    reason: "LibreOffice's named formats drop every digit after the sixteenth, and with it the number's size.",
    covers: ({ trial }) =>
      trial.subject === "Format" && uses(trial, NAMED_PICTURE) && uses(trial, /^[^"]*(\d{15}|E\+)/),
  },
  {
    reason: "LibreOffice's WeekdayName takes a value from CVErr for an argument that was left out.",
    covers: ({ trial }) => trial.subject === "WeekdayName" && uses(trial, /^CVErr/),
  },
  {
    reason: "LibreOffice shows an infinite result, where we raise an overflow.",
    covers: ({ office, ours }) => office.includes("INF") && ours === "error 6",
  },
  {
    reason: "StrConv converts to bytes by Windows-1252, whatever locale number it is given.",
    covers: ({ trial }) =>
      trial.subject === "StrConv" && trial.operands[1]?.expression === "128" && trial.operands.length === 3,
  },
  {
    reason: "LibreOffice cannot pass an array through IIf, Choose, Switch or CVar.",
    covers: ({ trial, ours }) => /^(IIf|Choose|Switch|CVar)$/.test(trial.subject) && ours.includes("()"),
  },
  {
    reason: "On Linux, Chr in a VBA module gives U+FFFD for every code from 128 to 255.",
    covers: ({ trial, office }) => trial.subject === "Chr" && trial.vba && office === "String {FFFD}",
  },
  {
    reason: "LibreOffice's StrReverse swaps the halves of a surrogate pair, which leaves no valid text.",
    covers: ({ trial }) => trial.subject === "StrReverse" && uses(trial, /\p{Extended_Pictographic}/u),
  },
  {
    reason: "LibreOffice's StrConv confuses combined conversions, and for proper case lowers only ASCII letters.",
    covers: ({ trial }) => {
      const conversion = trial.operands[1]?.expression ?? "";
      return (
        trial.subject === "StrConv" &&
        (!PLAIN_CONVERSIONS.test(conversion) || (conversion === "3" && uses(trial, /ΟΔΟΣ/)))
      );
    },
  },
];
