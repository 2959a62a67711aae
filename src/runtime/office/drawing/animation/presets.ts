/** The animation that LibreOffice makes for each `presentation.AnimationEffect`. */
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";

export interface Preset {
  /** The effects that stand for it. The first is the one that it reads back as. */
  readonly effects: readonly number[];
  /** Such as `ooo-entrance-wipe`. */
  readonly id: string;
  readonly subtype: string | undefined;
  /** The type and subtype of its SMIL transition, and `reverse`. */
  readonly transition: readonly string[];
}

/** Effects; the preset and its subtype; the transition. */
const PRESETS = `
1; wipe from-left; barWipe leftToRight
2; wipe from-bottom; barWipe topToBottom reverse
3; wipe from-right; barWipe leftToRight reverse
4; wipe from-top; barWipe topToBottom
5; box in; irisWipe rectangle reverse
6; box out; irisWipe rectangle
7 40; fly-in from-left
8 41; fly-in from-top
9 42; fly-in from-right
10 43; fly-in from-bottom
11; venetian-blinds horizontal; blindsWipe vertical
12; venetian-blinds vertical; blindsWipe horizontal
13; wheel 1; pinWheelWipe oneBlade
14; clock-wipe counter-clockwise; clockWipe clockwiseTwelve reverse
15; diagonal-squares right-to-bottom; waterfallWipe horizontalRight
16; diagonal-squares left-to-bottom; waterfallWipe horizontalLeft
17; diagonal-squares right-to-top; waterfallWipe horizontalLeft reverse
18; diagonal-squares left-to-top; waterfallWipe horizontalRight reverse
19; split horizontal-in; barnDoorWipe horizontal reverse
20; split vertical-in; barnDoorWipe vertical reverse
21; split horizontal-out; barnDoorWipe horizontal
22; split vertical-out; barnDoorWipe vertical
28; spiral-wipe from-top-left-clockwise; spiralWipe topLeftClockwise
29; spiral-wipe from-top-right-counter-clockwise; spiralWipe topRightCounterClockwise
30; spiral-wipe from-center-clockwise; spiralWipe topLeftClockwise reverse
31; spiral-wipe from-center-counter-clockwise; spiralWipe topRightCounterClockwise reverse
32; dissolve-in; dissolve
33; snake-wipe from-top-left-vertical; snakeWipe topLeftVertical
34; snake-wipe from-top-left-horizontal; snakeWipe topLeftHorizontal
35; snake-wipe from-bottom-right-vertical; snakeWipe topLeftVertical reverse
36; snake-wipe from-bottom-right-horizontal; snakeWipe topLeftHorizontal reverse
37; random; random
38; random-bars horizontal; randomBarWipe vertical
39; random-bars vertical; randomBarWipe horizontal
48; appear
49; disappear
50 44; fly-in from-top-left
51 45; fly-in from-top-right
52 47; fly-in from-bottom-right
53 46; fly-in from-bottom-left
58 59; peek-in from-left; slideWipe fromLeft
60 61; peek-in from-top; slideWipe fromTop
62 63; peek-in from-right; slideWipe fromRight
64 65; peek-in from-bottom; slideWipe fromBottom
66 67; peek-out from-right; slideWipe fromRight
68 69; peek-out from-bottom; slideWipe fromBottom
70 71; peek-out from-left; slideWipe fromLeft
72 73; peek-out from-top; slideWipe fromTop
74; checkerboard downward; checkerBoardWipe down
75; checkerboard across; checkerBoardWipe across`;

let presets: Preset[] | undefined;

export function allPresets(): Preset[] {
  return (presets ??= PRESETS.trim()
    .split("\n")
    .map((line) => {
      const [effects = [], [name, subtype] = [], transition = []] = line.split("; ").map((part) => part.split(" "));
      const id = `ooo-${name === "disappear" || name === "peek-out" ? "exit" : "entrance"}-${name}`;
      return { effects: effects.map(Number), id, subtype, transition };
    }));
}

function flight(from: string, timing: XmlAttributes): XmlElement[] {
  const axes = [
    ["x", "width", "left", "right"],
    ["y", "height", "top", "bottom"],
  ] as const;
  return axes.map(([axis, extent, before, after]) => {
    const start = from.includes(before) ? `0-${extent}/2` : from.includes(after) ? `1+${extent}/2` : axis;
    const path = { "smil:attributeName": axis, "smil:values": `${start};${axis}`, "smil:keyTimes": "0;1" };
    return element("anim:animate", { ...timing, "smil:fill": "hold", ...path });
  });
}

/** `target` names the shape, or its text. */
export function writePreset({ id, subtype, transition }: Preset, target: XmlAttributes, seconds: number): XmlElement {
  const isExit = id.startsWith("ooo-exit");
  const timing = { ...target, "smil:dur": `${seconds}s` };
  const [type, variant, direction] = transition;
  const filter = {
    ...(variant && { "smil:subtype": variant }),
    ...(direction && { "smil:direction": direction }),
    ...(isExit && { "smil:mode": "out" }),
  };
  const visibility = element("anim:set", {
    ...{ "smil:begin": `${isExit && type ? seconds : 0}s`, "smil:dur": "0.001s", "smil:fill": "hold", ...target },
    ...{ "smil:attributeName": "visibility", "smil:to": isExit ? "hidden" : "visible" },
  });
  const motion = type
    ? [element("anim:transitionFilter", { ...timing, "smil:type": type, ...filter })]
    : subtype
      ? flight(subtype, timing)
      : [];
  const attributes = {
    ...{ "smil:begin": "0s", "smil:fill": "hold", "presentation:node-type": "on-click" },
    ...{ "presentation:preset-class": isExit ? "exit" : "entrance", "presentation:preset-id": id },
    ...(subtype && { "presentation:preset-sub-type": subtype }),
  };
  return element("anim:par", attributes, [visibility, ...motion]);
}
