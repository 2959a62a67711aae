/** Runs generated programs in LibreOffice and here, and reports each one that differs, cut down to what matters. */
import { parseArgs } from "node:util";
import { runBasic } from "../test/support/run-basic.ts";
import { type Office, type Outcome, withOffice } from "./office/office.ts";
import { generateProgram } from "./programs/generate.ts";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "5000" },
    unoptimized: { type: "boolean" },
    reports: { type: "string", default: "5" },
  },
});

interface Comparison {
  readonly theirs: string;
  readonly ours: string;
  readonly compiles: boolean;
}

/** `--unoptimized` compares with our own general code instead, which is much quicker. */
function runUnoptimized(source: string): Outcome {
  const { output, problem } = runBasic(source, { optimize: false });
  return { output, failure: problem && (/error \d+/.exec(problem)?.[0] ?? problem) };
}

async function compare(office: Office, source: string): Promise<Comparison> {
  const { output, failure } = values.unoptimized
    ? runUnoptimized(source)
    : await office.run({ modules: { Main: source }, entry: "Main.Main" });
  const here = runBasic(source);
  const ending = (problem: string | undefined): string => (problem ? (/error \d+/.exec(problem)?.[0] ?? problem) : "");
  return {
    theirs: output + ending(failure),
    ours: here.output + ending(here.problem),
    compiles: !failure || failure.startsWith("error"),
  };
}

/** What keeps a program finite, or its blocks whole. */
const NEEDED =
  /^\s*(End |Sub |Function |Type |Dim |Option |For |Next|Do|Loop|Select |Case |Else|If .*Then$|\w+:$|Exit |Return|k\d+ =|rounds =|tries =|first|second|MsgBox|If IsMissing)|^$/;

const indentOf = (line: string): number => line.search(/\S|$/);

/** The lines without the statement at `start`, and all within it if it opens a block. */
function without(lines: readonly string[], start: number): string[] | undefined {
  if (!/^\s+(For |Do|Select |If .*Then$)/.test(lines[start]!)) {
    return NEEDED.test(lines[start]!) ? undefined : lines.toSpliced(start, 1);
  }
  const isCloser = (line: string): boolean =>
    indentOf(line) === indentOf(lines[start]!) && /^\s*(End |Next|Loop)/.test(line);
  return lines.toSpliced(start, lines.slice(start).findIndex(isCloser) + 1);
}

async function reduce(office: Office, source: string): Promise<string> {
  if (!(await compare(office, source)).compiles) return source;
  let lines = source.split("\n");
  for (let position = 0; position < lines.length; position++) {
    const shorter = without(lines, position);
    if (!shorter) continue;
    const { theirs, ours, compiles } = await compare(office, shorter.join("\n"));
    if (!compiles || theirs === ours) continue;
    lines = shorter;
    position--;
  }
  return lines.join("\n");
}

async function report(office: Office, seed: number, source: string): Promise<void> {
  const reduced = await reduce(office, source);
  const { theirs, ours } = await compare(office, reduced);
  const [wanted, got] = [theirs.split("\n"), ours.split("\n")];
  const first = wanted.findIndex((line, at) => line !== got[at]);
  const around = (lines: string[]): string => lines.slice(first, first + 4).join(" | ");
  console.log(
    `── seed ${seed}, line ${first + 1}\n${reduced}\nLibreOffice: ${around(wanted)}\nstarbasic:   ${around(got)}`,
  );
}

/** A statement with two faults can meet either first: we convert each argument as it is evaluated, not after all are. */
const withoutErrorNumbers = (output: string): string => output.replace(/error \d+/g, "error");

const CONVERTED_EARLY = "an argument that cannot be converted fails before a later argument's call has run";
const WRITE_LOST =
  "LibreOffice loses an assignment to an element if the right side resizes an array that For Each has held";
/** The programs among the first 5,000 that differ in a way that docs/compatibility.md lists. */
const EXPLAINED: Readonly<Record<number, string>> = {
  189: CONVERTED_EARLY,
  342: "an element that was passed ByRef stays in the old array, where the callee resizes one that may be shared",
  923: "a field is read before a later operand's call changes it",
  2366: WRITE_LOST,
  2514: CONVERTED_EARLY,
  2681: WRITE_LOST,
  3251: "the negative of a declared Boolean, passed by reference, is an ordinary Variant",
  3454: "a Variant parameter does not take on the declared type of a function's result",
  4451: WRITE_LOST,
};

const seeds = Array.from({ length: Number(values.count) }, (_, position) => Number(values.seed) + position);
const differing: number[] = [];
const otherErrorFirst: number[] = [];
// Once LibreOffice has run a VBA module, the whole library stays in that mode, so each dialect gets its own.
for (const isVba of [false, true]) {
  await withOffice({ timeoutSeconds: 60 }, async (office) => {
    for (const seed of seeds) {
      const source = generateProgram(seed);
      if (source.startsWith("Option VBASupport") !== isVba) continue;
      const { theirs, ours } = await compare(office, source);
      if (theirs === ours) continue;
      if (seed in EXPLAINED) console.log(`seed ${seed} differs, as known: ${EXPLAINED[seed]}`);
      else if (withoutErrorNumbers(theirs) === withoutErrorNumbers(ours)) otherErrorFirst.push(seed);
      else if (differing.push(seed) <= Number(values.reports)) await report(office, seed, source);
    }
  });
}
console.log(`${differing.length} of ${seeds.length} programs differ with no explanation. ${differing.join(" ")}`);
console.log(
  `${otherErrorFirst.length} more only name another error for the same statement. ${otherErrorFirst.join(" ")}`,
);
process.exitCode = differing.length > 0 ? 1 : 0;
