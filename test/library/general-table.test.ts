import { readFileSync } from "node:fs";
import { builtInsReference } from "../../scripts/builtins-reference/markdown.ts";
import * as runtime from "../../src/runtime/index.ts";
import { builtInConstants, builtIns } from "../../src/runtime/library/table.ts";
import * as uno from "../../src/runtime/uno/index.ts";

test("every export that the table names is a function", () => {
  const missing = builtIns.flatMap((builtIn) => {
    const forms = [
      builtIn,
      ...Object.values(builtIn.overloads ?? {}),
      ...(builtIn.assignment ? [builtIn.assignment] : []),
    ];
    const names = forms.flatMap((form) => [form.exportName ?? builtIn.name, ...Object.values(form.variants ?? {})]);
    const exported: Record<string, unknown> = builtIn.uno ? uno : runtime;
    return names.filter((name) => typeof exported[name] !== "function");
  });
  expect(missing).toEqual([]);
});

test("no name is declared twice", () => {
  const names = [...builtIns, ...builtInConstants].map(({ name }) => name.toLowerCase());
  expect(names.filter((name, position) => names.indexOf(name) !== position)).toEqual([]);
});

test("docs/built-ins.md is what scripts/builtins-reference.ts writes", () => {
  expect(readFileSync("docs/built-ins.md", "utf8")).toBe(builtInsReference());
});
