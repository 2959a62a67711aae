/** Cuts a list where two neighbours do not belong together. */
export function runsOf<Item>(items: readonly Item[], belongTogether: (one: Item, next: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && belongTogether(run.at(-1)!, item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}
