import type { BuiltNames } from "./index.ts";
import { named } from "./words.ts";

/** The commands whose whole effect is on a screen. */
const SCREEN = `
  Zoom ZoomIn ZoomOut ZoomPlus ZoomMinus ZoomPage ZoomPageWidth ZoomOptimal ZoomSlider Zoom50Percent Zoom75Percent
  Zoom100Percent Zoom150Percent Zoom200Percent FullScreen Sidebar Navigator DesignerDialog StatusBarVisible Menubar
  Ruler ShowRuler GridVisible ControlCodes ViewBounds InputLineVisible Repaint RefreshView LeftPaneImpress LeftPaneDraw
  SpellOnline DiaMode NormalMultiPaneGUI DrawingMode OutlineMode SlideSorterMultiPaneGUI
`;
export const SCREEN_COMMANDS = /* @__PURE__ */ named("", SCREEN);

const COMMANDS = `
  Open AddDirect EditDoc Reload Save SaveAs SaveACopy SaveAll ExportTo Print PrintDefault Undo Redo CloseDoc CloseWin Quit
`;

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
  commands: /* @__PURE__ */ named(".uno:", COMMANDS + SCREEN),
};
