/** Writes `office:forms`, and what ties a shape to its control. */
import { GraphicObject } from "../../../office/document/api/graphic.ts";
import type { Shape, ShapeList } from "../../../office/drawing/model/shape.ts";
import { isContainer, partsWithin } from "../../../office/form/container.ts";
import { type FormControl, isFormControl } from "../../../office/form/control.ts";
import { isTransient } from "../../../office/form/form.ts";
import { settingsOf } from "../../../office/form/forms.ts";
import { isColumn } from "../../../office/form/grid.ts";
import { FORM_KINDS } from "../../../office/form/kinds.ts";
import { SourceType } from "../../../office/form/list-sources.ts";
import type { FormList } from "../../../office/form/list.ts";
import { type FormPart, pageOf, quietly } from "../../../office/form/part.ts";
import { settleControl, settleForms } from "../../../office/form/placing.ts";
import type { TextField } from "../../../office/form/rich-text.ts";
import type { Workbook } from "../../../office/sheet/model/workbook.ts";
import { drawnTextProperties } from "../../../office/text/shared.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { isSameValue, withoutType } from "../../../uno/kit.ts";
import type { OdfWriter } from "../common/index.ts";
import { TextWriter } from "../text/text-writer.ts";
import { attributesOf, ELEMENTS, IMAGE_ALIGNMENTS, IMAGE_SIDES } from "./attributes.ts";
import { writeEvents } from "./events.ts";
import { cellAttributes, storedAddress } from "./links.ts";
import { isInStyle, writeColumnLook, writeLook } from "./look.ts";
import { writeProperties } from "./properties.ts";

/** A reader that lacks these takes the widest that it can, and LibreOffice asks for input unless it is told not to. */
const ALWAYS_STATED = /^form:(name|input-required|bound-column|m(in|ax)-value)$/;
const IN_OTHER_ELEMENTS = /^(StringItemList|TypedItemList|SelectedItems|ImagePosition|URL)$/;

const identifiers = /* @__PURE__ */ new WeakMap<OdfWriter, Map<FormPart, string>>();

function idOf(part: FormPart, writer: OdfWriter): string {
  if (!identifiers.has(writer)) identifiers.set(writer, new Map());
  const [known, { takenIds }] = [identifiers.get(writer)!, settingsOf(writer.model)];
  let id = known.get(part) ?? (takenIds.has(part.$kept.id ?? "") ? part.$kept.id : undefined);
  while (id === undefined) {
    const fresh = writer.freshName("control");
    id = takenIds.has(fresh) ? undefined : fresh;
  }
  known.set(part, id);
  return id;
}

const listsOwnValues = (part: FormPart): boolean =>
  part.$formKind === "ListBox" && part.$getProperty("ListSourceType") === SourceType.Values;

/** What a bound control shows is the database's. */
const isOfDatabase = (part: FormPart, property: string): boolean =>
  isFormControl(part) && part.$field !== undefined && property === FORM_KINDS[part.$formKind].value;

function standardAttributes(part: FormPart): XmlAttributes {
  const attributes: XmlAttributes = {};
  for (const { name, property, form, implied } of attributesOf(part)) {
    const value = withoutType(part.$getProperty(property));
    const isPlain = isSameValue(value, implied ?? part.$property(property).default) && !ALWAYS_STATED.test(name);
    const isElsewhere = isOfDatabase(part, property) || (property === "ListSource" && listsOwnValues(part));
    if (value !== undefined && !isPlain && !isElsewhere) attributes[name] = form.write(value);
  }
  if (!attributes["xlink:href"]) return attributes;
  return { ...attributes, "xlink:href": storedAddress(part, attributes["xlink:href"]), "xlink:type": "simple" };
}

function entryElements(list: FormList): XmlElement[] {
  if (list.$isFilled) return [];
  const labels = list.$optional<string[]>("StringItemList")!;
  if (list.$formKind === "ComboBox") return labels.map((label) => element("form:item", { "form:label": label }));
  const values = listsOwnValues(list) ? list.$valueTexts() : [];
  const [preset, current] = [
    list.$optional<number[]>("DefaultSelection")!,
    list.$field ? [] : (list.$content as number[]),
  ];
  return Array.from({ length: Math.max(labels.length, values.length) }, (_, at) =>
    element("form:option", {
      ...(at < labels.length && { "form:label": labels[at]! }),
      ...(at < values.length && { "form:value": values[at]! }),
      ...(preset.includes(at) && { "form:selected": "true" }),
      ...(current.includes(at) && { "form:current-selected": "true" }),
    }),
  );
}

