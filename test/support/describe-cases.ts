import { type Case, findCases, firstDifference, knownDifferences } from "./cases.ts";
import type { RunOptions } from "./run-basic.ts";

/** A case that is listed as a known difference must still differ, so that the list stays true. */
export function describeCases(
  area: string,
  { needsOffice = false, ...options }: RunOptions & { needsOffice?: boolean } = {},
): void {
  const folder = `fixtures/${area}`;
  const known = knownDifferences(folder);
  const cases = findCases(folder).filter((recorded) => recorded.needsOffice === needsOffice);
  const title = (recorded: Case) => (recorded.name in known ? `${recorded.name} differs, as listed` : recorded.name);

  describe(area + (options.optimize === false ? ", unoptimised" : ""), () => {
    for (const recorded of cases) {
      test(title(recorded), () => {
        const difference = firstDifference(recorded, options);
        if (recorded.name in known) expect(difference).toBeDefined();
        else expect(difference).toBeUndefined();
      });
    }
  });
}
