/** A data source in `content.xml`. Writing changes the tree that was read, so what is not understood stays. */
import { childElements, element, firstChild, textContent, type XmlElement } from "../../../package/xml.ts";
import { entryOf } from "../../../package/entry-of.ts";

export type Setting = string | number | boolean;

export interface QueryDescription {
  readonly name: string;
  readonly command: string;
  readonly escapeProcessing: boolean;
  readonly filter: string;
  readonly applyFilter: boolean;
  readonly order: string;
  readonly element?: XmlElement | undefined;
}

export interface SourceDescription {
  readonly url: string;
  readonly user: string;
  readonly isPasswordRequired: boolean;
  readonly tableFilter: readonly string[];
  readonly settings: ReadonlyMap<string, Setting>;
  readonly queries: readonly QueryDescription[];
}

/** The URL under which LibreOffice finds no driver, where Firebird's would show it an empty database. */
export const OWN_URL = "sdbc:embedded:sqlite";

const DATABASE = "office:body/office:database";
const SOURCE = `${DATABASE}/data-source`;
const CONNECTION = `${SOURCE}/connection-data`;
const APPLICATION = `${SOURCE}/application-connection-settings`;

/** The settings that are attributes, with their element below `db:driver-settings`. */
const ATTRIBUTE_SETTINGS = [
  ["HeaderLine", "", "db:is-first-row-header-line"],
  ["ParameterNameSubstitution", "", "db:parameter-name-substitution"],
  ["FieldDelimiter", "/delimiter", "db:field"],
  ["StringDelimiter", "/delimiter", "db:string"],
  ["DecimalDelimiter", "/delimiter", "db:decimal"],
  ["ThousandDelimiter", "/delimiter", "db:thousand"],
  ["CharSet", "/font-charset", "db:encoding"],
] as const;

const FILE_DRIVERS: Readonly<Record<string, string>> = {
  "text/csv": "sdbc:flat:",
  "application/dbase": "sdbc:dbase:",
  "application/vnd.oasis.opendocument.spreadsheet": "sdbc:calc:",
};

/** The order of siblings in the schema, for those that may have to be added. */
const ORDER =
  "database-description connection-resource login connection-data driver-settings application-connection-settings " +
  "delimiter font-charset table-filter table-type-filter data-source-settings data-source forms reports queries " +
  "table-representations schema-definition";

const steps = (path: string): string[] => path.split("/").map((name) => (name.includes(":") ? name : `db:${name}`));
const rank = ({ name }: XmlElement): number => ORDER.split(" ").indexOf(name.slice(3));

export function find(root: XmlElement, path: string): XmlElement | undefined {
  return steps(path).reduce<XmlElement | undefined>((parent, name) => parent && firstChild(parent, name), root);
}

function ensure(root: XmlElement, path: string): XmlElement {
  return steps(path).reduce((parent, name) => {
    if (!firstChild(parent, name))
      parent.children = [...childElements(parent), element(name)].sort((a, b) => rank(a) - rank(b));
    return firstChild(parent, name)!;
  }, root);
}

function childrenAt(root: XmlElement, path: string, name?: string): XmlElement[] {
  const parent = find(root, path);
  return parent ? childElements(parent, name) : [];
}

/** `location` is the file's own URL, which a relative link starts from as if the file were a folder. */
function readUrl(root: XmlElement, location: string): string {
  const file = find(root, `${CONNECTION}/database-description/file-based-database`)?.attributes;
  if (file) {
    const { "xlink:href": link = "", "db:media-type": type = "" } = file;
    const target = URL.canParse(link, `${location}/`) ? new URL(link, `${location}/`).href : link;
    return (entryOf(FILE_DRIVERS, type) ?? `sdbc:${type}:`) + target;
  }
  const server = find(root, `${CONNECTION}/database-description/server-database`)?.attributes;
  if (!server) return find(root, `${CONNECTION}/connection-resource`)?.attributes["xlink:href"] ?? "";
  const address = [server["db:type"], server["db:hostname"], server["db:port"]].filter(Boolean).join(":");
  return `${address}/${server["db:database-name"] ?? ""}`;
}

const isPlainSetting = ({ attributes }: XmlElement): boolean => attributes["db:data-source-setting-is-list"] !== "true";

