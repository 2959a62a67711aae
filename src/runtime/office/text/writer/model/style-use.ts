/** Formats name their styles, so the text has to follow when a style is renamed or removed. */
import type { Style, StyleFamily } from "../../../document/model/styles.ts";
import { type Format, withValue } from "../../model/format.ts";
import { paragraphsOf } from "../../model/navigation.ts";
import type { Paragraph } from "../../model/paragraph.ts";
import { adoptRegions } from "./copying.ts";
import type { TextModel } from "./document.ts";
import { listItemOf, listStyleOf } from "./lists.ts";
import { paginate } from "./pages.ts";

function allParagraphs(model: TextModel): Paragraph[] {
  return model.bodies().flatMap((body) => [...paragraphsOf(body)]);
}

function changeEveryFormat(model: TextModel, change: (format: Format) => Format): void {
  for (const item of [...model.frames.items, ...model.tables.items]) item.format = change(item.format);
  for (const style of model.paragraphStyles.styles) style.values = new Map(change(style.values));
  for (const paragraph of allParagraphs(model)) {
    paragraph.format = change(paragraph.format);
    const runs = paragraph.runs.map((run) => ({ ...run, format: change(run.format) }));
    paragraph.splice(0, paragraph.length, runs);
  }
}

function follow(model: TextModel, key: string, style: Style, oldName: string): void {
  if (style.family && style.name === oldName) return;
  const name = style.current?.name;
  changeEveryFormat(model, (format) => (format.get(key) === oldName ? withValue(format, key, name) : format));
}

function watch(model: TextModel, family: StyleFamily, key: string, inUse: () => Iterable<unknown>): void {
  family.onChange = (style, oldName) => follow(model, key, style, oldName);
  family.isInUse = (style) => [...new Set(inUse())].some((name) => family.find(String(name))?.inheritsFrom(style));
}

export function watchStyles(model: TextModel): void {
  const paragraphs = (): Paragraph[] => allParagraphs(model);
  watch(model, model.paragraphStyles, "ParaStyleName", () => paragraphs().map((one) => model.styleOf(one).name));
  watch(model, model.characterStyles, "CharStyleName", () =>
    paragraphs().flatMap(({ runs }) => runs.map(({ format }) => format.get("CharStyleName"))),
  );
  watch(model, model.frameStyles, "FrameStyleName", () =>
    Array.from(model.frames.items, ({ format }) => format.get("FrameStyleName")),
  );
  watch(model, model.pageStyles, "PageDescName", () => model.derived(paginate).pages.map(({ style }) => style.name));
  watch(model, model.listStyles, "NumberingStyleName", () =>
    paragraphs().map((one) => listItemOf(model, one)?.style.name),
  );
  model.pageStyles.onChange = (style, oldName) => {
    follow(model, "PageDescName", style, oldName);
    adoptRegions(model, style);
  };
  model.listStyles.onChange = (style, oldName) => {
    const list = listStyleOf(style);
    follow(model, "NumberingStyleName", style, oldName);
    if (style.family) return;
    changeEveryFormat(model, (format) =>
      format.get("NumberingRules") === list ? withValue(format, "NumberingRules", undefined) : format,
    );
  };
}
