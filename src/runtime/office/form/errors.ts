/** What becomes of a database's errors in a form. */
import { currentHost } from "../../host/current.ts";
import { struct, UnoException } from "../../uno/kit.ts";
import type { Form } from "./form.ts";
import type { FormPart } from "./part.ts";
import { announce, isHeard } from "./scripts.ts";

/** As in LibreOffice, the error does not stop the macro: it goes to the listeners, or else is shown. */
export function reportingErrors<Result>(part: FormPart, form: Form, action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof UnoException)) throw error;
    const Message = error.message.replace(/^.*?Message: /s, "");
    const listening = [part, form, form.master].find((each) => each && isHeard(each, "SQLError", "errorOccured"));
    if (listening)
      announce(listening, "SQLError", "errorOccured", { Reason: struct("sdbc.SQLException", { Message }) });
    else currentHost().warn(`The data of "${part.getName()}" cannot be loaded: ${Message}`);
    return undefined;
  }
}

/** Whether a listener has refused the change. */
export function isVetoed(change: () => void): boolean {
  try {
    change();
    return false;
  } catch (error) {
    if (error instanceof UnoException && error.type.endsWith("VetoException")) return true;
    throw error;
  }
}
