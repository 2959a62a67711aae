/** Runs cases from the sources as they stand. `--show` prints their output, and `--js` their JavaScript. */
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { findCases, firstDifference, knownDifferences, runCase } from "../test/support/cases.ts";

process.env.TZ = "UTC";
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: "boolean" }, js: { type: "boolean" }, unoptimized: { type: "boolean" } },
});
const options = { optimize: !values.unoptimized };
const cases = positionals.flatMap(findCases);
let passed = 0;
for (const recorded of cases) {
  try {
    if (values.show || values.js) {
      const { output, problem = "", javaScript } = runCase(recorded, options);
      console.log(`== ${recorded.path}\n${values.js ? javaScript : output}${problem}`);
      continue;
    }
    const difference = firstDifference(recorded, options);
    const note = recorded.name in knownDifferences(dirname(recorded.path)) ? " (known)" : "";
    if (difference)
      console.log(`${recorded.path}${note}: ${difference.replace(/^[ >]+\d* \|.*\n/gm, "").slice(0, 600)}`);
    else passed++;
  } catch (error) {
    console.log(`${recorded.path}: crashed: ${(error as Error).stack?.split("\n").slice(0, 5).join("\n")}`);
  }
}
if (!values.show && !values.js) console.log(`${passed} of ${cases.length} pass`);
