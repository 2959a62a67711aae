/** Tries random calls and expressions in LibreOffice and here, and reports each difference that has no explanation. */
import { InvalidArgumentError, program } from "commander";
import { runBasic } from "../test/support/run-basic.ts";
import { type Difference, EXPLANATIONS } from "./differential/explanations.ts";
import { describe, drawTrials, programFor, resultsIn, type Trial } from "./differential/trials.ts";
import { type Outcome, withOffice } from "./office/office.ts";

/** LibreOffice compiles a long module much more slowly than several short ones. */
const BATCH_SIZE = 200;

type Runner = (source: string) => Promise<Outcome>;

async function runHere(source: string): Promise<Outcome> {
  try {
    const { output, problem } = runBasic(source);
    return problem ? { output, failure: problem.split("\n")[0]! } : { output };
  } catch (error) {
    return { output: "", failure: `the compiler crashed: ${String(error)}` };
  }
}

/** Halves a batch that fails as a whole, until the trial that is to blame stands alone. */
async function resultsOf(trials: readonly Trial[], run: Runner): Promise<string[]> {
  const { output, failure } = await run(programFor(trials));
  if (failure === undefined) return resultsIn(output, trials.length);
  if (trials.length === 1) return [failure];
  const half = trials.length >> 1;
  return [...(await resultsOf(trials.slice(0, half), run)), ...(await resultsOf(trials.slice(half), run))];
}

async function differencesIn(batch: readonly Trial[], runInOffice: Runner): Promise<Difference[]> {
  const [theirs, own] = await Promise.all([resultsOf(batch, runInOffice), resultsOf(batch, runHere)]);
  const differences: Difference[] = [];
  for (const [position, trial] of batch.entries()) {
    const ours = own[position]!;
    if (theirs[position] === ours) continue;
    // LibreOffice can leave a second error pending, which then strikes a later trial. Alone, the trial is spared.
    const [office] = (await resultsOf([trial], runInOffice)) as [string];
    if (office !== ours) differences.push({ trial, office, ours });
  }
  return differences;
}

function* batches(trials: readonly Trial[]): Generator<Trial[]> {
  for (const vba of [false, true]) {
    const ofDialect = trials.filter((trial) => trial.vba === vba);
    for (let start = 0; start < ofDialect.length; start += BATCH_SIZE) yield ofDialect.slice(start, start + BATCH_SIZE);
  }
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

const { count, seed, only } = program
  .name("differential")
  .option("--count <number>", "how many trials to run", wholeNumber, 20_000)
  .option("--seed <number>", "the same seed gives the same trials", wholeNumber, 1)
  .option("--only <pattern>", "a regular expression for the built-ins and operators to try", ".")
  .parse()
  .opts<{ count: number; seed: number; only: string }>();

const trials = drawTrials(count, seed, new RegExp(only));
const explained = new Map<string, number>();
let unexplained = 0;
await withOffice({}, async (office) => {
  const runInOffice: Runner = (source) => office.run({ modules: { Trials: source }, entry: "Trials.Main" });
  for (const batch of batches(trials)) {
    for (const difference of await differencesIn(batch, runInOffice)) {
      const reason = EXPLANATIONS.find(({ covers }) => covers(difference))?.reason;
      if (reason !== undefined) explained.set(reason, (explained.get(reason) ?? 0) + 1);
      else {
        unexplained++;
        console.log(`${describe(difference.trial)}\tLibreOffice: ${difference.office}\there: ${difference.ours}`);
      }
    }
  }
});
for (const [reason, times] of explained) console.log(`explained ${times}: ${reason}`);
console.log(`${unexplained} unexplained differences in ${trials.length} trials with seed ${seed}.`);
process.exitCode = unexplained > 0 ? 1 : 0;
