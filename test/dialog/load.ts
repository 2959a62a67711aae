/** Compiles Basic against the runtime's sources, so that a test shares the host with it. */
import { posix } from "node:path";
import { compile } from "../../src/compile.ts";
import type { LibrarySource } from "../../src/project/project.ts";
import * as runtime from "../../src/runtime/index.ts";
import * as office from "../../src/runtime/office/dialog/index.ts";
import * as uno from "../../src/runtime/uno/index.ts";
import { DialogLibraries, DialogSource } from "../../src/runtime/uno/kit.ts";

type Macros = Record<string, (...args: unknown[]) => unknown>;

export function load(libraries: readonly LibrarySource[]): Macros {
  const { modules, diagnostics } = compile(libraries, {
    format: "commonjs",
    office: ["dialogs"],
    lines: "counter",
    declarations: false,
  });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  // The container lists a library's dialogs once, and the tests share it.
  for (const { name, xml } of libraries[0]!.dialogs ?? []) {
    DialogLibraries()
      .getByName("Standard")
      .elements.set(name, new DialogSource("Standard", name, xml));
  }
  const loaded = new Map<string, object>([
    ["runtime", runtime],
    ["uno", uno],
    ["office", office],
  ]);
  const require = (specifier: string): object => {
    const { name } = posix.parse(specifier);
    if (!loaded.has(name)) {
      loaded.set(name, {});
      const { code } = modules.find(({ path }) => posix.parse(path).name === name)!;
      new Function("exports", "require", code)(loaded.get(name), require);
    }
    return loaded.get(name)!;
  };
  return require("index") as Macros;
}

/** Attributes need no prefix here. */
export function xdl(controls: string, attributes = ""): string {
  const namespaces = 'xmlns="http://openoffice.org/2000/dialog" xmlns:script="http://openoffice.org/2000/script"';
  return `<window ${namespaces} id="Trial" ${attributes}><bulletinboard>${controls}</bulletinboard></window>`;
}

export function bound(event: string, macro: string): string {
  const address = `vnd.sun.star.script:Standard.Main.${macro}?language=Basic&amp;location=application`;
  return `<script:event script:event-name="on-${event}" script:macro-name="${address}" script:language="Script"/>`;
}
