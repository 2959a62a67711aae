import type { BuiltNames } from "./index.ts";

/** The commands whose whole effect is on a screen. */
export const SCREEN_COMMANDS = [
  ...["Zoom", "ZoomIn", "ZoomOut", "ZoomPlus", "ZoomMinus", "ZoomPage", "ZoomPageWidth", "ZoomOptimal", "ZoomSlider"],
  ...["Zoom50Percent", "Zoom75Percent", "Zoom100Percent", "Zoom150Percent", "Zoom200Percent", "FullScreen", "Sidebar"],
  ...[
    "Navigator",
    "DesignerDialog",
    "StatusBarVisible",
    "Menubar",
    "Ruler",
    "ShowRuler",
    "GridVisible",
    "ControlCodes",
  ],
  ...["ViewBounds", "InputLineVisible", "Repaint", "RefreshView", "LeftPaneImpress", "LeftPaneDraw", "SpellOnline"],
  ...["DiaMode", "NormalMultiPaneGUI", "DrawingMode", "OutlineMode"],
];

export const documentNames: BuiltNames = {
  services: [
    "frame.Desktop",
    "frame.ModuleManager",
    "ui.ModuleUIConfigurationManagerSupplier",
    "ui.theModuleUIConfigurationManagerSupplier",
    "ui.GlobalAcceleratorConfiguration",
    "embed.StorageFactory",
    "graphic.GraphicObject",
    "document.TypeDetection",
    "document.FilterFactory",
    "frame.DispatchHelper",
    "frame.GlobalEventBroadcaster",
    "frame.theGlobalEventBroadcaster",
    "document.DocumentProperties",
    "graphic.GraphicProvider",
  ],
  instances: [
    "document.Settings",
    "text.DocumentSettings",
    "drawing.DocumentSettings",
    "presentation.DocumentSettings",
  ],
  commands: [
    ...[".uno:Save", ".uno:SaveAs", ".uno:SaveACopy", ".uno:ExportTo", ".uno:CloseDoc", ".uno:CloseWin"],
    ...[".uno:Open", ".uno:AddDirect"],
    ...[".uno:Print", ".uno:PrintDefault", ".uno:Undo", ".uno:Redo", ".uno:Reload", ".uno:SaveAll", ".uno:Quit"],
    .../* @__PURE__ */ SCREEN_COMMANDS.map((name) => `.uno:${name}`),
  ],
};
