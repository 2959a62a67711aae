import { expect, test } from "@jest/globals";
import { outParameterPositions, unoConstant, unoTypeKind } from "../../src/runtime/uno/compile-time.ts";
import { findDeclaration, fullName } from "../../src/runtime/uno/core/idl.ts";
import { findType } from "../../src/runtime/uno/core/types.ts";
import { typesByModule } from "../../src/runtime/uno/generated/types.ts";

test.each([
  ["com.sun.star.awt.FontWeight.BOLD", { type: "Single", value: 150 }],
  ["COM.sun.star.awt.fontslant.italic", { type: "Long", value: 2 }],
  ["com.sun.star.sdb.application.DatabaseObject.QUERY", { type: "Long", value: 1 }],
  ["com.sun.star.awt.Key.RETURN", { type: "Integer", value: 1280 }],
  ["com.sun.star.awt.Point.X", undefined],
  ["awt.Key.RETURN", undefined],
  ["constructor.name", undefined],
])("the constant %s", (name, expected) => {
  expect(unoConstant(name)).toEqual(expected);
});

test("the kind of a type", () => {
  const names = ["awt.point", "uno.Exception", "awt.XControl", "io.Pipe", "awt.Key", "awt.None"];
  const kinds = names.map((name) => unoTypeKind(`com.sun.star.${name}`));
  expect(kinds).toEqual(["struct", "struct", "interface", "service", "other", undefined]);
});

test("only methods that write to an argument take references", () => {
  expect(["ReadBytes", "getByName", "getValue", "constructor"].map(outParameterPositions)).toEqual([[0], [], [], []]);
});

test("every base and every type that the tables name is in them", () => {
  const declarations = Object.entries(typesByModule).flatMap(([module, lines]) =>
    lines.split("\n").map((line) => findDeclaration(fullName(`${module}.${line.split("|")[0]}`))!),
  );
  const members = declarations.flatMap((declaration) => declaration.members);
  const types = new Set(members.flatMap(({ type, parameters = [] }) => [type, ...parameters.map((one) => one.type)]));
  const bases = declarations.filter(({ kind }) => kind !== "typedef").flatMap((declaration) => declaration.bases);
  expect(declarations.length).toBeGreaterThan(4000);
  expect([...types].filter((type) => !type.includes("$") && !findType(type))).toEqual([]);
  expect(bases.filter((base) => !findDeclaration(base))).toEqual([]);
});
