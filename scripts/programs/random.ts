import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { uniformInt } from "pure-rand/distribution/uniformInt";

/** Seeded choices. */
export class Random {
  private readonly generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // Neighbouring seeds start out alike.
    this.generator.jump();
  }

  between(lowest: number, highest: number): number {
    return uniformInt(this.generator, lowest, highest);
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)]!;
  }

  /** Runs one of the choices, by their weights. */
  weighted<Item>(...choices: (readonly [weight: number, make: () => Item])[]): Item {
    let left = this.between(
      1,
      choices.reduce((sum, [weight]) => sum + weight, 0),
    );
    return choices.find(([weight]) => (left -= weight) <= 0)![1]();
  }

  times<Item>(lowest: number, highest: number, make: (position: number) => Item): Item[] {
    return Array.from({ length: this.between(lowest, highest) }, (_, position) => make(position));
  }
}
