/** Writer's style families. */
import { element } from "../../../../package/xml.ts";
import { once, requireInstance, type UnoObject } from "../../../../uno/kit.ts";
import type { StyleObject } from "../../../document/api/style.ts";
import type { Style, StyleFamilyDefinition } from "../../../document/model/styles.ts";
import { pageProperties } from "../../../document/page-properties.ts";
import { NumberingRules } from "../../api/numbering-rules.ts";
import { FORMAT_SERVICES } from "../../api/selection.ts";
import { NO_FORMAT, type Value } from "../../model/format.ts";
import { BOOLEAN, choice, COLOR, LENGTH, NUMBER } from "../../properties/codecs.ts";
import {
  type Codec,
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
import { columnProperties } from "./common.ts";
import { replacingFill, writerFillProperties } from "./fill.ts";
import { frameProperties } from "./frame.ts";
import { footnoteLineProperties } from "./notes.ts";
import { defaultOnlyProperties, filledParagraphProperties, writerCharacterProperties } from "./text.ts";
import { UNBUILT } from "./unbuilt.ts";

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

function pageFillProperties(prefix: "" | Area, shared: FormatTable): FormatTable {
  const [group, back] = [prefix.toLowerCase() || "page-layout", `${prefix}Back`];
  const rows = writerFillProperties(prefix, back, group);
  // An older file states a picture only in the way that Calc still does.
  const orOlder = (name: string): FormatTable => ({
    [name]: { ...rows[name]!, get: (style) => rows[name]!.get!(style) || shared[name]!.get!(style) },
  });
  return inGroup(group, {
    ...rows,
    ...orOlder(`${back}Graphic`),
    ...orOlder(`${back}GraphicLocation`),
    [`${back}Color`]: replacingFill(shared[`${back}Color`]!, prefix),
  });
}

function writerPageProperties(): FormatTable {
  const shared = pageProperties();
  const regions = { HeaderHeight: 499, FooterHeight: 499, HeaderBodyDistance: 0, FooterBodyDistance: 0 };
  return {
    ...withDefaults(shared, regions),
    ...pageFillProperties("", shared),
    ...pageFillProperties("Header", shared),
    ...pageFillProperties("Footer", shared),
    ...inGroup("page-layout", {
      ...columnProperties(),
      ...footnoteLineProperties(),
      FootnoteHeight: row("long", "style:footnote-max-height", LENGTH),
      RtlGutter: row("boolean", "style:rtl-gutter", BOOLEAN),
      GridMode: row("short", "style:layout-grid-mode", choice({ none: 0, line: 1, both: 2 })),
      GridLines: row("short", "style:layout-grid-lines", NUMBER, 20),
      GridColor: row("long", "style:layout-grid-color", COLOR, 0xc0c0c0),
      GridBaseHeight: row("long", "style:layout-grid-base-height", LENGTH, 706),
      GridBaseWidth: row("long", "style:layout-grid-base-width", LENGTH, 706),
      GridRubyHeight: row("long", "style:layout-grid-ruby-height", LENGTH, 353),
      GridSnapToChars: row("boolean", "style:layout-grid-snap-to", BOOLEAN, true),
      RubyBelow: row("boolean", "style:layout-grid-ruby-below", BOOLEAN),
      GridDisplay: row("boolean", "style:layout-grid-display", BOOLEAN, true),
      GridPrint: row("boolean", "style:layout-grid-print", BOOLEAN, true),
      GutterMargin: row("long", "loext:margin-gutter", LENGTH),
    }),
    ...regionProperties("Header"),
    ...regionProperties("Footer"),
    FirstIsShared: { type: "boolean", default: true },
  };
}

/** `com.sun.star.style.ParagraphStyleCategory`, by `style:class`. */
const CATEGORIES = ["text", "chapter", "list", "index", "extra", "html"];
const BUILT_IN_CATEGORIES = [
  /^(Standard|Heading|Text body|First line|Hanging|Salutation|Signature|List Indent|Marginalia)/,
  /^(Title|Subtitle|Appendix)$/,
  /^(Numbering \d|List \d|List$)/,
  /index|^Contents|^Bibliography/i,
  /^(?!Quotations|Preformatted|Horizontal|List )/,
  /^/,
];

/** What a style's own element states. */
function styleAttribute(type: string, attribute: string, codec: Codec, usual: (style: Style) => Value): FormatProperty {
  return {
    type,
    get: (owner) =>
      codec.read((owner as StyleObject).style.foreign ?? element(""), attribute) ?? usual((owner as StyleObject).style),
    set: (owner, value) => {
      const object = owner as StyleObject;
      object.change(() => codec.write((object.style.foreign ??= element("style:style")), attribute, value, NO_FORMAT));
    },
  };
}

function paragraphStyleProperties(): FormatTable {
  const categories = choice(Object.fromEntries(CATEGORIES.map((name, index) => [name, index])));
  return {
    Category: styleAttribute("short", "style:class", categories, ({ isUserDefined, name }) =>
      isUserDefined ? -1 : BUILT_IN_CATEGORIES.findIndex((names) => names.test(name)),
    ),
    IsAutoUpdate: styleAttribute("boolean", "style:auto-update", BOOLEAN, () => false),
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

/** Most macros never ask a style for a property, so its table is made when one does. */
function family(facts: Omit<StyleFamilyDefinition, "properties">, tableOf: () => FormatTable): StyleFamilyDefinition {
  const table = once(tableOf);
  return {
    ...facts,
    get properties() {
      return table();
    },
  };
}

export const styleFamilies = /* @__PURE__ */ once(() => ({
  character: family(
    {
      name: "CharacterStyles",
      unbuilt: UNBUILT.characterStyle,
      odfFamily: "text",
      services: ["style.CharacterStyle", ...FORMAT_SERVICES.slice(0, 3)],
    },
    writerCharacterProperties,
  ),
  paragraph: family(
    {
      name: "ParagraphStyles",
      unbuilt: UNBUILT.paragraphStyle,
      odfFamily: "paragraph",
      services: ["style.ParagraphStyle", ...FORMAT_SERVICES.slice(3)],
    },
    () => ({ ...filledParagraphProperties(), ...defaultOnlyProperties(), ...paragraphStyleProperties() }),
  ),
  page: family(
    {
      name: "PageStyles",
      unbuilt: UNBUILT.pageStyle,
      odfFamily: "master-page",
      services: ["style.PageStyle", "style.PageProperties"],
    },
    writerPageProperties,
  ),
  frame: family(
    { name: "FrameStyles", unbuilt: UNBUILT.frameStyle, odfFamily: "graphic", services: ["style.FrameStyle"] },
    () => mapRows(frameProperties(), (definition) => ({ ...definition, group: "graphic" })),
  ),
  list: {
    name: "NumberingStyles",
    properties: { NumberingRules: NUMBERING_RULES },
    services: ["style.NumberingStyle"],
  },
  table: { name: "TableStyles", properties: {}, services: [] },
  cell: { name: "CellStyles", properties: {}, services: [] },
}));
