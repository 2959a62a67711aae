/** Prints the figures of docs/performance.md. Name some of the parts to run only those. */
import { againstEsbuild, scaling } from "./compiler.ts";
import { largeSheet } from "./large-sheet.ts";
import { smallDocument, startUp } from "./start-up.ts";
import { longText } from "./text.ts";
import { againstJavaScript, againstOffice } from "./workloads.ts";

const PARTS: Record<string, () => void | Promise<void>> = {
  javascript: againstJavaScript,
  office: againstOffice,
  "start-up": startUp,
  document: smallDocument,
  esbuild: againstEsbuild,
  scaling,
  "long-text": longText,
  "large-sheet": largeSheet,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
for (const name of chosen) {
  if (!Object.hasOwn(PARTS, name))
    throw new Error(`There is no part ${name}. The parts are: ${Object.keys(PARTS).join(", ")}.`);
  await PARTS[name]();
}
