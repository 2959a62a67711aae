import { SourceMapConsumer } from "source-map";
import { compile } from "../../src/index.ts";

const SOURCE = `Function Area([side length])
  Area = [side length] ^ 2
End Function

Sub Report
  Dim total
  total = 1 + Area(3) : MsgBox total
End Sub
`;

test("statements, calls and names lead back to the Basic", async () => {
  const [{ code, map }] = compile([{ name: "Shapes", file: "src/Shapes.bas", source: SOURCE }]).modules;
  await SourceMapConsumer.with(map!, null, (consumer) => {
    const origin = (text: string) => {
      const lines = code.split("\n");
      const line = lines.findIndex((candidate) => candidate.includes(text));
      return consumer.originalPositionFor({ line: line + 1, column: lines[line].indexOf(text) });
    };
    expect(origin("return ")).toMatchObject({ source: "src/Shapes.bas", line: 2, column: 2 });
    expect(origin("side_length)")).toMatchObject({ line: 1, column: 14, name: "side length" });
    expect(origin("Area(3)")).toMatchObject({ line: 7, column: 14, name: "Area" });
    expect(origin("MsgBox(")).toMatchObject({ line: 7, column: 24 });
    expect(consumer.sourceContentFor("src/Shapes.bas")).toBe(SOURCE);
  });
});
