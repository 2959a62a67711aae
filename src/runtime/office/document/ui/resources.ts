/** The addresses of menus and bars, and what is known of those that come with the office. */
import { any, illegalArgument, propertyValues, type UnoValue } from "../../../uno/kit.ts";
import type { KindName } from "../kinds.ts";
import { type Item, Items } from "./items.ts";

export const RESOURCE_PREFIX = "private:resource/";
/** In the order of `ui.UIElementType`, from 1. */
const TYPES = ["menubar", "popupmenu", "toolbar", "statusbar", "floater", "progressbar", "toolpanel"];

const findType = (url: string): number => TYPES.indexOf(/^private:resource\/(\w+)\/[^/\\]+$/.exec(url)?.[1] ?? "") + 1;

export const isResource = (url: string): boolean => findType(url) > 0;

export function typeOfResource(url: string): number {
  return findType(url) || illegalArgument(`"${url}" is no address such as ${RESOURCE_PREFIX}toolbar/custom_mine.`);
}

export function menuItem(CommandURL: string, Label: string, submenu: UnoValue, style = 0): Item {
  const numbers = { Style: any("short", style), Type: any("short", 0) };
  return propertyValues({ CommandURL, HelpURL: "", ItemDescriptorContainer: submenu, Label, ...numbers });
}

/** Those between Insert and Tools. */
const OWN_MENUS: Readonly<Record<KindName, readonly string[]>> = {
  swriter: ["Format", "FormatStyles", "Table", "FormatForm"],
  scalc: ["Format", "FormatStyles", "Sheet", "Data"],
  sdraw: ["Format", "Page", "Shape"],
  simpress: ["Format", "Slide", "SlideShow"],
  sdatabase: [],
};

const COMMON_TOOLBARS = "standardbar toolbar textobjectbar findbar formcontrols formdesign fullscreenbar insertbar";
const TOOLBARS: Readonly<Record<KindName, string>> = {
  swriter: `${COMMON_TOOLBARS} drawbar tableobjectbar numobjectbar frameobjectbar formsnavigationbar mailmerge changes`,
  scalc: `${COMMON_TOOLBARS} drawbar formatobjectbar formsnavigationbar previewbar`,
  sdraw: `${COMMON_TOOLBARS} drawingobjectbar optionsbar tableobjectbar zoombar`,
  simpress: `${COMMON_TOOLBARS} drawingobjectbar optionsbar tableobjectbar zoombar commontaskbar`,
  sdatabase: "toolbar queryobjectbar tableobjectbar reportobjectbar formobjectbar",
};

const FORMAT_BARS: Partial<Record<KindName, string>> = { swriter: "textobjectbar", scalc: "formatobjectbar" };

const incomplete = (items: Item[] = []): Items => Object.assign(new Items(items), { isIncomplete: true });

export function officeResources(kind: KindName): Map<string, Items> {
  const middle = ["Edit", "View", "Insert", ...OWN_MENUS[kind], "Tools"].map((name) => `${name}Menu`);
  const menus = ["PickList", ...middle, "WindowList", "HelpMenu"];
  const bars = ["statusbar/statusbar", ...TOOLBARS[kind].split(" ").map((name) => `toolbar/${name}`)];
  return new Map([
    [`${RESOURCE_PREFIX}menubar/menubar`, incomplete(menus.map((name) => menuItem(`.uno:${name}`, "", incomplete())))],
    ...bars.map((name) => [RESOURCE_PREFIX + name, incomplete()] as const),
  ]);
}

/** Those that a new window shows. */
export function initialResources(kind: KindName): string[] {
  const toolbars = ["standardbar", FORMAT_BARS[kind] ?? "toolbar"].map((name) => `toolbar/${name}`);
  return [...toolbars, "menubar/menubar", "statusbar/statusbar"].map((name) => RESOURCE_PREFIX + name);
}
