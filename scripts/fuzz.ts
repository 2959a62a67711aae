/** Feeds mutated input to every parser. docs/limits.md describes it. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { installOffice } from "../src/runtime/office/index.ts";
import { filesIn, producedSamples, storedSamples } from "./fuzz/corpus.ts";
import { fileTargets } from "./fuzz/file-targets.ts";
import { languageTargets } from "./fuzz/language-targets.ts";
import { Random } from "./programs/random.ts";
import { runTrial } from "./fuzz/trial.ts";

const SECONDS_TO_HANG = 5;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1" },
    runs: { type: "string", default: "500" },
    samples: { type: "string" },
    keep: { type: "string" },
  },
});

installOffice();
const samples = [...storedSamples(), ...(values.samples ? filesIn(values.samples) : producedSamples("fixtures"))];
const targets = { ...fileTargets(samples), ...languageTargets() };
const unknown = positionals.find((name) => !Object.hasOwn(targets, name));
if (unknown) throw new Error(`There is no target ${unknown}. There are: ${Object.keys(targets).join(", ")}.`);

const reported = new Set<string>();

function report(error: Error, trial: string): void {
  const frames = ((error.cause as Error | undefined) ?? error).stack?.match(/src\/.*:\d+(?=:)/g)?.slice(0, 4) ?? [];
  const kind = frames.join() || trial;
  if (!reported.has(kind))
    console.log(`${trial}: ${String(error).replaceAll("\n", " ").slice(0, 220)}\n    ${frames.join(" < ")}`);
  reported.add(kind);
}

for (const [name, target] of Object.entries(targets)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const counts = { result: 0, refusal: 0, fault: 0 };
  for (let seed = Number(values.seed); seed < Number(values.seed) + Number(values.runs); seed++) {
    const trial = target(new Random(seed));
    const outcome = runTrial(trial, SECONDS_TO_HANG);
    counts[typeof outcome === "string" ? outcome : "fault"]++;
    if (typeof outcome === "string") continue;
    report(outcome, `${name} --seed ${seed}`);
    process.exitCode = 1;
    if (!values.keep) continue;
    mkdirSync(values.keep, { recursive: true });
    writeFileSync(join(values.keep, `${name}-${seed}-${trial.name}`), trial.input);
  }
  console.log(`${name}: ${counts.result} results, ${counts.refusal} refusals, ${counts.fault} faults`);
}
