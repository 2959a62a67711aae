/** Prints what it costs to cross from JavaScript into built Basic and back: the best of seven rounds. */
import { compile } from "starbasic";

const SOURCE = `
Function Sum(a As Double, b As Double) As Double : Sum = a + b : End Function
Function FirstDouble(a() As Double) As Double : FirstDouble = a(0) : End Function
Function FirstVariant(a) : FirstVariant = a(0) : End Function
Function Zeros(count As Long) : Dim a(count - 1) As Double : Zeros = a : End Function
`;
const COUNT = 1_000_000;
const ROUNDS = 7;

const { modules } = compile(SOURCE, { runtime: import.meta.resolve("starbasic/runtime") });
const basic = await import(`data:text/javascript,${encodeURIComponent(modules[0]!.code)}`);
const numbers = Array.from({ length: COUNT }, (_, index) => index + 0.5);

function report(title: string, action: () => void): void {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    action();
    return performance.now() - start;
  });
  console.log(`${title}: ${Math.round((Math.min(...times) * 1e6) / COUNT)} ns`);
}

report("a call with two numbers", () => numbers.forEach((number) => basic.Sum(number, 1)));
report("an element passed As Double", () => basic.FirstDouble(numbers));
report("an element passed in a Variant", () => basic.FirstVariant(numbers));
report("an element returned", () => basic.Zeros(COUNT));
