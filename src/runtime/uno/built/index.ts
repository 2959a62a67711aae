/** What each area builds, as names alone, so that the compiler can read them and load no implementation. */
import { fullName, shortName } from "../core/idl.ts";
import { servicesByImplementation } from "../generated/implementations.ts";
import { databaseNames } from "./database.ts";
import { dialogNames } from "./dialog.ts";
import { documentNames } from "./document.ts";
import { drawingNames } from "./drawing.ts";
import { formNames } from "./form.ts";
import { sheetNames } from "./sheet.ts";
import { standAloneNames } from "./stand-alone.ts";
import { textNames } from "./text.ts";

/** Service names may leave out `com.sun.star.`. */
export interface BuiltNames {
  /** The services and singletons that the area registers. */
  readonly services: readonly string[];
  /** Those that only the `createInstance` of a document or a dialog's model makes. */
  readonly instances: readonly string[];
  /** Such as `.uno:Copy`. */
  readonly commands: readonly string[];
}

export const builtByArea: Readonly<Record<string, BuiltNames>> = {
  standAlone: standAloneNames,
  document: documentNames,
  sheet: sheetNames,
  text: textNames,
  drawing: drawingNames,
  database: databaseNames,
  dialog: dialogNames,
  form: formNames,
};

/** The area whose list of the given kind has this full name. */
export function areaThatBuilds(name: string, kind: keyof BuiltNames = "services"): string | undefined {
  return Object.keys(builtByArea).find((area) => builtByArea[area]![kind].some((built) => fullName(built) === name));
}

/** A service answers to the name of its implementation too. Any other name comes back as it is. */
export function serviceNamed(name: string): string {
  const key = shortName(name);
  const isImplementation = fullName(key) === name && Object.hasOwn(servicesByImplementation, key);
  return isImplementation ? fullName(servicesByImplementation[key]!) : name;
}
