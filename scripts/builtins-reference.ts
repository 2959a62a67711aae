/** Writes docs/built-ins.md from the table of built-ins. */
import { writeFileSync } from "node:fs";
import { builtInsReference } from "./builtins-reference/markdown.ts";

writeFileSync(new URL("../docs/built-ins.md", import.meta.url), builtInsReference());
