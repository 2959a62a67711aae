/** Puts an emitted module together as text, with its source map. */
import { generate } from "@babel/generator";
import { commentText, withBlankLines } from "../comments.ts";
import type * as js from "../js.ts";
import type { Interface } from "./interface.ts";
import type { Linkage } from "./linkage.ts";
import { basicLineOf, encodeMappings, type Segments } from "./mappings.ts";
import type { ModuleContext } from "./module-context.ts";

export interface SourceMap {
  version: 3;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export interface Printed {
  readonly code: string;
  readonly names: readonly string[];
  readonly segments: Segments;
}

interface DecodedMap {
  readonly names: readonly string[];
  readonly mappings: Segments;
}

export function print(body: js.Statement[], mapped: boolean): Printed {
  const program = { type: "Program" as const, body, directives: [], sourceType: "module" as const };
  const result = generate(program, { sourceMaps: mapped, sourceFileName: "source", jsescOption: { minimal: true } });
  const map = mapped ? (result as unknown as { decodedMap: DecodedMap }).decodedMap : undefined;
  return { code: withBlankLines(result.code), names: map?.names ?? [], segments: map?.mappings ?? [] };
}

/** The two ways in which emitted code tells the runtime of a Date: a notation, and a type's number. */
const NAMES_DATE_TYPE = / As Date\b|\bType[$\d]*\.Date\b/;

const baseName = (path: string): string => path.slice(path.search(/[^\\/]*$/));

export const fileOf = ({ module }: ModuleContext): string => module.source.file ?? `${module.name}.bas`;

function sourceOf(context: ModuleContext, linkage: Linkage): string {
  return context.build.options.sourcePath?.(fileOf(context), context.path + linkage.extension) ?? fileOf(context);
}

function lineTable(context: ModuleContext, linkage: Linkage, headLength: number, { segments }: Printed): string {
  const lines = segments.map((onLine) => basicLineOf(onLine.find((segment) => segment.length > 1)));
  let previous = 0;
  const steps = lines.map((line) => (line === undefined ? "" : String(-previous + (previous = line))));
  const { module } = context;
  const table = {
    library: module.library.name,
    module: module.name,
    source: sourceOf(context, linkage),
    steps: ",".repeat(headLength) + steps.join(","),
  };
  const fields = Object.entries(table).map(([key, value]) => `  ${key}: ${JSON.stringify(value)},\n`);
  // A loader with names of its own answers for running the code as it is.
  const fileName = context.build.options.specifier ? "" : baseName(context.path) + linkage.extension;
  return `${context.runtimeName("basicLines")}(${linkage.ownUrl}, ${JSON.stringify(fileName)}, {\n${fields.join("")}});`;
}

/** CommonJS asks for the other modules last, so that each module of a cycle has its exports by then. */
export function assemble(
  context: ModuleContext,
  linkage: Linkage,
  body: Printed,
  offered: Interface,
): { code: string; map: SourceMap } {
  const { options, program } = context.build;
  const hasTable = options.lines !== "counter";
  if (hasTable) context.runtimeName("basicLines");
  const offeredCode = print(offered.statements, false).code;
  const setUp = NAMES_DATE_TYPE.test(body.code + offeredCode) ? [`${context.runtimeName("useDates")}();`] : [];
  const runtime = Object.entries(context.runtimeImports).flatMap(([part, names]) =>
    names.size > 0 ? [linkage.import(linkage.runtime + part, names)] : [],
  );
  const siblings = [...context.imports].map(([owner, names]) =>
    linkage.import(linkage.specifier(context.path, owner.path), names),
  );
  // UNO finds modules by name, so a program that uses it loads as a whole.
  if (program.usesUno) siblings.push(linkage.import(linkage.specifier(context.path, "index"), []));

  const title = `//${commentText(`Compiled by starbasic from the Basic module ${context.module.name}.`)}`;
  const head = [
    title,
    ...(linkage.isCommonJs ? ['"use strict";', ...runtime] : [...runtime, ...siblings]),
    "",
    "",
  ].join("\n");
  const headLength = head.split("\n").length - 1;
  const shared = [...context.sharedNames].map((name) => [`$${name}`, name] as const);
  const tail = [
    ...setUp,
    offeredCode,
    ...linkage.export([...offered.exports, ...shared]),
    hasTable ? lineTable(context, linkage, headLength, body) : "",
    ...(linkage.isCommonJs ? siblings : []),
  ].filter((part) => part !== "");

  const file = baseName(context.path) + linkage.extension;
  const { source } = context.module.source;
  const mappings =
    options.sourceMaps === false ? "" : ";".repeat(headLength) + encodeMappings(body.segments, body.code, source);
  return {
    code: `${head}${body.code}\n\n${tail.join("\n")}\n`,
    map: {
      version: 3,
      file,
      sources: [sourceOf(context, linkage)],
      sourcesContent: [source],
      names: [...body.names],
      mappings,
    },
  };
}
