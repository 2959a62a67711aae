const oasis = (name: string): string => `urn:oasis:names:tc:opendocument:xmlns:${name}:1.0`;
const OWN_NAMES = "office style text table meta presentation chart dr3d form script config database manifest";

/** Before ODF 1.0 was final, OpenOffice.org wrote the W3C's own. */
export const FORMER_NAMESPACES = {
  fo: "http://www.w3.org/1999/XSL/Format",
  svg: "http://www.w3.org/2000/svg",
  smil: "http://www.w3.org/2001/SMIL20",
};

let table: Readonly<Record<string, string>> | undefined;

/** Whatever prefixes a file chose, names are read and written with these. */
export function odfNamespaces(): Readonly<Record<string, string>> {
  return (table ??= {
    ...Object.fromEntries(OWN_NAMES.split(" ").map((name) => [name === "database" ? "db" : name, oasis(name)])),
    draw: oasis("drawing"),
    number: oasis("datastyle"),
    anim: oasis("animation"),
    fo: oasis("xsl-fo-compatible"),
    svg: oasis("svg-compatible"),
    smil: oasis("smil-compatible"),
    of: "urn:oasis:names:tc:opendocument:xmlns:of:1.2",
    xlink: "http://www.w3.org/1999/xlink",
    dc: "http://purl.org/dc/elements/1.1/",
    math: "http://www.w3.org/1998/Math/MathML",
    dom: "http://www.w3.org/2001/xml-events",
    xforms: "http://www.w3.org/2002/xforms",
    ooo: "http://openoffice.org/2004/office",
    ooow: "http://openoffice.org/2004/writer",
    oooc: "http://openoffice.org/2004/calc",
    officeooo: "http://openoffice.org/2009/office",
    tableooo: "http://openoffice.org/2009/table",
    drawooo: "http://openoffice.org/2010/draw",
    chartooo: "http://openoffice.org/2010/chart",
    calcext: "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0",
    loext: "urn:org:documentfoundation:names:experimental:office:xmlns:loext:1.0",
    field: "urn:openoffice:names:experimental:ooo-ms-interop:xmlns:field:1.0",
    formx: "urn:openoffice:names:experimental:ooxml-odf-interop:xmlns:form:1.0",
  });
}

/** The `xmlns:` attributes of a root element. */
export function namespaceDeclarations(): Record<string, string> {
  return Object.fromEntries(Object.entries(odfNamespaces()).map(([prefix, uri]) => [`xmlns:${prefix}`, uri]));
}
