import type { BuiltIn } from "../../declaration.ts";
import { NO_DDE, NO_DLL, NO_OLE, NO_PICTURES, NO_USER_FORMS } from "../platform.ts";

function unsupported(names: readonly string[], exportName: string, reason: string): BuiltIn[] {
  return names.map((name) => ({
    name,
    summary: `Raises error 73: ${reason}`,
    parameters: { "...Arguments": "Variant" },
    returns: "Variant",
    exportName,
    unsupported: reason,
  }));
}

const DDE_NAMES = ["DDEInitiate", "DDETerminate", "DDETerminateAll", "DDERequest", "DDEExecute", "DDEPoke"];

export const unsupportedBuiltIns: readonly BuiltIn[] = [
  ...unsupported(DDE_NAMES, "unsupportedDde", NO_DDE),
  ...unsupported(["GetObject"], "unsupportedOle", NO_OLE),
  ...unsupported(["FreeLibrary"], "unsupportedDll", NO_DLL),
  ...unsupported(["Load", "Unload"], "unsupportedUserForm", NO_USER_FORMS),
  ...unsupported(["LoadPicture", "SavePicture"], "unsupportedPicture", NO_PICTURES),
];
