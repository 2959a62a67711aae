import { generateProgram } from "../../scripts/programs/generate.ts";
import { runBasic } from "../support/run-basic.ts";

const SEEDS = Array.from({ length: 120 }, (_, position) => position + 1);

test.each(SEEDS)("generated program %i gives the same answers with and without optimisation", (seed) => {
  const source = generateProgram(seed);
  const [optimized, plain] = [true, false].map((optimize) => runBasic(source, { optimize }));
  expect(plain.problem ?? "").not.toMatch(/: error: |An exception occurred/);
  expect([optimized.output, optimized.problem]).toEqual([plain.output, plain.problem]);
});
