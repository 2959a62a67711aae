/** The runner with the whole runtime. */
import * as core from "../../runtime/index.ts";
import * as office from "../../runtime/office/index.ts";
import * as uno from "../../runtime/uno/index.ts";
import { type Runner, runProgram } from "./run-program.ts";

const parts = { "starbasic/runtime": core, "starbasic/runtime/uno": uno, "starbasic/runtime/office": office };

export const run: Runner = (request) => {
  let document: office.OfficeDocument | undefined;
  return runProgram(request, {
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