function readSettings(root: XmlElement): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  const extension = find(root, `${CONNECTION}/database-description/file-based-database`)?.attributes["db:extension"];
  if (extension) settings.set("Extension", extension);
  for (const [name, path, attribute] of ATTRIBUTE_SETTINGS) {
    const text = find(root, `${SOURCE}/driver-settings${path}`)?.attributes[attribute];
    if (text !== undefined) settings.set(name, path === "" ? text === "true" : text);
  }
  for (const setting of childrenAt(root, `${APPLICATION}/data-source-settings`).filter(isPlainSetting)) {
    const { "db:data-source-setting-name": name = "", "db:data-source-setting-type": type } = setting.attributes;
    const text = childElements(setting).map(textContent).join("");
    settings.set(name, type === "boolean" ? text === "true" : type === "string" ? text : Number(text));
  }
  return settings;
}

function readQuery(query: XmlElement): QueryDescription {
  const filter = find(query, "filter-statement")?.attributes;
  return {
    name: query.attributes["db:name"] ?? "",
    command: query.attributes["db:command"] ?? "",
    escapeProcessing: query.attributes["db:escape-processing"] !== "false",
    filter: filter?.["db:command"] ?? "",
    applyFilter: filter !== undefined && filter["db:apply-command"] !== "false",
    order: find(query, "order-statement")?.attributes["db:command"] ?? "",
    element: query,
  };
}

export function readContent(root: XmlElement, location: string): SourceDescription {
  const login = find(root, `${CONNECTION}/login`)?.attributes ?? {};
  const patterns = childrenAt(root, `${APPLICATION}/table-filter/table-include-filter`).map(textContent);
  return {
    url: readUrl(root, location),
    user: login["db:user-name"] ?? "",
    isPasswordRequired: login["db:is-password-required"] === "true",
    tableFilter: patterns.length > 0 ? patterns : ["%"],
    settings: readSettings(root),
    queries: childrenAt(root, `${DATABASE}/queries`, "db:query").map(readQuery),
  };
}

export function writeUrl(root: XmlElement, url: string): void {
  const connection = ensure(root, CONNECTION);
  const resource = element("db:connection-resource", { "xlink:href": url, "xlink:type": "simple" });
  connection.children = [resource, ...childElements(connection, "db:login")];
}

function writeSettings(root: XmlElement, settings: SourceDescription["settings"]): void {
  const others = new Map(settings);
  for (const [name, path, attribute] of ATTRIBUTE_SETTINGS) {
    const place = `${SOURCE}/driver-settings${path}`;
    if (others.delete(name)) ensure(root, place).attributes[attribute] = String(settings.get(name));
    else delete find(root, place)?.attributes[attribute];
  }
  const place = `${APPLICATION}/data-source-settings`;
  if (others.size === 0 && !find(root, place)) return;
  const written = [...others].map(([name, value]) => {
    const type = typeof value !== "number" ? typeof value : Number.isInteger(value) ? "int" : "double";
    const attributes = { "db:data-source-setting-name": name, "db:data-source-setting-type": type };
    return element("db:data-source-setting", attributes, [
      element("db:data-source-setting-value", {}, [String(value)]),
    ]);
  });
  ensure(root, place).children = [...childrenAt(root, place).filter((setting) => !isPlainSetting(setting)), ...written];
}

function writeQuery(query: QueryDescription): XmlElement {
  const { name, command, escapeProcessing, filter, applyFilter, order, element: old = element("db:query") } = query;
  const attributes = { "db:name": name, "db:command": command, "db:escape-processing": String(escapeProcessing) };
  const filtering = { "db:command": filter, "db:apply-command": String(applyFilter) };
  return element("db:query", { ...old.attributes, ...attributes }, [
    ...(order ? [element("db:order-statement", { "db:command": order })] : []),
    ...(filter ? [element("db:filter-statement", filtering)] : []),
    ...childElements(old).filter((child) => !/^db:(order|filter)-statement$/.test(child.name)),
  ]);
}

export function writeContent(root: XmlElement, location: string, source: SourceDescription): void {
  if (!find(root, CONNECTION) || readUrl(root, location) !== source.url) writeUrl(root, source.url);
  const login = ensure(root, `${CONNECTION}/login`).attributes;
  login["db:is-password-required"] = String(source.isPasswordRequired);
  if (source.user) login["db:user-name"] = source.user;
  else delete login["db:user-name"];
  ensure(root, `${APPLICATION}/table-filter/table-include-filter`).children = source.tableFilter.map((pattern) =>
    element("db:table-filter-pattern", {}, [pattern]),
  );
  writeSettings(root, source.settings);
  const folders = childrenAt(root, `${DATABASE}/queries`, "db:query-collection");
  ensure(root, `${DATABASE}/queries`).children = [...source.queries.map(writeQuery), ...folders];
}

/** The `db:component`s and their folders below `db:forms` or `db:reports`. */
export function components(root: XmlElement, kind: "forms" | "reports"): XmlElement[] {
  return childrenAt(root, `${DATABASE}/${kind}`);
}
