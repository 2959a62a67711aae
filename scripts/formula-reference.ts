/** Writes the list of functions in docs/formulas.md from their table. */
import { readFileSync, writeFileSync } from "node:fs";
import { functionList, withFunctionList } from "./formula-reference/list.ts";

const page = new URL("../docs/formulas.md", import.meta.url);
writeFileSync(page, withFunctionList(readFileSync(page, "utf8"), functionList()));