function writePicture(control: FormControl, target: XmlElement, writer: OdfWriter): void {
  const position = control.$optional<number>("ImagePosition");
  if (position !== undefined)
    target.attributes["form:image-position"] = IMAGE_SIDES[Math.floor(position / 3)] ?? "center";
  if (position !== undefined && position < 12)
    target.attributes["form:image-align"] = IMAGE_ALIGNMENTS[position % 3] ?? "center";
  const object = control.$field ? undefined : control.$optional("Graphic");
  if (!(object instanceof GraphicObject)) return;
  const picture = writer.graphic("", object.graphic);
  if (picture.attributes["xlink:href"]) target.attributes["form:image-data"] = picture.attributes["xlink:href"];
  target.children.push(...picture.children);
}

function elementName(control: FormControl): string {
  if (control.$formKind !== "TextField") return ELEMENTS[control.$formKind];
  return control.$number("EchoChar") ? "form:password" : control.$flag("MultiLine") ? "form:textarea" : "form:text";
}

function labelledBy(label: FormControl): FormPart[] {
  const page = /^(FixedText|GroupBox)$/.test(label.$formKind) ? pageOf(label) : undefined;
  return page
    ? [...partsWithin(page)].filter((part) => isFormControl(part) && part.$optional("LabelControl") === label)
    : [];
}

function finishControl(control: FormControl, target: XmlElement, writer: OdfWriter): XmlElement {
  const id = idOf(control, writer);
  const labelled = labelledBy(control).map((part) => idOf(part, writer));
  target.name = elementName(control);
  Object.assign(target.attributes, { "xml:id": id, "form:id": id }, cellAttributes(control, writer.model as Workbook));
  if (labelled.length > 0) target.attributes["form:for"] = labelled.join(",");
  if (target.name === "form:textarea" && control.$flag("RichText"))
    target.children.push(
      ...new TextWriter(writer.styles(drawnTextProperties)).writeBody((control as TextField).$text().body),
    );
  if (control.$hasProperty("StringItemList")) target.children.push(...entryElements(control as FormList));
  writePicture(control, target, writer);
  if (!isColumn(control)) return target;
  const { "form:name": name = "", "form:label": label = "", ...inner } = target.attributes;
  delete inner["form:control-implementation"];
  const outer = { "form:name": name, "form:label": label, "form:control-implementation": `ooo:${control.$formKind}` };
  return element("form:column", { ...outer, ...writeColumnLook(control, writer) }, [{ ...target, attributes: inner }]);
}

/** A registered name is an attribute, and an address an element. */
function finishForm(form: FormPart, target: XmlElement): XmlElement {
  const { "form:datasource": source, ...others } = target.attributes;
  const address =
    source === undefined ? (form.$getProperty("URL") as string) : /^(\w\w+:|\.\.\/)/.test(source) && source;
  if (!address) return target;
  const resource = element("form:connection-resource", { "xlink:href": storedAddress(form, address) });
  return { ...target, attributes: others, children: [resource, ...target.children] };
}

function writePart(part: FormPart, writer: OdfWriter): XmlElement {
  const attributes = {
    ...part.$kept.attributes,
    ...standardAttributes(part),
    "form:control-implementation": `ooo:com.sun.star.form.component.${part.$formKind}`,
  };
  const isElsewhere = (name: string): boolean =>
    IN_OTHER_ELEMENTS.test(name) ||
    attributesOf(part).some(({ property }) => property === name) ||
    (isFormControl(part) ? (part.$shape !== undefined || isColumn(part)) && isInStyle(name) : isTransient(name)) ||
    (name === "DefaultSelection" && !(part as FormList).$isFilled && listsOwnValues(part));
  const target = element("form:form", attributes, [
    ...writeProperties(part, isElsewhere),
    ...writeEvents(part),
    ...(isContainer(part) ? part.$elements.map((inner) => writePart(inner, writer)) : []),
    ...part.$kept.children,
  ]);
  return isFormControl(part) ? finishControl(part, target, writer) : finishForm(part, target);
}

export function writeForms(page: ShapeList, writer: OdfWriter): XmlElement | undefined {
  const { pages, document, flags } = settingsOf(writer.model);
  for (const shape of page.all()) if (shape.kind === "Control") quietly(() => settleControl(shape, true));
  const forms = pages.get(page);
  if (!forms || (!forms.hasElements() && forms.$kept.children.length === 0 && !flags)) return undefined;
  const flag = (name: string): string => String((document ? document.$getProperty(name) : flags?.[name]) === true);
  const attributes = {
    ...forms.$kept.attributes,
    "form:automatic-focus": flag("AutomaticControlFocus"),
    "form:apply-design-mode": flag("ApplyFormDesignMode"),
  };
  const written = settleForms(forms).$elements.map((form) => writePart(form, writer));
  return element("office:forms", attributes, [...forms.$kept.children, ...written]);
}

export function writeControlShape(shape: Shape, target: XmlElement, writer: OdfWriter): void {
  const control = quietly(() => settleControl(shape, true));
  if (!control) return;
  target.attributes["draw:control"] = idOf(control, writer);
  writeLook(control, shape, target, writer);
}
