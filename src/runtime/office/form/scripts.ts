/** Runs the macros that are attached to forms and controls. */
import { type Fields, struct } from "../../uno/kit.ts";
import type { OfficeDocument } from "../document/api/document.ts";
import { runBoundMacro } from "../document/bound-macros.ts";
import { FORM_EVENTS, type ScriptEvent } from "./events.ts";
import { type FormPart, pageOf } from "./part.ts";

/** False if the macro refuses. One that gives nothing agrees. */
function run({ ScriptCode }: ScriptEvent, event: object, document: OfficeDocument): boolean {
  const result = runBoundMacro(document, `A form of ${document.getTitle()}`, ScriptCode, event);
  return result !== false && result !== 0;
}

/** Whether all of the part's macros for this method of a listener agree. */
export function runScripts(part: FormPart, method: string, fields: Fields = { Source: part }): boolean {
  const attached = part.$events.filter(({ EventMethod, ScriptCode }) => EventMethod === method && ScriptCode !== "");
  const page = attached.length > 0 ? pageOf(part) : undefined;
  if (!page?.settings.runsMacros || !Object.hasOwn(FORM_EVENTS, method)) return true;
  const event = struct(FORM_EVENTS[method]![1], fields);
  return attached.every((script) => run(script, event, page.document));
}

export function isHeard(part: FormPart, kind: string, method: string): boolean {
  return part.$listeners(kind).size > 0 || part.$events.some(({ EventMethod }) => EventMethod === method);
}

/** Tells the part's listeners of a kind, and then its macros. False if one of them refuses. */
export function announce(part: FormPart, kind: string, method: string, fields: Fields = {}): boolean {
  const event = { Source: part, ...fields };
  return !part.$listeners(kind).notify(method, event).includes(false) && runScripts(part, method, event);
}

/** Gives a class `add…Listener` and `remove…Listener` for each kind, kept under that name. */
export function addListenerMethods(prototype: object, kinds: string): void {
  for (const kind of kinds.split(" ")) {
    for (const verb of ["add", "remove"] as const) {
      Reflect.set(prototype, `${verb}${kind}Listener`, function (this: FormPart, listener: object | null) {
        this.$listeners(kind)[verb](listener);
      });
    }
  }
}
