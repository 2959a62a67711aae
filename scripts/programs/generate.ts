/** Writes whole programs at random: mixed types, ByRef, arrays, records, jumps and handlers. Each one ends. */
import { Expressions, type Name, type Signature, TYPES, type Visible } from "./expressions.ts";
import { Random } from "./random.ts";

const declared = ({ name, type }: Name, brackets = ""): string =>
  `${name}${brackets}${type === "" ? "" : ` As ${type}`}`;
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

type Handling = "none" | "skip" | "leave" | "resumeNext" | "resumeAt" | "retry";

class Body {
  private readonly random: Random;
  private readonly visible: Visible;
  private readonly values: Expressions;
  private readonly exit: string;
  private counters = 0;
  /** The labels that lie ahead. */
  private ahead: string[] = [];
  usesGoSub = false;

  constructor(random: Random, visible: Visible, exit: string) {
    this.random = random;
    this.visible = visible;
    this.values = new Expressions(random, visible);
    this.exit = exit;
  }

  private assignment(): string {
    const type = this.random.pick(TYPES);
    return `${this.values.place((candidate) => candidate === type, true)} = ${this.values.valueFor(type, 2)}`;
  }

  private call(): string {
    if (this.visible.procedures.length === 0) return this.assignment();
    const callee = this.random.pick(this.visible.procedures);
    return `Call ${callee.name}(${this.values.arguments(callee, 1)})`;
  }

  simple(): string {
    return this.random.weighted(
      [10, () => this.assignment()],
      [4, () => `Show ${this.random.chance(60) ? this.values.place() : `ByVal ${this.values.valueFor("", 2)}`}`],
      [3, () => this.call()],
      [1, () => `n = ${this.random.between(0, 4)}`],
    );
  }

  private jump(loop: string | undefined): string {
    const jumps = [
      ...this.ahead.map((label) => `GoTo ${label}`),
      ...(loop ? [`Exit ${loop}`] : []),
      ...(this.random.chance(20) ? [this.exit] : []),
    ];
    return jumps.length > 0 ? `If ${this.values.condition(1)} Then ${this.random.pick(jumps)}` : this.simple();
  }

  private loop(depth: number): string[] {
    const counter = `k${this.counters++}`;
    return this.random.weighted(
      [
        3,
        () => [
          `For ${counter} = ${this.random.pick(["0 To 2", "1 To n", "3 To 1 Step -1", "0 To 1 Step 0.5"])}`,
          ...this.block(depth, "For", `Show ${counter}`),
          "Next",
        ],
      ],
      [
        1,
        () => [
          `For Each ${counter} In ${this.random.pick(this.visible.arrays).name}`,
          ...this.block(depth, "For", `Show ${counter}`),
          "Next",
        ],
      ],
      [1, () => [`Do While ${counter} < 2`, ...this.block(depth, "Do", `${counter} = ${counter} + 1`), "Loop"]],
      [1, () => ["Do", ...this.block(depth, "Do", `${counter} = ${counter} + 1`), `Loop Until ${counter} >= 2`]],
    );
  }

  private branch(depth: number, loop: string | undefined): string[] {
    const block = (): string[] => this.block(depth, loop);
    const otherwise = (header: string): string[] => (this.random.chance(50) ? [header, ...block()] : []);
    if (this.random.chance(75)) {
      return [
        `If ${this.values.condition(2)} Then`,
        ...block(),
        ...otherwise(`ElseIf ${this.values.condition(1)} Then`),
        ...otherwise("Else"),
        "End If",
      ];
    }
    const tests = (): string => this.random.pick(["0", "1, 2", "3 To 10", "Is > 5", "Is < 0", '"a"']);
    const cases = this.random.times(1, 3, () => [`Case ${tests()}`, ...block()]).flat();
    return [
      `Select Case ${this.random.pick(this.visible.scalars).name}`,
      ...cases,
      ...otherwise("Case Else"),
      "End Select",
    ];
  }

  private statement(depth: number, loop: string | undefined): string[] {
    const { random } = this;
    const nests = depth > 0 ? 1 : 0;
    return random.weighted(
      [24, () => [this.simple()]],
      [2, () => [this.jump(loop)]],
      [nests * 4, () => this.branch(depth - 1, loop)],
      [nests * 3, () => this.loop(depth - 1)],
      [1, () => [`ReDim Preserve ${random.pick(this.visible.arrays).name}(${random.between(3, 4)})`]],
      [this.usesGoSub ? 1 : 0, () => ["GoSub Aside"]],
    );
  }

  private block(depth: number, loop: string | undefined, ...first: string[]): string[] {
    return indented([...first, ...this.random.times(1, 3, () => this.statement(depth, loop)).flat()]);
  }

  /** Stretches of statements, with labels between them. */
  sections(): string[] {
    const labels = this.random.times(0, 2, (position) => `Place${position}`);
    this.ahead = [...labels];
    const lines = this.random.times(3, 6, () => this.statement(2, undefined)).flat();
    for (const label of labels) {
      this.ahead.shift();
      lines.push(`${label}:`, ...this.random.times(1, 4, () => this.statement(2, undefined)).flat());
      if (this.random.chance(30))
        lines.push("rounds = rounds + 1", `If rounds < 3 Then GoTo ${this.random.pick(labels)}`);
    }
    return lines;
  }
}

