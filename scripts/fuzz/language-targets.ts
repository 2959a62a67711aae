/** Basic, formulas, format pictures and SQL. */
import { compileFunction } from "node:vm";
import { compile } from "../../src/compile.ts";
import { createMemoryHost, setHost } from "../../src/runtime/index.ts";
import { Format } from "../../src/runtime/library/temporal/format.ts";
import { DataSource } from "../../src/runtime/office/database/api/data-source.ts";
import { functionTable } from "../../src/runtime/office/formula/functions/table.ts";
import { openDocument, saveDocument } from "../../src/runtime/office/index.ts";
import type { SpreadsheetDocument } from "../../src/runtime/office/sheet/api/document.ts";
import { findCases } from "../../test/support/cases.ts";
import { literalsIn } from "./corpus.ts";
import { mutateText, oddNumber } from "./mutate-text.ts";
import type { Random } from "../programs/random.ts";
import { isAccepted, type Target } from "./trial.ts";

/** Texts for each trial, because opening a document costs more than one of them. */
const BATCH = 20;
const OPERANDS =
  'A1|A1:B3|A1:A3|B1:B3|C9|A:A|1:1|""|"a"|"(["|"1/2/3"|{1;2|3;4}|TRUE()|NA()||1|2|3|0.1|12|40000|45000'.split(
    /\|(?!3;)/,
  );
const VALUES = [0, -1, 0.5, 1234.5678, 45000.75, -1e308, 1e308, 5e-324, 2 ** 53, "", "text"];

function mutated(corpus: readonly string[], random: Random, text = random.pick(corpus)): string {
  for (let count = random.between(1, 3); count > 0; count--) text = mutateText(text, random.pick(corpus), random);
  return text;
}

const batchOf = (make: () => string): string[] => Array.from({ length: BATCH }, make);

function newWorkbook(): SpreadsheetDocument {
  return openDocument("private:factory/scalc") as SpreadsheetDocument;
}

const reopen = (document: SpreadsheetDocument, format: string): unknown => openDocument(saveDocument(document, format));

function basic(): Target {
  const sources = findCases("fixtures").map(({ source }) => source);
  return (random) => {
    const input = mutated(sources, random);
    const run = (): boolean => {
      const { modules } = compile(input, { format: "commonjs" });
      for (const { code } of modules) compileFunction(code);
      return modules.length > 0;
    };
    return { name: "Main.bas", input, run };
  };
}

function formula(): Target {
  const corpus = literalsIn("fixtures/calc", /./, /^=.|^[A-Z.]+\(.*\)$/).flat();
  const names = [...functionTable().keys()];
  return (random) => {
    const operand = (): string => (random.chance(33) ? oddNumber(random) : random.pick(OPERANDS));
    const call = (): string => `=${random.pick(names)}(${random.times(1, 6, operand).join(";")})`;
    const formulas = batchOf(() => (random.chance(50) ? call() : mutated(corpus, random).replace(/^=?/, "=")));
    const run = (): boolean => {
      const document = newWorkbook();
      const sheet = document.getSheets().getByIndex(0);
      sheet.getCellRangeByName("A1:B3").setDataArray([
        [1, 4],
        [2, "a"],
        [-3, 0.5],
      ]);
      formulas.forEach((text, index) => {
        const cell = sheet.getCellByPosition(4, 10 + index);
        cell.setFormula(text);
        cell.getString();
        cell.getFormula();
      });
      for (const format of ["fods", "xlsx"]) reopen(document, format);
      return true;
    };
    return { name: "formulas.txt", input: formulas.join("\n"), run };
  };
}

function picture(): Target {
  const corpus = ["library", "calc"].flatMap((area) =>
    literalsIn(`fixtures/${area}`, /format/, /[#0@?]|yy|mm|\[/i).flat(),
  );
  return (random) => {
    const codes = batchOf(() => mutated(corpus, random));
    const locale = random.pick(["en-US", "de-DE", "fr-FR", "ja-JP"]);
    const run = (): boolean => {
      setHost(createMemoryHost({ locale }));
      const document = newWorkbook();
      const sheet = document.getSheets().getByIndex(0);
      codes.forEach((code, row) => {
        for (const value of VALUES) isAccepted(() => Format(value, code));
        const range = sheet.getCellRangeByPosition(0, row, VALUES.length - 1, row);
        range.setDataArray([VALUES]);
        const language = { Language: "en", Country: "US", Variant: "" };
        isAccepted(() => range.$setProperty("NumberFormat", document.getNumberFormats().addNew(code, language)));
      });
      saveDocument(document, "html");
      for (const format of ["fods", "xlsx"]) reopen(document, format);
      return true;
    };
    return { name: "pictures.txt", input: codes.join("\n"), run };
  };
}

/** A program's statements in their order, so that the mutated ones find their tables. */
function sql(): Target {
  const programs = literalsIn(
    "fixtures/database",
    /./,
    /^(SELECT|WITH|INSERT|UPDATE|DELETE|MERGE|CREATE|ALTER|DROP) /i,
  ).map((texts) => texts.map((text) => text.replaceAll("`", '"')));
  const corpus = programs.flat();
  return (random) => {
    const statements = random
      .pick(programs)
      .slice(0, 40)
      .flatMap((text) => [mutated(corpus, random, text), text]);
    const run = (): boolean => {
      const source = new DataSource();
      source.$setProperty("URL", "sdbc:embedded:firebird");
      const connection = source.getConnection("", "");
      for (const text of statements) isAccepted(() => connection.createStatement().execute(text));
      connection.close();
      return true;
    };
    return { name: "statements.sql", input: statements.join("\n"), run };
  };
}

export const languageTargets = (): Record<string, Target> => ({
  basic: basic(),
  formula: formula(),
  picture: picture(),
  sql: sql(),
});
