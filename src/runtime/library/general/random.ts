const STATE_SIZE = 624;
const SHIFT_SIZE = 397;
const WORD_RANGE = 0x1_0000_0000;

/** MT19937, which LibreOffice uses, so that a macro that seeds it gets the same numbers. */
class MersenneTwister {
  private readonly state = new Int32Array(STATE_SIZE);
  private position = 0;

  constructor(seed: number) {
    this.state[0] = seed;
    for (let at = 1; at < STATE_SIZE; at++) {
      const previous = this.state[at - 1]!;
      this.state[at] = Math.imul(1_812_433_253, previous ^ (previous >>> 30)) + at;
    }
  }

  nextWord(): number {
    const { state, position } = this;
    this.position = (position + 1) % STATE_SIZE;
    const joined = (state[position]! & 0x8000_0000) | (state[this.position]! & 0x7fff_ffff);
    let word = state[(position + SHIFT_SIZE) % STATE_SIZE]! ^ (joined >>> 1) ^ (joined & 1 ? 0x9908_b0df : 0);
    state[position] = word;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c_5680;
    word ^= (word << 15) & 0xefc6_0000;
    return (word ^ (word >>> 18)) >>> 0;
  }
}

let seeded: MersenneTwister | undefined;

export function Randomize(seed?: number): void {
  seeded = seed === undefined ? undefined : new MersenneTwister(seed);
}

export function Rnd(_ignored?: unknown): number {
  if (!seeded) return Math.random();
  const low = seeded.nextWord();
  return Math.min((low / WORD_RANGE + seeded.nextWord()) / WORD_RANGE, 1 - Number.EPSILON / 2);
}
