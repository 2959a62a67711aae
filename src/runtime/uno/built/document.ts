import type { BuiltNames } from "./index.ts";

export const documentNames: BuiltNames = {
  services: [
    "frame.Desktop",
    "frame.DispatchHelper",
    "frame.GlobalEventBroadcaster",
    "frame.theGlobalEventBroadcaster",
    "document.DocumentProperties",
    "graphic.GraphicProvider",
  ],
  instances: ["document.Settings"],
  commands: [
    ...[".uno:Save", ".uno:SaveAs", ".uno:SaveACopy", ".uno:ExportTo", ".uno:CloseDoc", ".uno:CloseWin"],
    ...[".uno:Print", ".uno:PrintDefault", ".uno:Undo", ".uno:Redo"],
  ],
};
