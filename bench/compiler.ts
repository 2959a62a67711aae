/** The compiler's speed, against esbuild's and against itself on ten times the input. */
import { transformSync } from "esbuild";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { officeLibraries } from "../test/support/cases.ts";
import { COMMAND, median, milliseconds, node, ratio, report, scratchFolder } from "./measure.ts";

const folder = scratchFolder();
const PEAK_MEMORY = join(folder, "peak.cjs");
writeFileSync(PEAK_MEMORY, 'process.on("exit", () => console.log(process.resourceUsage().maxRSS));');

/** The whole `build` command, with source maps and declarations. */
function build(input: string): { time: number; memory: number } {
  rmSync(join(folder, "out"), { recursive: true, force: true });
  let memory = 0;
  const time = milliseconds(
    () => (memory = Number(node(["--require", PEAK_MEMORY, COMMAND, "build", input, "-o", "out"], folder))),
  );
  return { time, memory };
}

export function againstEsbuild(): void {
  const transformOutput = (): number => {
    const names = readdirSync(join(folder, "out"), { recursive: true, encoding: "utf8" }).filter((name) =>
      name.endsWith(".mjs"),
    );
    const texts = names.map((name) => readFileSync(join(folder, "out", name), "utf8"));
    return milliseconds(() => texts.forEach((text) => transformSync(text, { sourcemap: true })));
  };
  transformSync("");
  report(
    "Building LibreOffice's libraries, over esbuild",
    ratio(3, () => build(officeLibraries()).time, transformOutput),
  );
}

/** About ten lines that declare, branch, loop, call and pass by reference. */
const stretch = (n: number): string => `
  Dim count${n} As Long, list${n}(9)
  total${n} = total${Math.max(n - 1, 0)} + ${n}
  For count${n} = 0 To 9
    If count${n} Mod 2 = 0 Then list${n}(count${n}) = "n" & total${n} Else Bump total${n}
  Next
  Select Case total${n}
    Case 1, 2 : GoTo after${n}
    Case Else : shared0 = Len(list${n}(0))
  End Select
after${n}:`;

const stretches = (count: number): string => Array.from({ length: count }, (_, n) => stretch(n)).join("");
const COMMON = "Dim shared0\nSub Bump(n)\n  n = n + 1\nEnd Sub\n";

const SHAPES: Record<string, (scale: number) => string[]> = {
  "many modules": (scale) =>
    Array.from(
      { length: 20 * scale },
      (_, n) => `${n === 0 ? COMMON : ""}Sub Part${n}\n${n > 0 ? `Part${n - 1}` : ""}${stretches(40)}\nEnd Sub\n`,
    ),
  "one procedure": (scale) => [`${COMMON}Sub Main${stretches(800 * scale)}\nEnd Sub\n`],
};

export function scaling(): void {
  console.log(`${"Building 80,000 lines, over 8,000".padEnd(56)}     time   memory`);
  for (const [shape, modulesFor] of Object.entries(SHAPES)) {
    const [small, large] = [1, 10].map((scale) => {
      const input = join(folder, `${shape} ${scale}`);
      mkdirSync(input);
      modulesFor(scale).forEach((source, n) => writeFileSync(join(input, `M${n}.bas`), source));
      return [build(input), build(input), build(input)];
    });
    report(
      `  ${shape}`,
      ...(["time", "memory"] as const).map(
        (key) => median(large.map((run) => run[key])) / median(small.map((run) => run[key])),
      ),
    );
  }
}
