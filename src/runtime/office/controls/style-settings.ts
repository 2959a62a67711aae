import { type Fields, type UnoDescription, UnoObject } from "../../uno/kit.ts";

/** The names of the colours, without `Color`, of LibreOffice's plain light theme. */
const THEME: readonly (readonly [color: number, names: string])[] = [
  [0x000000, "ButtonRolloverText ButtonText DialogText FieldRolloverText FieldText GroupText HelpText LabelText"],
  [0x000000, "MenuBarText MenuText Mono RadioCheckText WindowText"],
  [0xffffff, "ActiveTab ActiveText Field HighlightText Light MenuHighlightText Window"],
  [0xefefef, "Dialog Face MenuBar MenuBorder Menu Workspace"],
  [0xc0c0c0, "ActiveBorder DeactiveBorder DeactiveText InactiveTab"],
  [0x808080, "Deactive Disable"],
  [0x000080, "Highlight MenuHighlight"],
  [0x2020a0, "Active"],
  [0xd7d7d7, "Checked"],
  [0x8b8b8b, "DarkShadow"],
  [0xf9f9f9, "FaceGradient"],
  [0xffffe0, "Help"],
  [0xd8d8d8, "Separator"],
  [0xafafaf, "Shadow"],
];

/** Macros read it to match their own colours to the theme. */
export class StyleSettings extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XStyleSettings"] };
  HighContrastMode = false;

  constructor() {
    super();
    for (const [color, names] of THEME)
      for (const name of names.split(" ")) (this as unknown as Fields)[`${name}Color`] = color;
  }
}
