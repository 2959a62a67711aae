/** `starbasic/runtime/uno`. Built output imports these by name, so none may be removed or change its meaning. */
export {
  CreateObject,
  CreatePropertySet,
  CreateUnoDialog,
  CreateUnoListener,
  CreateUnoService,
  CreateUnoServiceWithArguments,
  CreateUnoStruct,
  CreateUnoValue,
  EqualUnoObjects,
  FindObject,
  GetDefaultContext,
  GetProcessServiceManager,
  GlobalScope,
  HasUnoInterfaces,
  IsUnoStruct,
  newUno,
  StarDesktop,
} from "./built-ins.ts";
export { ThisComponent, ThisDatabaseDocument } from "./current-component.ts";
export {
  CDateFromUnoDate,
  CDateFromUnoDateTime,
  CDateFromUnoTime,
  CDateToUnoDate,
  CDateToUnoDateTime,
  CDateToUnoTime,
} from "./dates.ts";
export { unoName } from "./names.ts";
export { BasicLibraries, defineSource, DialogLibraries } from "./scripting/libraries.ts";
export { callNamed } from "./scripting/procedures.ts";

// For services that users write.
export type { UnoDescription } from "./core/class.ts";
export { UnoException } from "./core/exceptions.ts";
export { any, type Out, struct, type UnoValue } from "./core/values.ts";
export { registerService, type ServiceFactory } from "./registry.ts";
export { addConfiguration } from "./services/configuration/tree.ts";
