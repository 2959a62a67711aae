import { cell } from "../../values/ref.ts";
import type { UnoDescription } from "../core/class.ts";
import { notBuilt, throwUno } from "../core/exceptions.ts";
import { UnoObject } from "../core/object.ts";
import { toBasic } from "../core/to-basic.ts";
import { toUno } from "../core/to-uno.ts";
import { unoType } from "../core/types.ts";
import type { Out, UnoValue } from "../core/values.ts";
import { callProcedure, findScript, type Procedure } from "./procedures.ts";

class Script extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["script.provider.XScript"], keepsTypes: true };
  private readonly procedure: Procedure;

  constructor(procedure: Procedure) {
    super();
    this.procedure = procedure;
  }

  invoke(args: readonly UnoValue[], outIndexes: Out<number[]>, outValues: Out<UnoValue[]>): UnoValue {
    const anyType = unoType("any");
    const cells = args.map((value) => cell(toBasic(value, anyType)));
    const result = callProcedure(this.procedure, cells);
    const { parameters } = this.procedure.signature;
    outIndexes.value = [...cells.keys()].filter((position) => parameters[position]?.byRef);
    outValues.value = outIndexes.value.map((position) => toUno(cells[position]!.value, anyType, true));
    return toUno(result, anyType, true);
  }
}

/** A document's `getScriptProvider` gives one too: every library of the program is found in any location. */
export class ScriptProvider extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.script.provider.MasterScriptProvider",
    services: ["script.provider.MasterScriptProvider", "script.provider.ScriptProvider"],
  };

  getScript(address: string): Script {
    const language = /^vnd\.sun\.star\.script:.*[?&]language=([^&]*)/i.exec(address)?.[1];
    if (language !== undefined && language !== "Basic") notBuilt(`Running the ${language} script ${address}`);
    const procedure = language === undefined ? undefined : findScript(address);
    if (procedure) return new Script(procedure);
    const problem = language === undefined ? "is not the address of a script" : "names no procedure of this program";
    return throwUno("script.provider.ScriptFrameworkErrorException", `"${address}" ${problem}.`);
  }
}

export class ScriptProviderFactory extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["script.provider.MasterScriptProviderFactory"] };

  createScriptProvider(): ScriptProvider {
    return new ScriptProvider();
  }
}
