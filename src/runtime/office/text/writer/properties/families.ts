/** Writer's style families. */
import { once, requireInstance, type UnoObject } from "../../../../uno/kit.ts";
import type { StyleObject } from "../../../document/api/style.ts";
import type { StyleFamilyDefinition } from "../../../document/model/styles.ts";
import { pageProperties } from "../../../document/page-properties.ts";
import { NumberingRules } from "../../api/numbering-rules.ts";
import { FORMAT_SERVICES } from "../../api/selection.ts";
import { BOOLEAN, LENGTH } from "../../properties/codecs.ts";
import {
  type FormatProperty,
  type FormatTable,
  inGroup,
  mapRows,
  row,
  withDefaults,
} from "../../properties/definition.ts";
import type { TextDocument } from "../api/document.ts";
import { listStyleOf } from "../model/lists.ts";
import { type Area, removeRegions, shownRegion, type Side } from "../model/pages.ts";
import { columnProperties, fillProperties } from "./common.ts";
import { frameProperties } from "./frame.ts";
import { writerCharacterProperties, writerParagraphProperties } from "./text.ts";

const documentOf = (owner: UnoObject): TextDocument => (owner as StyleObject).document as TextDocument;

function regionText(area: Area, side: Side): FormatProperty {
  return {
    type: "any",
    get: (owner) => {
      const { model, context } = documentOf(owner);
      const body = shownRegion(model, (owner as StyleObject).style, area, side);
      return body && context.textOf(body);
    },
  };
}

function regionProperties(area: Area): FormatTable {
  const isOn = `${area}IsOn`;
  return {
    [isOn]: {
      type: "boolean",
      get: (owner) => (owner as StyleObject).style.values.get(isOn) === true,
      set: (owner, value) => {
        const object = owner as StyleObject;
        object.change(() => object.style.values.set(isOn, value));
        if (!value) removeRegions(object.style, area);
      },
    },
    [`${area}Text`]: regionText(area, ""),
    [`${area}TextRight`]: regionText(area, ""),
    [`${area}TextLeft`]: regionText(area, "-left"),
    [`${area}TextFirst`]: regionText(area, "-first"),
    [`${area}DynamicSpacing`]: { ...row("boolean", "style:dynamic-spacing", BOOLEAN), group: area.toLowerCase() },
  };
}

function writerPageProperties(): FormatTable {
  const regions = { HeaderHeight: 499, FooterHeight: 499, HeaderBodyDistance: 0, FooterBodyDistance: 0 };
  return {
    ...withDefaults(pageProperties(), regions),
    ...inGroup("page-layout", {
      ...columnProperties(),
      ...fillProperties("BackColor"),
      FootnoteHeight: row("long", "style:footnote-max-height", LENGTH),
      GutterMargin: row("long", "loext:margin-gutter", LENGTH),
    }),
    ...regionProperties("Header"),
    ...regionProperties("Footer"),
    FirstIsShared: { type: "boolean", default: true },
  };
}

const NUMBERING_RULES: FormatProperty = {
  type: "container.XIndexReplace",
  get: (owner) => new NumberingRules(listStyleOf((owner as StyleObject).style).copy()),
  set: (owner, rules) => {
    const object = owner as StyleObject;
    const { levels } = requireInstance(rules, NumberingRules, "numbering rules").style;
    object.change(() => (listStyleOf(object.style).levels = [...levels]));
  },
};

export const styleFamilies = /* @__PURE__ */ once(
  () =>
    ({
      character: {
        name: "CharacterStyles",
        odfFamily: "text",
        properties: writerCharacterProperties(),
        services: ["style.CharacterStyle", ...FORMAT_SERVICES.slice(0, 3)],
      },
      paragraph: {
        name: "ParagraphStyles",
        odfFamily: "paragraph",
        properties: writerParagraphProperties(),
        services: ["style.ParagraphStyle", ...FORMAT_SERVICES.slice(3)],
      },
      page: {
        name: "PageStyles",
        odfFamily: "master-page",
        properties: writerPageProperties(),
        services: ["style.PageStyle", "style.PageProperties"],
      },
      frame: {
        name: "FrameStyles",
        odfFamily: "graphic",
        properties: mapRows(frameProperties(), (definition) => ({ ...definition, group: "graphic" })),
        services: ["style.FrameStyle"],
      },
      list: {
        name: "NumberingStyles",
        properties: { NumberingRules: NUMBERING_RULES },
        services: ["style.NumberingStyle"],
      },
      table: { name: "TableStyles", properties: {}, services: [] },
      cell: { name: "CellStyles", properties: {}, services: [] },
    }) satisfies Record<string, StyleFamilyDefinition>,
);
