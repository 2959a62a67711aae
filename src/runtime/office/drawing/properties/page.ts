/** What pages keep in their `drawing-page` style and their page layout, and the settings of a slide show. */
import { seconds } from "../../../filters/odf/common/dates.ts";
import { constant, type UnoObject } from "../../../uno/kit.ts";
import { attributeCodec, BOOLEAN, COLOR, flag, LENGTH, listed } from "../../text/properties/codecs.ts";
import { type Codec, type FormatProperty, type FormatTable, inGroup, row } from "../../text/properties/definition.ts";
import { fillProperties } from "./fill.ts";

const TRANSITIONS =
  "barWipe boxWipe fourBoxWipe barnDoorWipe diagonalWipe irisWipe ellipseWipe clockWipe pinWheelWipe fanWipe snakeWipe " +
  "spiralWipe pushWipe slideWipe fade randomBarWipe checkerBoardWipe dissolve blindsWipe random zoom miscShapeWipe";
const SUBTYPES =
  "default leftToRight topToBottom topLeft topRight bottomRight bottomLeft cornersIn cornersOut vertical horizontal " +
  "down left up right rectangle diamond circle heart clockwiseTwelve twoBladeVertical fourBlade threeBlade eightBlade " +
  "oneBlade centerTop topLeftClockwise topRightCounterClockwise topLeftHorizontal topLeftVertical fromLeft fromTop " +
  "fromRight fromBottom crossfade fadeToColor fadeFromColor fadeOverColor across combHorizontal combVertical rotateIn " +
  "fromTopLeft fromTopRight fromBottomLeft fromBottomRight";

/** For words that are, but for their case, the names of a group's constants. */
function constants(group: string, list: string): Codec {
  const words = list.split(" ");
  const valueOf = (word: string): number => constant(`${group}.${word.toUpperCase()}`);
  return attributeCodec(
    (word) => (words.includes(word) ? valueOf(word) : undefined),
    (value) => words.find((word) => valueOf(word) === value),
  );
}

/** By `presentation.FadeEffect`: the transition's type and subtype, and `r` where it runs in reverse. */
const EFFECTS =
  "0/0 1/1 1/2 1/1r 1/2r 12/25r 12/25 36/97 36/98 36/99 36/100 35/97 35/98 35/99 35/100 41/13 41/14 23/107 23/107 " +
  "34/95 34/96 34/96r 34/95r 4/14r 4/13r 4/14 4/13 4/13 4/13 4/13 4/13 40/0 40/0 40/0 40/0 40/0 42/0 1/1 1/2 1/1r 1/2r " +
  "38/13 38/14 36/116 36/117 36/119 36/118 36/99r 36/119r 36/100r 36/118r 36/97r 36/116r 36/98r 36/117r 39/19 39/108";

function effectOf(page: UnoObject): number {
  const [type, subtype] = ["TransitionType", "TransitionSubtype"].map((name) => page.$getProperty(name) as number);
  return Math.max(
    EFFECTS.split(" ").indexOf(`${type}/${subtype}${page.$getProperty("TransitionDirection") ? "" : "r"}`),
    0,
  );
}

function setEffect(page: UnoObject, effect: number): void {
  const [type, subtype] = (EFFECTS.split(" ")[effect] ?? "0/0").split("/");
  page.$setProperty("TransitionType", Number(type));
  page.$setProperty("TransitionSubtype", parseInt(subtype!));
  page.$setProperty("TransitionDirection", !subtype!.endsWith("r"));
}

const duration = (): Codec =>
  attributeCodec(
    (text) => seconds.read(text),
    (value) => seconds.write(value),
  );
const shown = (what: string, initial: boolean): FormatProperty =>
  row("boolean", `presentation:${what}`, BOOLEAN, initial);

export function slideProperties(): FormatTable {
  return inGroup("drawing-page", {
    Visible: row("boolean", "presentation:visibility", flag("visible", "hidden"), true),
    Change: row("long", "presentation:transition-type", listed("manual", "automatic", "semi-automatic"), 0),
    HighResDuration: row("double", "presentation:duration", duration(), 1),
    Duration: {
      type: "long",
      get: (page) => Math.round(page.$getProperty("HighResDuration") as number),
      set: (page, value) => page.$setProperty("HighResDuration", value),
    },
    Speed: row("presentation.AnimationSpeed", "presentation:transition-speed", listed("slow", "medium", "fast"), 1),
    TransitionDuration: {
      type: "double",
      get: (page) => 3 - (page.$getProperty("Speed") as number),
      set: (page, time) => page.$setProperty("Speed", Math.max(Math.min(Math.round(3 - (time as number)), 2), 0)),
    },
    TransitionType: row("short", "smil:type", constants("animations.TransitionType", TRANSITIONS), 0),
    TransitionSubtype: row("short", "smil:subtype", constants("animations.TransitionSubType", SUBTYPES), 0),
    TransitionDirection: row("boolean", "smil:direction", flag("forward", "reverse"), true),
    TransitionFadeColor: row("long", "smil:fadeColor", COLOR, 0),
    Effect: {
      type: "presentation.FadeEffect",
      get: effectOf,
      set: (page, effect) => setEffect(page, effect as number),
    },
    IsBackgroundVisible: shown("background-visible", true),
    IsBackgroundObjectsVisible: shown("background-objects-visible", true),
    IsHeaderVisible: shown("display-header", true),
    IsFooterVisible: shown("display-footer", true),
    IsPageNumberVisible: shown("display-page-number", false),
    IsDateTimeVisible: shown("display-date-time", true),
    HeaderText: { type: "string", default: "" },
    FooterText: { type: "string", default: "" },
    DateTimeText: { type: "string", default: "" },
    IsDateTimeFixed: { type: "boolean", default: true },
  });
}

let pageStyle: FormatTable | undefined;

export function pageStyleProperties(): FormatTable {
  const size = row("boolean", "draw:background-size", flag("full", "border"), false);
  return (pageStyle ??= {
    ...slideProperties(),
    ...inGroup("drawing-page", { ...fillProperties(), BackgroundFullSize: size }),
  });
}

export function paperProperties(): FormatTable {
  const length = (odf: string): FormatProperty => row("long", odf, LENGTH);
  return inGroup("page-layout", {
    Width: length("fo:page-width"),
    Height: length("fo:page-height"),
    LeftMargin: length("fo:margin-left"),
    RightMargin: length("fo:margin-right"),
    TopMargin: length("fo:margin-top"),
    BottomMargin: length("fo:margin-bottom"),
    IsLandscape: row("boolean", "style:print-orientation", flag("landscape", "portrait")),
  });
}

/** The attributes of `presentation:settings`. */
export function showProperties(): FormatTable {
  const enabled = flag("enabled", "disabled");
  const optional = attributeCodec(String, (name) => name || undefined);
  return inGroup("show", {
    AllowAnimations: row("boolean", "presentation:animations", enabled, true),
    IsTransitionOnClick: row("boolean", "presentation:transition-on-click", enabled, true),
    IsAlwaysOnTop: shown("stay-on-top", false),
    IsAutomatic: shown("force-manual", false),
    IsEndless: shown("endless", false),
    IsFullScreen: shown("full-screen", true),
    IsMouseVisible: shown("mouse-visible", false),
    IsShowLogo: shown("show-logo", false),
    UsePen: shown("mouse-as-pen", false),
    Pause: row("long", "presentation:pause", duration(), 0),
    FirstPage: row("string", "presentation:start-page", optional, ""),
    CustomShow: row("string", "presentation:show", optional, ""),
  });
}
