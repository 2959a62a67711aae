import type { BuiltIn, BuiltInConstant } from "../../src/runtime/library/declaration.ts";
import { generalTopics } from "../../src/runtime/library/general/table.ts";
import { systemBuiltIns } from "../../src/runtime/library/system/table.ts";
import { builtInConstants } from "../../src/runtime/library/table.ts";
import { temporalBuiltIns } from "../../src/runtime/library/temporal/table.ts";
import { unoBuiltIns } from "../../src/runtime/uno/table.ts";

const INTRODUCTION = `# Built-in functions and constants

\`scripts/builtins-reference.ts\` writes this page from the table that the compiler reads.
[The runtime library](library.md) lists the deliberate differences from LibreOffice.

Each argument is converted as an assignment would convert it; one without a type is a Variant. Brackets mark an
optional argument. A built-in marked **VBA** needs \`Option VBASupport 1\` or \`CompatibilityMode(True)\`.`;

const CONSTANT_HEADINGS = {
  any: "Constants",
  compatible: "Constants under Option Compatible or Option VBASupport",
  vba: "Constants under Option VBASupport",
} as const;

/** Not aligned, so that a change to one entry changes one line. */
function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return ["<!-- prettier-ignore -->", ...[headings, headings.map(() => "---"), ...rows].map(line)].join("\n");
}

function parameter([name, type]: [string, string]): string {
  const declared = name.replace("?", "") + (type === "Variant" || type === "Ref" ? "" : ` As ${type}`);
  return name.endsWith("?") ? `[${declared}]` : declared;
}

function builtInRow({ name, parameters, overloads = {}, returns, dialect, summary, unsupported }: BuiltIn): string[] {
  const forms = [...Object.values(overloads).map((overload) => overload.parameters), parameters];
  const calls = forms.map((form) => `\`${name}(${Object.entries(form).map(parameter).join(", ")})\``);
  const notes = [dialect && "**VBA.**", summary, unsupported && `**Raises an error:** ${unsupported}`];
  return [calls.join("<br>"), returns === "Void" ? "" : returns, notes.filter(Boolean).join(" ")];
}

function constantRow({ name, type, value }: BuiltInConstant): string[] {
  const codes = (text: string): string => [...text].map((character) => `Chr(${character.charCodeAt(0)})`).join(" & ");
  return [`\`${name}\``, type, typeof value === "string" ? `\`${codes(value) || '""'}\`` : String(value)];
}

export function builtInsReference(): string {
  const topics = {
    ...generalTopics,
    "Dates, times and formatting": temporalBuiltIns,
    "Files, messages and the system": systemBuiltIns,
    UNO: unoBuiltIns,
  };
  const functions = Object.entries(topics).map(([topic, builtIns]) => {
    const sorted = [...builtIns].sort((left, right) => left.name.localeCompare(right.name, "en"));
    return `## ${topic}\n\n${table(["Call", "Result", "Does"], sorted.map(builtInRow))}`;
  });
  const constants = Object.entries(CONSTANT_HEADINGS).map(([wanted, heading]) => {
    const rows = builtInConstants.filter(({ dialect = "any" }) => dialect === wanted).map(constantRow);
    return `## ${heading}\n\n${table(["Name", "Type", "Value"], rows)}`;
  });
  return `${[INTRODUCTION, ...functions, ...constants].join("\n\n")}\n`;
}
