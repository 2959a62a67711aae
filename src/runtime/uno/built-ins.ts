import { BasicArray } from "../values/array.ts";
import { Collection } from "../values/collection.ts";
import { toText } from "../values/convert.ts";
import { BasicError, ErrorCode, raise } from "../values/errors.ts";
import { itemAt } from "../values/members.ts";
import { compiledLibraries } from "../values/module-object.ts";
import { BasicObject, memberNotFound } from "../values/object.ts";
import type { Variant } from "../values/variant.ts";
import { defaultContext, serviceManager, singleton } from "./context.ts";
import { UnoDispatch } from "./core/dispatch.ts";
import { illegalArgument, throwUno } from "./core/exceptions.ts";
import { findDeclaration } from "./core/idl.ts";
import { TypedValue, UnoStruct } from "./core/struct.ts";
import { toUno } from "./core/to-uno.ts";
import { findType, type UnoType, unoType } from "./core/types.ts";
import {
  Any,
  defaultValue,
  type Fields,
  type NamedValue,
  typeOfValue,
  type UnoValue,
  withoutType,
} from "./core/values.ts";
import { createService, requireService } from "./registry.ts";
import { createListener } from "./scripting/basic-listener.ts";
import { BasicLibraries, DialogLibraries, DialogSource } from "./scripting/libraries.ts";
import { BasicPropertySet } from "./services/collections.ts";

/** Unlike the runtime's own code, a macro has to spell a type in full. */
function findTypeInFull(name: string): UnoType | undefined {
  const type = findType(name);
  return type?.name === name || findDeclaration(name) ? type : undefined;
}

export function CreateUnoService(name: string): BasicObject | null {
  return createService(name);
}

export function CreateUnoServiceWithArguments(name: string, args: Variant): BasicObject | null {
  return createService(name, toUno(args, unoType("[]any")) as UnoValue[]);
}

export function CreateUnoStruct(name: string): BasicObject | null {
  const type = findTypeInFull(name);
  return type?.kind === "struct" ? new UnoStruct(defaultValue(type) as Fields) : null;
}

/** `Dim x As New com.sun.star.…` */
export function newUno(dottedName: string): Variant {
  return CreateUnoStruct(dottedName) ?? raise(ErrorCode.InvalidObjectUse, undefined, `${dottedName} is not a struct.`);
}

const CANNOT_LOAD = 323;

export function CreateObject(name: string): BasicObject {
  const created = name.toLowerCase() === "collection" ? new Collection() : CreateUnoStruct(name);
  if (created) return created;
  const error = new BasicError(CANNOT_LOAD, "Module cannot be loaded; invalid format.");
  error.hint = `"${name}" is no struct or class. OLE objects exist only on Windows.`;
  throw error;
}

export function CreatePropertySet(values: Variant): BasicObject {
  return new BasicPropertySet(toUno(values, unoType("[]beans.PropertyValue"), true) as NamedValue[]);
}

export function CreateUnoListener(prefix: string, interfaceName: string): BasicObject | null {
  return createListener(prefix, interfaceName);
}

function convertExactly(value: Variant, type: UnoType): UnoValue {
  try {
    return toUno(value, type, true);
  } catch (error) {
    if (error instanceof BasicError) illegalArgument(`The value cannot be converted to ${type.name}.`);
    throw error;
  }
}

export function CreateUnoValue(typeName: string, value: Variant): BasicObject {
  const type = findTypeInFull(typeName);
  if (!type) return throwUno("container.NoSuchElementException", `There is no type named "${typeName}".`);
  const content = convertExactly(value, type);
  return new TypedValue(new Any(type.kind === "any" ? typeOfValue(content) : type, withoutType(content)));
}

export function GetProcessServiceManager(): BasicObject {
  return serviceManager();
}

export function GetDefaultContext(): BasicObject {
  return defaultContext();
}

export function StarDesktop(): BasicObject {
  return singleton("com.sun.star.frame.theDesktop")!;
}

export function HasUnoInterfaces(object: Variant, ...names: Variant[]): boolean {
  if (names.length === 0) raise(ErrorCode.InvalidCall, undefined, "HasUnoInterfaces needs the name of an interface.");
  if (object !== null && !(object instanceof BasicObject || object instanceof BasicArray))
    raise(ErrorCode.ObjectNotSet);
  return object instanceof UnoDispatch && names.every((name) => object.$supports(toText(name)));
}

export function IsUnoStruct(value: Variant): boolean {
  return value instanceof UnoStruct && value.type.declaration!.kind === "struct";
}

export function EqualUnoObjects(left: Variant, right: Variant): boolean {
  return left instanceof UnoDispatch && right instanceof UnoDispatch && left.$identity() === right.$identity();
}

/** The dialog area's `DialogProvider` makes it, by a method that only JavaScript can reach. */
export function CreateUnoDialog(source: Variant): BasicObject | null {
  if (!(source instanceof DialogSource)) {
    return raise(ErrorCode.InvalidCall, undefined, "CreateUnoDialog takes a dialog of DialogLibraries.");
  }
  const provider = requireService("awt.DialogProvider") as BasicObject & DialogMaker;
  return provider.createDialogFromSource(source);
}

export interface DialogMaker {
  createDialogFromSource(source: DialogSource): BasicObject;
}

/** Of all that LibreOffice can find by name, a compiled program keeps its modules. */
export function FindObject(name: string): BasicObject | null {
  const modules = compiledLibraries().flatMap((library) => library.modules);
  return modules.find((module) => module.name.toLowerCase() === name.toLowerCase()) ?? null;
}

/** The application's libraries and a document's are one set here. */
class Scope extends BasicObject {
  $get(name: string): Variant {
    if (!this.$has(name)) memberNotFound(name);
    return name.toLowerCase() === "basiclibraries" ? BasicLibraries() : DialogLibraries();
  }

  $set(name: string): void {
    this.$get(name);
    raise(ErrorCode.ReadOnlyProperty);
  }

  $call(name: string, args: readonly Variant[]): Variant {
    return itemAt(this.$get(name), args);
  }

  $has(name: string): boolean {
    return /^(basic|dialog)libraries$/i.test(name);
  }
}

export function GlobalScope(): BasicObject {
  return new Scope();
}
