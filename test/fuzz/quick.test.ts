/** A short run of the fuzzer. */
import { producedSamples, storedSamples } from "../../scripts/fuzz/corpus.ts";
import { fileTargets } from "../../scripts/fuzz/file-targets.ts";
import { languageTargets } from "../../scripts/fuzz/language-targets.ts";
import { isAccepted, runTrial } from "../../scripts/fuzz/trial.ts";
import { Random } from "../../scripts/programs/random.ts";
import { installOffice } from "../../src/runtime/office/index.ts";

const RUNS = 4;
const SECONDS_TO_HANG = 30;

installOffice();
const samples = [...storedSamples(), ...producedSamples("fixtures/draw")];

test.each(Object.entries({ ...fileTargets(samples), ...languageTargets() }))(
  "mutated %s gives a result or a clear error",
  (_name, target) => {
    for (let seed = 1; seed <= RUNS; seed++) {
      const outcome = runTrial(target(new Random(seed)), SECONDS_TO_HANG);
      expect([seed, outcome]).toEqual([seed, expect.stringMatching(/^(result|refusal)$/)]);
    }
  },
);

test.each([
  ["a crash", () => isAccepted(() => JSON.parse("null").length), /Cannot read/],
  [
    "a hang",
    () => {
      for (;;);
    },
    /timed out/,
  ],
])("the fuzzer notices %s", (_name, run, message) => {
  expect(String(runTrial({ name: "", input: "", run }, 0.2))).toMatch(message);
});
