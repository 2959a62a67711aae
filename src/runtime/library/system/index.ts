export { GetSystemTicks, Now, setClock, Time, Timer, today } from "./clock.ts";
export { Environ, Shell } from "./environment.ts";
export { closeFiles, Eof, FileAttr, FreeFile, Loc, Lof, openFile, Reset, Seek } from "./files/channels.ts";
export { Dir } from "./files/directory-search.ts";
export {
  ChDir,
  CurDir,
  FileCopy,
  FileDateTime,
  FileExists,
  FileLen,
  GetAttr,
  Kill,
  MkDir,
  rename,
  RmDir,
  SetAttr,
} from "./files/management.ts";
export { Get, Put } from "./files/records.ts";
export { Input, input, lineInput } from "./files/text-input.ts";
export { printTo, writeTo } from "./files/text-output.ts";
export { Beep, InputBox, MsgBox } from "./messages.ts";
export {
  GetDialogZoomFactorX,
  GetDialogZoomFactorY,
  GetGUIType,
  GetGUIVersion,
  GetPathSeparator,
  GetSolarVersion,
  GetSystemType,
  TwipsPerPixelX,
  TwipsPerPixelY,
  unsupportedDde,
  unsupportedDll,
  unsupportedOle,
  unsupportedPicture,
  unsupportedUserForm,
} from "./platform.ts";
export { NextZone, print, SameLine, write } from "./print-items.ts";
export { DoEvents, Wait, WaitUntil } from "./waiting.ts";

// For those who call Basic from JavaScript.
export { currentHost, setHost } from "../../host/current.ts";
export type { FileHandle, FileStatus, FileSystem } from "../../host/file-system.ts";
export type { ControlAction, ControlState } from "../../host/controls.ts";
export type { OpenDialog } from "../../host/dialogs.ts";
export type { Host } from "../../host/host.ts";
export { createMemoryHost, type MemoryHost, type MemoryHostOptions } from "../../host/memory-host.ts";
