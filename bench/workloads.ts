/** Times each workload's `Work(rounds)`: compiled, as plain JavaScript, and in LibreOffice. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { withOffice } from "../scripts/office/office.ts";
import { COMMAND, geometricMean, node, ratio, report, scratchFolder } from "./measure.ts";

const FOLDER = resolve("bench/workloads");
const NAMES = readdirSync(FOLDER).flatMap((file) => (file.endsWith(".bas") ? [file.slice(0, -4)] : []));
const scratch = scratchFolder();

type Timing = [result: number, milliseconds: number];
type Runner = (name: string, rounds: number) => Timing | Promise<Timing>;

const twinOf = (name: string): string => join(FOLDER, `${name}.mjs`);
const timingIn = (text: string): Timing => text.trim().split(/\s+/).map(Number) as Timing;

function withMain(name: string, rounds: number): string {
  return `${readFileSync(join(FOLDER, `${name}.bas`), "utf8")}
Sub Main
  Dim started As Double, outcome As Double
  Work(1)
  started = GetSystemTicks()
  outcome = Work(${rounds})
  MsgBox Str(outcome) & " " & Str(GetSystemTicks() - started)
End Sub`;
}

function timeImport(path: string, exported: string, rounds: number): Timing {
  const script = `import { ${exported} as work } from ${JSON.stringify(pathToFileURL(path))};
    work(1);
    const started = performance.now();
    console.log(work(${rounds}), performance.now() - started);`;
  return timingIn(node(["--input-type=module", "-e", script]));
}

const plain = (name: string, rounds: number): Timing => timeImport(twinOf(name), "work", rounds);

function run(name: string, rounds: number): Timing {
  writeFileSync(join(scratch, "Main.bas"), withMain(name, rounds));
  return timingIn(node([COMMAND, "run", "Main.bas"], scratch));
}

function built(name: string, rounds: number): Timing {
  node([COMMAND, "build", join(FOLDER, `${name}.bas`), "-o", name], scratch);
  return timeImport(join(scratch, name, `${name}.mjs`), "Work", rounds);
}

async function roundsFor(runner: Runner, name: string, wanted: number): Promise<[rounds: number, timing: Timing]> {
  for (let rounds = 2; ;) {
    const timing = await runner(name, rounds);
    if (timing[1] >= wanted / 2) return [rounds, timing];
    rounds = Math.ceil(rounds * Math.min(100, wanted / Math.max(timing[1], 1)));
  }
}

function timeOf(name: string, [result, time]: Timing, expected: number): number {
  if (Math.abs(result / expected - 1) > 1e-12) throw new Error(`${name} gives ${result}, and should give ${expected}.`);
  return Math.max(time, 1);
}

export async function againstJavaScript(): Promise<void> {
  console.log(`${"Time over plain JavaScript's".padEnd(56)}      run    build`);
  const rows: number[][] = [];
  for (const name of NAMES.filter((candidate) => existsSync(twinOf(candidate)))) {
    const [rounds, [expected]] = await roundsFor(plain, name, 250);
    rows.push(
      [run, built].map((runner) =>
        ratio(
          3,
          () => timeOf(name, runner(name, rounds), expected),
          () => plain(name, rounds)[1],
        ),
      ),
    );
    report(`  ${name}`, ...rows.at(-1)!);
  }
  report("  geometric mean", ...[0, 1].map((column) => geometricMean(rows.map((row) => row[column]))));
}

export async function againstOffice(): Promise<void> {
  console.log("LibreOffice's time over ours");
  const computing: number[] = [];
  await withOffice({ timeoutSeconds: 300 }, async (office) => {
    const inOffice: Runner = async (name, rounds) => {
      const { output, failure } = await office.run({ modules: { Main: withMain(name, rounds) }, entry: "Main.Main" });
      if (failure) throw new Error(`${name} fails in LibreOffice: ${failure}`);
      return timingIn(output);
    };
    for (const name of NAMES) {
      const [rounds, [expected, slow]] = await roundsFor(inOffice, name, 4000);
      let speedUp = slow / timeOf(name, run(name, rounds), expected);
      if (existsSync(twinOf(name))) {
        // Every round of a computing workload costs the same, and LibreOffice's few are too short to time here.
        const [many, [, fast]] = await roundsFor(run, name, 1000);
        computing.push((speedUp = slow / rounds / (fast / many)));
      }
      report(`  ${name}`, speedUp);
    }
  });
  report("  geometric mean of the computing workloads", geometricMean(computing));
}
