/** What macros ask of the configuration of types and filters. Only the filters that are built are listed. */
import { currentFiles } from "../../../host/current-files.ts";
import { readWholeFile } from "../../../host/file-operations.ts";
import {
  any,
  byName,
  NameAccess,
  type NamedValue,
  type Out,
  propertyValue,
  propertyValues,
  type UnoDescription,
  UnoObject,
} from "../../../uno/kit.ts";
import { withIoException } from "../../../uno/services/files/file-stream.ts";
import { extensionOfName, filterByContent } from "../detection.ts";
import { allFilters, type Filter, findFilter } from "../filters.ts";
import { KINDS } from "../kinds.ts";
import { withIoErrors } from "../io-errors.ts";
import { fileNameOf, textArgument } from "../media-descriptor.ts";

/** By extension, where the type's name is not that of an ODF package's filter. */
const TYPES = /* @__PURE__ */ new Map([
  ["fodt", "writer_ODT_FlatXML"],
  ["fods", "calc_ODS_FlatXML"],
  ["fodg", "draw_ODG_FlatXML"],
  ["fodp", "impress_ODP_FlatXML"],
  ["odb", "StarBase"],
  ["docx", "writer_MS_Word_2007"],
  ["xlsx", "Office Open XML Spreadsheet"],
  ["pptx", "MS PowerPoint 2007 XML"],
  ["doc", "writer_MS_Word_97"],
  ["xls", "calc_MS_Excel_97"],
  ["ppt", "impress_PowerPoint3"],
  ["rtf", "writer_Rich_Text_Format"],
  ["csv", "generic_Text"],
  ["txt", "generic_Text"],
  ["html", "generic_HTML"],
  ["htm", "generic_HTML"],
  ["pdf", "pdf_Portable_Document_Format"],
  ["svg", "svg_Scalable_Vector_Graphics_Draw"],
  ["png", "png_Portable_Network_Graphic"],
  ["jpg", "jpg_JPEG"],
  ["jpeg", "jpg_JPEG"],
]);

function typeFor(extension: string): string {
  const kind = Object.values(KINDS).find(({ extensions }) => extensions.includes(extension));
  return TYPES.get(extension) ?? kind?.filters[kind.extensions.indexOf(extension)] ?? "";
}

export class TypeDetection extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.filter.config.TypeDetection",
    services: ["document.TypeDetection"],
  };

  queryTypeByURL(url: string): string {
    return typeFor(extensionOfName(url));
  }

  queryTypeByDescriptor(descriptor: Out<NamedValue[]>, looksInside: boolean): string {
    const url = textArgument(byName(descriptor.value), "URL");
    if (!looksInside) return this.queryTypeByURL(url);
    const files = currentFiles();
    const bytes = withIoException(url, () => files.status(url)?.isFolder === false && readWholeFile(files, url));
    if (!bytes) return "";
    const filter = withIoErrors(() => filterByContent(bytes, fileNameOf(url)));
    return filter ? typeFor(filter.extensions[0]!) : this.queryTypeByURL(url) || "generic_Text";
  }
}

const [IMPORT, EXPORT, TEMPLATE, OWN, ALIEN] = [1, 2, 4, 32, 64];

const ODF_VERSION = 6800;

function flagsOf(filter: Filter): number {
  const origin = KINDS[filter.kind].filters.includes(filter.name) ? OWN : ALIEN;
  return (
    origin + ("read" in filter ? IMPORT : 0) + ("write" in filter ? EXPORT : 0) + (filter.isTemplate ? TEMPLATE : 0)
  );
}

export class FilterFactory extends NameAccess {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.filter.config.FilterFactory",
    services: ["document.FilterFactory"],
  };

  override getElementType(): string {
    return "[]beans.PropertyValue";
  }

  getElementNames(): string[] {
    return allFilters().map(({ name }) => name);
  }

  protected elementNamed(name: string): NamedValue[] | undefined {
    const filter = findFilter(name);
    if (!filter) return undefined;
    // Macros read these by position. No filter here has a dialog, a service, a template or data of its own.
    return propertyValues({
      UINames: [propertyValue("en-US", filter.name)],
      DocumentService: KINDS[filter.kind].service,
      FileFormatVersion: any("long", flagsOf(filter) & OWN ? ODF_VERSION : 0),
      UIComponent: "",
      Type: typeFor(filter.extensions[0] ?? ""),
      FilterService: "",
      Enabled: true,
      Flags: any("long", flagsOf(filter)),
      TemplateName: "",
      UserData: any("[]string", []),
      UIName: filter.name,
      Name: filter.name,
      Finalized: false,
      Mandatory: false,
    });
  }
}
