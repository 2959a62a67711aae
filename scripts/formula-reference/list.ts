import { FUNCTION_GROUPS, LACKING_FUNCTIONS } from "../../src/runtime/office/formula/functions/table.ts";

const HEADING = "## Functions\n";
const WIDTH = 120;

const wrapped = (text: string): string =>
  text
    .match(new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)`, "g"))!
    .map((line) => `${line}\n`)
    .join("");

/** The last section of docs/formulas.md. */
export function functionList(): string {
  const groups = Object.entries(FUNCTION_GROUPS).map(([title, group]) => ({ title, names: Object.keys(group()) }));
  const count = groups.flatMap(({ names }) => names).length;
  const paragraphs = [
    `There are ${count}. \`npx tsx scripts/formula-reference.ts\` writes this section from the table of functions.`,
    ...groups.map(({ title, names }) => `**${title}:** ${names.sort().join(", ")}`),
    `**Not built:** ${LACKING_FUNCTIONS.toSorted().join(", ")}`,
  ];
  return paragraphs.map(wrapped).join("\n");
}

export function withFunctionList(page: string, list: string): string {
  return `${page.slice(0, page.indexOf(HEADING))}${HEADING}\n${list}`;
}
