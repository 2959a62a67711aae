import { runInNewContext } from "node:vm";
import { ref } from "../../src/runtime/index.ts";
import { errorOf, load } from "./load.ts";

describe("class modules", () => {
  const basic = load({
    Tank: `Option Compatible
Option ClassModule
Public Label As String
Private mLevel As Long
Private Sub Class_Initialize : mLevel = 1 : End Sub
Property Get Level() As Long : Level = mLevel : End Property
Property Let Level(n As Long) : mLevel = n : End Property
Sub Drain(taken As Long) : taken = mLevel : mLevel = 0 : End Sub
`,
    Main: `Option Compatible
Function Make() As Tank : Set Make = New Tank : End Function
Function Same(t As Tank) As Tank : Set Same = t : End Function
Function Names() : Dim c As New Collection : c.Add "a" : c.Add "b", "key" : Set Names = c : End Function
`,
  });

  test("are classes with their public members", () => {
    const tank = new basic.Tank();
    expect([tank.Level, tank.mLevel, tank.Class_Initialize]).toEqual([1, undefined, undefined]);
    Object.assign(tank, { Level: 2.6, Label: 5 });
    const taken = ref(0);
    tank.Drain(taken);
    expect([taken.value, tank.Level, tank.Label]).toEqual([3, 0, "5"]);
    expect(errorOf(() => tank.Drain.call({}, taken)).number).toBe(91);
  });

  test("instances keep their class and identity", () => {
    const tank = basic.Make();
    expect(tank).toBeInstanceOf(basic.Tank);
    expect(basic.Same(tank)).toBe(tank);
    expect(basic.Same(null)).toBeNull();
  });

  test("a Collection can be read and walked", () => {
    const names = basic.Names();
    expect([names.count, names.Item("key"), [...names]]).toEqual([2, "b", ["a", "b"]]);
  });
});

describe("JavaScript objects in Basic", () => {
  const run = (body: string, object: unknown): unknown => load(`Function F(o)\n${body}\nEnd Function`).F(object);

  test("members are found in any letter case, inherited ones too", () => {
    const map = new Map([["a", 1]]);
    expect(run('o.SET("b", o.Get("a") + o.SIZE) : F = o.size', map)).toBe(2);
    expect(map.get("b")).toBe(2);
    expect(run("For Each n In o : F = F + n : Next", new Set([1, 2]))).toBe(3);
    expect(run("F = o(2, 3)", (left: number, right: number) => left * right)).toBe(6);
  });

  test("assignments reach the object and its arrays", () => {
    const order = { total: 0, prices: [1, 2], rows: [[1], [2]] };
    run("o.Prices(1) = o.prices(0) + 5 : o.rows(1, 0) = 7 : o.TOTAL = UBound(o.prices)", order);
    expect(order).toEqual({ total: 1, prices: [1, 6], rows: [[1], [7]] });
    expect(errorOf(() => run("o.prices(2) = 1", order)).number).toBe(9);
    expect(errorOf(() => run("o.total = 2", Object.freeze(order))).number).toBe(382);
  });

  test("what a callback throws is an error that Basic can handle", () => {
    const fail = (): never => {
      throw new Error("no luck");
    };
    expect(run("On Error GoTo bad\no.fail()\nExit Function\nbad: F = Error$", { fail })).toContain("no luck");
  });

  class Sample {
    method(): void {}
  }
  const objects = [{}, new Sample(), () => 1, Sample, new Map(), JSON.parse('{"__proto__": {}, "constructor": {}}')];
  const names = ["constructor", "CONSTRUCTOR", "[__proto__]", "prototype", "[__lookupGetter__]", "valueOf", "apply"];

  test.each(names)("%s is no member", (name) => {
    const { Peek, Poke } = load(`Sub Peek(o)\n x = o.${name}\nEnd Sub\nSub Poke(o)\n o.${name} = 1\nEnd Sub`);
    for (const object of objects) {
      expect([errorOf(() => Peek(object)).number, errorOf(() => Poke(object)).number]).toEqual([423, 423]);
    }
  });

  test.each([
    ["the global object", globalThis],
    ["another realm's global object", runInNewContext("globalThis")],
    ["Function", Function],
    ["another realm's Function", runInNewContext("Function")],
    ["AsyncFunction", (async () => {}).constructor],
    ["Object.prototype", Object.prototype],
    ["a class's prototype", Sample.prototype],
  ])("%s is refused however it is reached", (_, value) => {
    expect(errorOf(() => run("F = 1", value)).number).toBe(70);
    expect(errorOf(() => run('F = o.member("return 1")', { member: value })).number).toBe(70);
    expect(errorOf(() => run("F = o.give()", { give: () => [value] })).number).toBe(70);
  });
});
