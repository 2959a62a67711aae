import { matrix, ref, reset } from "../../src/runtime/index.ts";
import { errorOf, load } from "./load.ts";

describe("scalars", () => {
  const basic = load(`
Function Same(v) : Same = v : End Function
Function Kind(v) : Kind = TypeName(v) : End Function
Function Whole(n As Integer) As Integer : Whole = n : End Function
Function Text(s As String) As String : Text = s : End Function
Function Money(c As Currency) As Currency : Money = c * 2 : End Function
Function Later(d As Date) As Date : Later = d + 1 : End Function
Function Given(Optional v) : Given = Not IsMissing(v) : End Function
Sub Bump(n As Long, v) : n = n + 1 : v = CInt(n) : End Sub
`);

  test.each([1.5, "text", true, undefined, null, new Date(2024, 1, 29, 13, 5, 9)])(
    "%p comes back as it went",
    (value) => {
      expect(basic.Same(value)).toEqual(value);
    },
  );

  test("each has its Basic type", () => {
    const kinds = [1, "", false, undefined, null, new Date(), [1], 2n].map((value) => basic.Kind(value));
    expect(kinds).toEqual(["Double", "String", "Boolean", "Empty", "Null", "Date", "Variant()", "Double"]);
  });

  test("a declared parameter converts as an assignment does", () => {
    expect([basic.Whole(2.5), basic.Whole("7"), basic.Text(1.5), basic.Money("0.0001")]).toEqual([3, 7, "1.5", 0.0002]);
    expect(basic.Later("2024-02-28")).toEqual(new Date(2024, 1, 29));
    expect(errorOf(() => basic.Whole(40000)).number).toBe(6);
  });

  test.each([NaN, Infinity, Symbol("s"), new Date(NaN)])("%p is refused", (value) => {
    expect(errorOf(() => basic.Same(value)).number).toBe(13);
  });

  test("only an optional argument may be left out", () => {
    expect([basic.Given(), basic.Given(undefined), basic.Given(0)]).toEqual([false, false, true]);
    expect(errorOf(() => basic.Whole())).toMatchObject({ number: 449, hint: "No value was given for n." });
  });

  test("ref receives a ByRef result, and a plain value is accepted too", () => {
    const [count, copy] = [ref(1), ref(undefined)];
    basic.Bump(count, copy);
    expect([count.value, copy.value]).toEqual([2, 2]);
    expect(basic.Bump(1, 1)).toBeUndefined();
  });
});

describe("arrays", () => {
  const basic = load(`Option Compatible
Function Same(v) : Same = v : End Function
Function Sum(a() As Double) : For Each x In a : Sum = Sum + x : Next : End Function
Function Corner(m() As Long) : Corner = m(UBound(m, 1), UBound(m, 2)) : End Function
Function Shape(m) : Shape = LBound(m, 1) & UBound(m, 1) & LBound(m, 2) & UBound(m, 2) & m(1, 1) : End Function
Function Grid() : Dim g(1 To 2, 1 To 3) As Integer : g(1, 1) = 7 : Grid = g : End Function
Sub SetFirst(a() As Long) : a(0) = 9 : End Sub
Sub SetCell(m() As Double) : m(1, 0) = 9 : End Sub
Sub Swap(a) : t = a(0) : a(0) = a(1) : a(1) = t : t(0) = "changed" : End Sub
Sub Grow(a() As Long) : ReDim Preserve a(2) As Long : End Sub
Function Count(ParamArray items()) : Count = UBound(items) + 1 : End Function
`);

  test("arrays and typed arrays go in", () => {
    expect([basic.Sum([1, 2]), basic.Sum(new Float32Array([0.5, 2])), basic.Count(1, [2], "3")]).toEqual([3, 2.5, 3]);
    expect(basic.Same([])).toEqual([]);
    expect(errorOf(() => basic.Sum(1)).number).toBe(13);
  });

  test("rows make a matrix where the type says so, or matrix does", () => {
    const rows = [
      [1, 2],
      [3, 4],
    ];
    expect(basic.Corner(rows)).toBe(4);
    expect(basic.Shape(matrix(rows, 1))).toBe("12121");
    expect(errorOf(() => basic.Corner([[1, 2], [3]])).hint).toBe("A matrix needs rows of one length.");
  });

  test("an array that came from Basic goes back with its bounds", () => {
    const grid = basic.Grid();
    expect(grid).toEqual([
      [7, 0, 0],
      [0, 0, 0],
    ]);
    expect(basic.Shape(grid)).toBe("12137");
  });

  test("only what Basic changes is written back", () => {
    const vector = [1, 2.5, "3"];
    basic.SetFirst(vector);
    expect(vector).toEqual([9, 2.5, "3"]);
    const rows = [[1], [2]];
    basic.SetCell(rows);
    expect(rows).toEqual([[1], [9]]);
    expect(() => basic.SetFirst(Object.freeze([1]))).not.toThrow();
  });

  test("elements that move keep their identity", () => {
    const [first, second] = [["a"], ["b"]];
    const both = [first, second];
    basic.Swap(both);
    expect([both[0] === second, both[1] === first, first]).toEqual([true, true, ["changed"]]);
  });

  test("ref receives a resized array", () => {
    const list = ref([5]);
    basic.Grow(list);
    expect(list.value).toEqual([5, 0, 0]);
  });

  test("an array may hold itself", () => {
    const ring: unknown[] = [];
    ring.push(ring);
    const back = basic.Same(ring);
    expect(back[0]).toBe(back);
    expect(errorOf(() => basic.Sum(ring)).number).toBe(91);
  });
});