const HANDLERS: Record<Handling, readonly string[]> = {
  none: [],
  skip: [],
  leave: [],
  resumeNext: ["Resume Next"],
  resumeAt: ["tries = tries + 1", "If tries < 3 Then", "  Resume Finish", "End If"],
  retry: ["tries = tries + 1", "n = 1", "If tries < 3 Then", "  Resume", "End If", "Resume Next"],
};

function procedure(random: Random, signature: Signature, outer: Visible, handling: Handling): string[] {
  const { name, isFunction, parameters } = signature;
  const word = isFunction ? "Function" : "Sub";
  const locals = random.times(2, 4, (position) => ({ name: `v${position}`, type: random.pick(TYPES) }));
  const undeclared = random.times(0, 2, (position) => ({ name: `u${position}`, type: "" }));
  const list = { name: "list", type: random.pick(TYPES) };
  // In LibreOffice, what is computed from a parameter that was left out is never again converted by a call.
  const required = parameters.filter(({ optional }) => !optional);
  const visible = {
    ...outer,
    scalars: [...outer.scalars, ...locals, ...undeclared, ...required, ...required],
    arrays: [...outer.arrays, list],
  };
  const body = new Body(random, visible, `Exit ${word}`);
  const values = new Expressions(random, visible);
  const aside = random.chance(20) ? ["Aside:", body.simple(), "Return"] : [];
  body.usesGoSub = aside.length > 0;
  const hasHandler = handling !== "none" && handling !== "skip";
  const written = parameters.map(
    (parameter) => `${parameter.optional ? "Optional " : ""}${parameter.byValue ? "ByVal " : ""}${declared(parameter)}`,
  );
  const lines = [
    `Dim ${[...locals.map((local) => declared(local)), declared(list, "(3)"), "n As Integer"].join(", ")}`,
    ...parameters
      .filter(({ optional }) => optional)
      .flatMap((parameter) => [`If IsMissing(${parameter.name}) Then ${parameter.name} = 2`, `Show ${parameter.name}`]),
    ...[...locals, ...undeclared]
      .filter(() => random.chance(60))
      .map((local) => `${local.name} = ${random.pick(["1", "2", "4.5", "9", "40"])}`),
    ...(handling === "none" ? [] : [hasHandler ? "On Error GoTo Failed" : "On Error Resume Next"]),
    ...body.sections(),
    ...(handling === "resumeAt" ? ["Finish:"] : []),
    ...visible.scalars.filter(() => random.chance(name === "Main" ? 90 : 25)).map((scalar) => `Show ${scalar.name}`),
    ...(isFunction ? [`${name} = ${values.valueFor(signature.type, 1)}`] : []),
    `Exit ${word}`,
    ...aside,
    ...(hasHandler ? ["Failed:", `MsgBox "${name}: error " & Err`, ...HANDLERS[handling]] : []),
  ];
  return [
    `${word} ${declared({ name, type: isFunction ? signature.type : "" }, `(${written.join(", ")})`)}`,
    ...indented(lines),
    `End ${word}`,
    "",
  ];
}

function signatureOf(random: Random, position: number): Signature {
  const count = random.between(0, 3);
  const parameters = random.times(count, count, (at) => ({
    name: `p${at}`,
    type: random.pick(TYPES),
    byValue: random.chance(20),
    optional: at === count - 1 && random.chance(25),
  }));
  return { name: `Proc${position}`, type: random.pick(TYPES), isFunction: random.chance(60), parameters };
}

export function generateProgram(seed: number): string {
  const random = new Random(seed);
  const typed = (name: string): Name => ({ name, type: random.pick(TYPES) });
  const [scalars, table, fields] = [["g0", "g1"].map(typed), typed("table"), ["first", "second"].map(typed)];
  const signatures = random.times(1, 4, (position) => signatureOf(random, position));
  const outer = { scalars, arrays: [table], fields: fields.map(({ name, type }) => ({ name: `pair.${name}`, type })) };
  // Without TypeName the compiler drops the subtypes that nothing observes, so both kinds of program are needed.
  const shown = random.chance(50) ? 'TypeName(value) & " " & value' : '"= " & value';
  const handlings = Object.keys(HANDLERS) as Handling[];
  const main = { name: "Main", type: "", isFunction: false, parameters: [] };
  return [
    ...(random.chance(15) ? ["Option VBASupport 1"] : []),
    ...["Type Couple", ...indented(fields.map((field) => declared(field))), "End Type"],
    `Dim ${[...scalars.map((scalar) => declared(scalar)), declared(table, "(3)"), "pair As Couple"].join(", ")}`,
    ...["", "Sub Show(value)", `  MsgBox ${shown}`, "End Sub", ""],
    ...signatures.flatMap((signature, position) =>
      procedure(random, signature, { ...outer, procedures: signatures.slice(0, position) }, random.pick(handlings)),
    ),
    ...procedure(
      random,
      main,
      { ...outer, procedures: signatures },
      random.pick(["skip", "resumeNext", "resumeNext", "retry"]),
    ),
  ].join("\n");
}
