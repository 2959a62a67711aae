/** What LibreOffice 7.4.7 tells a macro about the machine, on a screen of 96 dots per inch. */
import { currentHost } from "../../host/current.ts";
import { ErrorCode, raise } from "../../values/errors.ts";

const WINDOWS = 1;
const UNIX = 4;
const TWIPS_PER_PIXEL = 15;

export function hasWindowsPaths(): boolean {
  return currentHost().files?.resolve(".").startsWith("/") === false;
}

export const GetGUIType = (): number => (hasWindowsPaths() ? WINDOWS : UNIX);
export const GetPathSeparator = (): string => (hasWindowsPaths() ? "\\" : "/");
export const GetSolarVersion = (): number => 70_407;
export const GetSystemType = (): number => -1;
export const GetGUIVersion = (): number => -1;
export const TwipsPerPixelX = (): number => TWIPS_PER_PIXEL;
export const TwipsPerPixelY = (): number => TWIPS_PER_PIXEL;
export const GetDialogZoomFactorX = (_size: number): number => 1;
export const GetDialogZoomFactorY = (_size: number): number => 1;

function unsupported(reason: string): never {
  return raise(ErrorCode.NotImplemented, reason);
}

export const NO_DDE = "DDE exists only on Windows.";
export const NO_OLE = "OLE objects exist only on Windows.";
export const NO_DLL = "Calls into DLLs exist only on Windows.";
export const NO_USER_FORMS = "Load and Unload need VBA user forms, which are not supported.";
export const NO_PICTURES = "LoadPicture and SavePicture are not supported.";

export const unsupportedDde = (..._arguments: unknown[]): never => unsupported(NO_DDE);
export const unsupportedOle = (..._arguments: unknown[]): never => unsupported(NO_OLE);
export const unsupportedDll = (..._arguments: unknown[]): never => unsupported(NO_DLL);
export const unsupportedUserForm = (..._arguments: unknown[]): never => unsupported(NO_USER_FORMS);
export const unsupportedPicture = (..._arguments: unknown[]): never => unsupported(NO_PICTURES);
