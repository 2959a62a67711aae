/** The runner with the whole runtime. */
import * as core from "../../runtime/index.ts";
import * as office from "../../runtime/office/index.ts";
import * as uno from "../../runtime/uno/index.ts";
import { type InsertedModule, setModuleLoader } from "../../runtime/uno/scripting/inserted-modules.ts";
import {
  type Runner,
  runModule,
  runProgram,
  type RunRequest,
  type Runtime,
  scriptName,
  type Surroundings,
} from "./run-program.ts";

const parts: Runtime["parts"] = {
  "starbasic/runtime": core,
  "starbasic/runtime/uno": uno,
  "starbasic/runtime/office": office,
};

const SYNTAX_ERROR = 2;

function loadInserted(module: InsertedModule, { libraries }: RunRequest, { compileInserted }: Surroundings): void {
  const compiled = compileInserted(module, libraries);
  if ("mistakes" in compiled) core.raise(SYNTAX_ERROR, `Syntax error.\n${compiled.mistakes}`);
  // All else that it asks for is its index, whose work the running program has done.
  runModule(scriptName(`inserted/${module.library}/${compiled.path}`), compiled.code, {}, (name) => parts[name] ?? {});
}

export const run: Runner = (request, surroundings) => {
  setModuleLoader((module) => loadInserted(module, request, surroundings));
  let document: office.OfficeDocument | undefined;
  return runProgram(request, surroundings, {
    parts,
    before() {
      office.installOffice();
      for (const [name, file] of request.dataSources ?? []) office.registerDataSource(name, file);
      if (request.document !== undefined) document = office.openDocument(request.document, { asTemplate: false });
    },
    after() {
      if (request.saveAs !== undefined) office.saveDocumentAs(document ?? office.currentDocument(), request.saveAs);
    },
  });
};
