/** Runs one compiled program, which the page sends before it starts the macro. */
import wasmUrl from "sql.js/dist/sql-wasm-browser.wasm?url";
import { serveDocuments } from "starbasic/browser";
import * as core from "starbasic/runtime";
import * as office from "starbasic/runtime/office";
import * as uno from "starbasic/runtime/uno";

export interface Program {
  /** In the CommonJS format. */
  readonly modules: readonly { readonly path: string; readonly code: string }[];
  readonly entry: { readonly path: string; readonly name: string } | undefined;
  readonly mayUseDatabase: boolean;
}

type Exports = Record<string, unknown>;
type Body = (exports: Exports, require: (specifier: string) => object, filename: string) => void;

const RUNTIME: Readonly<Record<string, object>> = {
  "starbasic/runtime": core,
  "starbasic/runtime/uno": uno,
  "starbasic/runtime/office": office,
};

const addressOf = (path: string, base = "program:/"): string => new URL(path, base).href;

/** An error's Basic line is read off the stack, so the lines keep their numbers and the address ends in the path. */
async function prepare({ path, code }: Program["modules"][number]): Promise<[string, { body: Body; url: string }]> {
  const text = `export default function (exports, require, __filename) { ${code}\n}`;
  const url = `${URL.createObjectURL(new Blob([text], { type: "text/javascript" }))}#${addressOf(path)}`;
  return [addressOf(path), { url, body: ((await import(/* @vite-ignore */ url)) as { default: Body }).default }];
}

async function load({ modules, entry, mayUseDatabase }: Program): Promise<object> {
  if (mayUseDatabase) await office.loadSqlJs(wasmUrl);
  const prepared = new Map(await Promise.all(modules.map(prepare)));
  const loaded = new Map<string, Exports>();
  const exportsOf = (address: string): Exports => {
    if (!loaded.has(address)) {
      const [{ body, url }, exports] = [prepared.get(address)!, {}];
      loaded.set(address, exports);
      body(exports, (specifier) => RUNTIME[specifier] ?? exportsOf(addressOf(specifier, address)), url);
    }
    return loaded.get(address)!;
  };
  for (const address of prepared.keys()) exportsOf(address);
  return { entry: entry && exportsOf(addressOf(entry.path))[entry.name] };
}

const program = new Promise<Program>((resolve) =>
  addEventListener("message", ({ data }: MessageEvent<Program>) => resolve(data), { once: true }),
);

serveDocuments(program.then(load));
