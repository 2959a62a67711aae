/** Runs generated programs in LibreOffice and here, and reports each one that differs, cut down to what matters. */
import { parseArgs } from "node:util";
import { runBasic } from "../test/support/run-basic.ts";
import { type Office, withOffice } from "./office/office.ts";
import { generateProgram } from "./programs/generate.ts";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "5000" },
    reports: { type: "string", default: "5" },
  },
});

interface Comparison {
  readonly theirs: string;
  readonly ours: string;
  readonly compiles: boolean;
}

async function compare(office: Office, source: string): Promise<Comparison> {
  const { output, failure } = await office.run({ modules: { Main: source }, entry: "Main.Main" });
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

async function reduce(office: Office, source: string): Promise<string> {
  let lines = source.split("\n");
  for (const size of [16, 4, 1]) {
    for (let end = lines.length; end > 0; end -= size) {
      const shorter = lines.filter((line, at) => at < end - size || at >= end || NEEDED.test(line));
      if (shorter.length === lines.length) continue;
      const { theirs, ours, compiles } = await compare(office, shorter.join("\n"));
      if (compiles && theirs !== ours) lines = shorter;
    }
  }
  return lines.join("\n");
}

async function report(office: Office, seed: number, source: string): Promise<void> {
  const reduced = await reduce(office, source);
  const { theirs, ours } = await compare(office, reduced);
  console.log(
    `── seed ${seed}\n${reduced}\nLibreOffice: ${JSON.stringify(theirs)}\nstarbasic:   ${JSON.stringify(ours)}`,
  );
}

await withOffice({ timeoutSeconds: 20 }, async (office) => {
  const differing: number[] = [];
  for (let seed = Number(values.seed); seed < Number(values.seed) + Number(values.count); seed++) {
    const source = generateProgram(seed);
    const { theirs, ours } = await compare(office, source);
    if (theirs !== ours && differing.push(seed) <= Number(values.reports)) await report(office, seed, source);
  }
  console.log(`${differing.length} of ${values.count} programs differ. ${differing.join(" ")}`);
  process.exitCode = differing.length > 0 ? 1 : 0;
});
