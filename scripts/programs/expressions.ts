import type { Random } from "./random.ts";

/** The empty name declares a Variant. */
export const TYPES = [
  "",
  "",
  "",
  "Integer",
  "Long",
  "Long",
  "Double",
  "Double",
  "String",
  "Boolean",
  "Currency",
  "Single",
  "Byte",
  "Date",
];

export interface Name {
  readonly name: string;
  readonly type: string;
}

export interface Signature extends Name {
  readonly isFunction: boolean;
  readonly parameters: readonly (Name & { readonly byValue: boolean; readonly optional: boolean })[];
}

export interface Visible {
  readonly scalars: readonly Name[];
  /** Each has the indexes 0 to 3 at first. */
  readonly arrays: readonly Name[];
  readonly fields: readonly Name[];
  /** Only earlier procedures, so that nothing recurses. */
  readonly procedures: readonly Signature[];
}

const NUMBERS = [
  "0",
  "1",
  "2",
  "3",
  "5",
  "7",
  "10",
  "-1",
  "-4",
  "100",
  "255",
  "1000",
  "32767",
  "70000",
  "0.5",
  "2.5",
  "-1.25",
  "3.75",
];
const TEXTS = ['""', '"a"', '"7"', '"12"', '"b c"'];

export class Expressions {
  private readonly random: Random;
  private readonly visible: Visible;

  constructor(random: Random, visible: Visible) {
    this.random = random;
    this.visible = visible;
  }

  /**
   * Mostly one whose type fits, so that most statements succeed. The target of an assignment is always in range:
   * LibreOffice checks its index before it evaluates the value, and we check it after.
   */
  place(fits: (type: string) => boolean = () => true, isTarget = false): string {
    const { random, visible } = this;
    const among = (names: readonly Name[], suffix = ""): string => {
      const fitting = names.filter(({ type }) => fits(type));
      return fitting.length > 0 ? random.pick(fitting).name + suffix : "spare";
    };
    const index = (): string =>
      isTarget || random.chance(80) ? String(random.between(0, 3)) : `${random.pick(["n", "n + 1", "n Mod 4"])}`;
    return random.weighted(
      [7, () => among(visible.scalars)],
      [2, () => among(visible.arrays, `(${index()})`)],
      [1, () => among(visible.fields)],
    );
  }

  /** Never a comparison: writing to one that was passed by reference changes LibreOffice's own True or False, for good. */
  private temporary(type: string, depth: number): string {
    return type === "String" ? this.text(depth) : this.number(depth);
  }

  arguments({ parameters }: Signature, depth: number): string {
    const given = parameters.filter(
      ({ optional }, position) => !optional || position < parameters.length - 1 || this.random.chance(50),
    );
    // We let a Variant parameter that stands for a declared String be added to a number, which LibreOffice refuses.
    const argument = (wanted: string): string =>
      this.random.chance(65)
        ? this.place((type) => (wanted === "" ? type !== "String" : type === wanted))
        : this.temporary(wanted, depth);
    return given.map(({ type }) => argument(type)).join(", ");
  }

  private call(depth: number, otherwise: () => string): string {
    const functions = this.visible.procedures.filter(({ isFunction }) => isFunction);
    if (functions.length === 0) return otherwise();
    const callee = this.random.pick(functions);
    return `${callee.name}(${this.arguments(callee, depth)})`;
  }

  /** LibreOffice refuses to compile some operations on two literals, so one operand is always a place. */
  private operation(operators: readonly string[], operand: () => string, fits: (type: string) => boolean): string {
    const operands = [this.place(fits), operand()];
    if (this.random.chance(50)) operands.reverse();
    return `(${operands.join(` ${this.random.pick(operators)} `)})`;
  }

  number(depth: number): string {
    const { random } = this;
    const isNumeric = (type: string): boolean => type !== "String";
    const simple = (): string => (random.chance(40) ? random.pick(NUMBERS) : this.place(isNumeric));
    if (depth <= 0) return simple();
    const inner = (): string => this.number(depth - 1);
    return random.weighted(
      [4, simple],
      [8, () => this.operation(["+", "+", "-", "*"], inner, isNumeric)],
      [3, () => this.operation(["/", "\\", "Mod", "And", "Or", "Xor"], inner, isNumeric)],
      [2, () => this.call(depth - 1, simple)],
      [1, () => `(${random.pick(["-", "Not "])}${this.place(isNumeric)})`],
      [1, () => `${random.pick(["Abs", "Int", "CLng", "CInt"])}(${inner()})`],
      [1, () => `Len(${this.text(depth - 1)})`],
    );
  }

  text(depth: number): string {
    const isText = (type: string): boolean => type === "String" || type === "";
    const simple = (): string => (this.random.chance(50) ? this.random.pick(TEXTS) : this.place(isText));
    return depth <= 0 || this.random.chance(40) ? simple() : `Left(${simple()} & ${this.number(depth - 1)} & "", 9)`;
  }

  condition(depth: number): string {
    const comparisons = ["=", "<>", "<", "<=", ">", ">="];
    const compare = (): string =>
      this.operation(
        comparisons,
        () => this.number(depth - 1),
        (type) => type !== "String",
      );
    return this.random.weighted(
      [7, compare],
      [
        1,
        () =>
          this.operation(
            comparisons,
            () => this.text(0),
            () => true,
          ),
      ],
      [2, () => `(${compare()} ${this.random.pick(["And", "Or"])} ${compare()})`],
      [1, () => `(Not ${compare()})`],
    );
  }

  valueFor(type: string, depth: number): string {
    if (type === "Boolean" || (type === "" && this.random.chance(6))) return this.condition(depth);
    return type === "String" || (type === "" && this.random.chance(10)) ? this.text(depth) : this.number(depth);
  }
}
