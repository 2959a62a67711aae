/** Reads `office:forms`. What the models have no place for stays in each part's `$kept`. */
import { GraphicObject } from "../../../office/document/api/graphic.ts";
import type { Shape, ShapeList } from "../../../office/drawing/model/shape.ts";
import { columnClass, formControlClass } from "../../../office/form/classes.ts";
import { type Container, isContainer, partsWithin } from "../../../office/form/container.ts";
import { type FormControl, isFormControl } from "../../../office/form/control.ts";
import { Form } from "../../../office/form/form.ts";
import { formsOn } from "../../../office/form/forms.ts";
import { COLUMN_KINDS, type FormKind, kindOfService } from "../../../office/form/kinds.ts";
import { type FormPart, NOTHING_KEPT, quietly } from "../../../office/form/part.ts";
import type { TextField } from "../../../office/form/rich-text.ts";
import type { SpreadsheetDocument } from "../../../office/sheet/api/document.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { drawnTextProperties, stringOfBody } from "../../../office/text/shared.ts";
import { entryOf } from "../../../package/entry-of.ts";
import { childElements, element, textContent, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import type { OdfReader } from "../common/index.ts";
import { TextReader } from "../text/text-reader.ts";
import { attributesOf, ELEMENTS, IMAGE_ALIGNMENTS, IMAGE_SIDES } from "./attributes.ts";
import { readEvent } from "./events.ts";
import { hasRelativeAddress, linkCells, namesCells, resolveAddresses } from "./links.ts";
import { readColumnLook, readLook } from "./look.ts";
import { readProperty } from "./properties.ts";

const OTHER_ELEMENTS: Readonly<Record<string, FormKind>> = {
  "form:textarea": "TextField",
  "form:password": "TextField",
  "form:number": "NumericField",
};

const controlsById = (reader: OdfReader): Map<string, FormControl> =>
  reader.inScope(controlsById, () => new Map<string, FormControl>());
const idOf = (attributes: XmlAttributes): string | undefined => attributes["xml:id"] ?? attributes["form:id"];

function kindOf({ name, attributes }: XmlElement): FormKind | "Form" | undefined {
  if (name === "form:form") return "Form";
  if (!name.startsWith("form:")) return undefined;
  const service = attributes["form:control-implementation"]?.replace(/^\w+:/, "");
  if (service !== undefined) return kindOfService(service);
  if (name === "form:generic-control") return undefined;
  return entryOf(OTHER_ELEMENTS, name) ?? (Object.keys(ELEMENTS) as FormKind[]).find((kind) => ELEMENTS[kind] === name);
}

/** Takes those that it understands out of `attributes`. */
function readAttributes(part: FormPart, attributes: XmlAttributes): void {
  for (const { name, property, form, implied } of attributesOf(part)) {
    const value = name in attributes ? form.read(attributes[name]!) : implied;
    if (value !== undefined) part.$store(property, value);
    delete attributes[name];
  }
  for (const name of ["xml:id", "form:id", "form:control-implementation", "xlink:type"]) delete attributes[name];
}

function readPicture(control: FormControl, source: XmlElement, attributes: XmlAttributes, reader: OdfReader): void {
  const side = IMAGE_SIDES.indexOf(attributes["form:image-position"] ?? "");
  if (side >= 0 && control.$hasProperty("ImagePosition")) {
    const along = IMAGE_ALIGNMENTS.indexOf(attributes["form:image-align"] ?? "center");
    control.$store("ImagePosition", Math.min(3 * side + Math.max(along, 0), 12));
    delete attributes["form:image-position"];
    delete attributes["form:image-align"];
  }
  if (!control.$hasProperty("Graphic")) return;
  const graphic = reader.graphic({ ...source, attributes: { "xlink:href": attributes["form:image-data"] ?? "" } });
  delete attributes["form:image-data"];
  if (graphic?.link !== undefined) control.$store("ImageURL", graphic.link);
  else if (graphic) control.$store("Graphic", new GraphicObject(graphic));
}

function readEntries(list: FormControl, entries: readonly XmlElement[]): void {
  const all = (name: string): string[] => {
    const last = entries.findLastIndex(({ attributes }) => name in attributes);
    return entries.slice(0, last + 1).map(({ attributes }) => attributes[name] ?? "");
  };
  const marked = (name: string): number[] =>
    entries.flatMap(({ attributes }, at) => (attributes[name] === "true" ? [at] : []));
  const labels = all("form:label");
  list.$store("StringItemList", labels.length > 0 ? labels : entries.map(textContent).filter(Boolean));
  if (list.$formKind !== "ListBox") return;
  if (all("form:value").length > 0) list.$store("ListSource", all("form:value"));
  list.$store("DefaultSelection", marked("form:selected"));
  list.$store("SelectedItems", marked("form:current-selected"));
}

function readRichText(field: TextField, paragraphs: readonly XmlElement[], reader: OdfReader): void {
  if (paragraphs.length === 0) return;
  field.$body = new TextReader(reader.styles(drawnTextProperties)).readBody(paragraphs);
  field.$store("Text", stringOfBody(field.$body));
  field.$store("RichText", true);
}

function readControl(control: FormControl, source: XmlElement, reader: OdfReader): void {
  const { id, attributes } = control.$kept;
  if (id !== undefined) controlsById(reader).set(id, control);
  if (source.name === "form:textarea") control.$store("MultiLine", true);
  if (source.name === "form:password" && !control.$number("EchoChar")) control.$store("EchoChar", "*".charCodeAt(0));
  if (control.$formKind === "TextField") readRichText(control as TextField, childElements(source, "text:p"), reader);
  if (control.$formKind === "FormattedField" && !control.$flag("TreatAsNumber")) {
    control.$store("EffectiveDefault", source.attributes["form:value"]);
    control.$store("EffectiveValue", source.attributes["form:current-value"]);
  }
  readPicture(control, source, attributes, reader);
  const entries = childElements(source).filter(({ name }) => name === "form:option" || name === "form:item");
  if (entries.length > 0 && control.$hasProperty("StringItemList")) readEntries(control, entries);
}

/** False for a child that is to be kept. */
function readChild(part: FormPart, child: XmlElement, reader: OdfReader): boolean {
  if (/^(form:(properties|option|item)|office:(event-listeners|binary-data))$/.test(child.name)) return true;
  if (child.name === "text:p" && part.$formKind === "TextField") return true;
  if (child.name !== "form:connection-resource" || !(part instanceof Form))
    return isContainer(part) && readElement(child, part, reader);
  const address = child.attributes["xlink:href"] ?? "";
  part.$store(/^(sdbc|jdbc):/.test(address) ? "URL" : "DataSourceName", address);
  return true;
}

function readPart(part: FormPart, source: XmlElement, reader: OdfReader): void {
  const attributes = { ...source.attributes };
  const within = (name: string): XmlElement[] => childElements(source, name).flatMap((list) => childElements(list));
  const listeners = within("office:event-listeners");
  readAttributes(part, attributes);
  part.$kept = {
    id: idOf(source.attributes),
    attributes,
    properties: within("form:properties").filter((property) => !readProperty(property, part)),
    events: listeners.filter((listener) => !readEvent(listener)),
    children: childElements(source).filter((child) => !readChild(part, child, reader)),
  };
  if (isFormControl(part)) readControl(part, source, reader);
  part.$events = listeners.flatMap((listener) => readEvent(listener) ?? []);
}

/** A column's element holds that of a control, and has its name, its label and its kind. */
function readColumn(source: XmlElement, reader: OdfReader): FormPart | undefined {
  const [inner] = childElements(source);
  const { "form:text-style-name": styleName, ...outer } = source.attributes;
  const whole = inner && element(inner.name, { ...inner.attributes, ...outer }, inner.children);
  const kind = COLUMN_KINDS.find((known) => whole && known === kindOf(whole));
  if (!kind) return undefined;
  const column = new (columnClass(kind))();
  readPart(column, whole!, reader);
  readColumnLook(column, styleName, reader);
  return column;
}

function readElement(source: XmlElement, parent: Container, reader: OdfReader): boolean {
  const kind = source.name === "form:column" ? undefined : kindOf(source);
  let part: FormPart | undefined = kind && (kind === "Form" ? new Form() : new (formControlClass(kind))());
  if (part) readPart(part, source, reader);
  else if (source.name === "form:column") part = readColumn(source, reader);
  if (!part || parent.$refusal(part)) return false;
  parent.$append(part);
  return true;
}

function linkLabels(label: FormPart, reader: OdfReader): void {
  for (const id of label.$kept.attributes["form:for"]?.split(/[,\s]+/) ?? []) {
    const control = controlsById(reader).get(id);
    if (control?.$hasProperty("LabelControl")) control.$store("LabelControl", label);
  }
  delete label.$kept.attributes["form:for"];
}

function* idsWithin(source: XmlElement): Generator<string> {
  yield idOf(source.attributes) ?? "";
  for (const child of childElements(source)) yield* idsWithin(child);
}

export function readForms(source: XmlElement, page: ShapeList, reader: OdfReader): void {
  const forms = formsOn(reader.model, page);
  const { settings } = forms;
  const { "form:apply-design-mode": design, "form:automatic-focus": focus, ...attributes } = source.attributes;
  settings.flags = { ApplyFormDesignMode: design !== "false", AutomaticControlFocus: focus === "true" };
  for (const id of idsWithin(source)) settings.takenIds.add(id);
  const children = quietly(() => childElements(source).filter((child) => !readElement(child, forms, reader)));
  forms.$kept = { ...NOTHING_KEPT, attributes, children };
  for (const part of partsWithin(forms)) {
    linkLabels(part, reader);
    if (hasRelativeAddress(part)) settings.unfinished.push((document) => resolveAddresses(part, document));
    if (!isFormControl(part) || !namesCells(part)) continue;
    settings.unfinished.push((document) => {
      if (document.kind === "scalc") linkCells(part, page.owner as Sheet, document as SpreadsheetDocument);
    });
  }
}

export function readControlShape(shape: Shape, reader: OdfReader, { attributes }: XmlElement): void {
  const control = controlsById(reader).get(attributes["draw:control"] ?? "");
  if (!control) return;
  delete shape.foreign.attributes["draw:control"];
  shape.embedded = control;
  control.$shape ??= shape;
  quietly(() => readLook(control, shape, attributes["draw:style-name"], reader));
}
