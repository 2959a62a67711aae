/** A whole .docx file. */
import type { TextModel } from "../../../office/text/writer/model/document.ts";
import { isIndex } from "../../../office/text/writer/model/indexes.ts";
import { userValue } from "../../../office/text/writer/model/variables.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { writeProperties } from "../../ooxml/properties.ts";
import { Values } from "../formats/values.ts";
import { type Children, twips, unlessEmpty, valued, w } from "../markup.ts";
import { SectionWriter, writeNoteSettings } from "./sections.ts";
import { DocxTarget, MAIN_PART } from "./target.ts";

const MIRRORED = 3;
/** The notes 0 and 1 are the lines above the others. */
const SEPARATORS = ["separator", "continuationSeparator"];

function writeSeparators(kind: string): XmlElement[] {
  return SEPARATORS.map((type, id) => w(kind, { type, id }, [w("p", {}, [w("r", {}, [w(type)])])]));
}

function writeSettings({ model, listed }: DocxTarget, hasEvenPages: boolean): Children {
  const variables = [...model.masters.values()].filter(({ kind }) => kind === "User");
  const separators = (kind: string): Children =>
    listed[kind === "footnote" ? "footnotes" : "endnotes"].length > 0 ? SEPARATORS.map((_, id) => w(kind, { id })) : [];
  const mode = { name: "compatibilityMode", uri: "http://schemas.microsoft.com/office/word", val: 15 };
  return [
    model.pageStyles.styles[0]!.lookUp("PageStyleLayout") === MIRRORED && w("mirrorMargins"),
    model.recordsChanges && w("trackRevisions"),
    valued("defaultTabStop", twips(Values.ofStyle(model.paragraphStyles.styles[0]!).number("TabStopDistance"))),
    hasEvenPages && w("evenAndOddHeaders"),
    ...writeNoteSettings(model, separators),
    w("compat", {}, [w("compatSetting", mode)]),
    unlessEmpty(
      "docVars",
      {},
      variables.map((master) => w("docVar", { name: master.name, val: userValue(model, master) })),
    ),
  ];
}

export function writeDocx(model: TextModel, isTemplate: boolean): { bytes: Uint8Array; lost: ReadonlySet<string> } {
  const target = new DocxTarget(model);
  const { builder, listed, lost } = target;
  const sections = new SectionWriter(target);
  builder.link("", "officeDocument", MAIN_PART);
  target.addRoot(MAIN_PART, `${isTemplate ? "template" : "document"}.main`, "document", [
    w("body", {}, sections.write()),
  ]);
  for (const kind of ["footnote", "endnote"] as const) {
    const notes = listed[`${kind}s`];
    if (notes.length > 0) target.addPart(`${kind}s`, [...writeSeparators(kind), ...notes]);
  }
  if (listed.comments.length > 0) target.addPart("comments", listed.comments);
  target.addPart("styles", target.styles.finish());
  const numbering = target.numbering.finish();
  if (numbering.length > 0) target.addPart("numbering", numbering);
  target.addPart("settings", writeSettings(target, sections.hasEvenPages));
  writeProperties(builder, model.metadata);
  if (model.sections().some((section) => isIndex(section) && section.element!.name !== "text:table-of-content")) {
    lost.add("indexes other than tables of contents (their text stays)");
  }
  if ([...model.kept.files.keys()].some((path) => /^(Basic|Scripts)\//.test(path))) lost.add("macros");
  return { bytes: builder.finish(), lost };
}