describe("records", () => {
  const basic = load(`
Type Place
  City As String
End Type
Type Person
  Name As String
  Born As Date
  Home As Place
  Marks(1 To 2) As Long
End Type
Function Make() As Person : Dim p As Person : p.Marks(1) = 4 : p.Name = "Ada" : Make = p : End Function
Function Describe(p As Person) : Describe = p.Name & p.Home.City & p.Marks(1) : End Function
Sub Move(p As Person) : p.Name = "Eve" : p.Home.City = "Rome" : End Sub
Sub Rename(people() As Person) : people(1).Name = "Eve" : End Sub
`);

  test("a record is a plain object, both ways", () => {
    const person = basic.Make();
    expect(person).toEqual({ Name: "Ada", Born: new Date(1899, 11, 30), Home: { City: "" }, Marks: [4, 0] });
    expect(basic.Describe(JSON.parse(JSON.stringify({ ...person, Born: undefined })))).toBe("Ada4");
  });

  test("keys match in any case, and a call that changes nothing leaves the object alone", () => {
    const person = { name: "Bob", HOME: { city: "Oslo" }, other: 1 };
    expect(basic.Describe(person)).toBe("BobOslo0");
    expect(person).toEqual({ name: "Bob", HOME: { city: "Oslo" }, other: 1 });
  });

  test("changed fields go back, also those that were left out", () => {
    const person = { name: "Bob" };
    basic.Move(person);
    expect(person).toEqual({ name: "Eve", Home: { City: "Rome" } });
    const people = [{ Name: "A" }, { Name: "B" }];
    basic.Rename(people);
    expect(people).toEqual([{ Name: "A" }, { Name: "Eve" }]);
  });
});

describe("state and errors", () => {
  test("module variables last until reset, and Global ones beyond it", () => {
    const { Tick } = load("Dim a\nGlobal b\nFunction Tick\n a = a + 1 : b = b + 1 : Tick = a & b\nEnd Function");
    expect([Tick(), Tick()]).toEqual(["11", "22"]);
    reset();
    expect(Tick()).toBe("13");
  });

  test("End returns to JavaScript", () => {
    expect(load("Function Quit\n Quit = 1\n End\nEnd Function").Quit()).toBeUndefined();
  });

  test.each(["table", "counter"] as const)("an error knows its place by the %s of lines", (lines) => {
    const { Outer } = load(
      { Main: "Sub Outer(n)\n Inner n\nEnd Sub", Deep: "Sub Inner(n)\n\n x = 1 / n\nEnd Sub" },
      { lines },
    );
    const limit = Error.stackTraceLimit;
    const error = errorOf(() => Outer(0));
    expect([error.number, error.message, error.module, error.line]).toEqual([11, "Division by zero.", "Deep", 3]);
    expect(error.frames[1]).toEqual({ library: "Standard", module: "Main", line: 2 });
    expect(Error.stackTraceLimit).toBe(limit);
  });
});
