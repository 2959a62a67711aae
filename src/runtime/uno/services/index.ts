import { serviceManager } from "../context.ts";
import type { ServiceFactory } from "../registry.ts";
import { BrowseNodeFactory } from "../scripting/browse-nodes.ts";
import { ScriptProvider, ScriptProviderFactory } from "../scripting/script-provider.ts";
import { SystemClipboard } from "./clipboard.ts";
import { EnumerableMap, IndexedPropertyValues, NamedPropertyValues, PropertyBag } from "./collections.ts";
import { ConfigurationProvider, wholeConfiguration } from "./configuration/provider.ts";
import { Converter } from "./converter.ts";
import { DataInputStream, DataOutputStream } from "./files/data-streams.ts";
import { SimpleFileAccess } from "./files/file-access.ts";
import { TempFile } from "./files/file-stream.ts";
import { ExternalUriReferenceTranslator, FileContentProvider } from "./files/file-urls.ts";
import { MacroExpander, PathSettings, PathSubstitution } from "./files/paths.ts";
import { FilePicker, FolderPicker } from "./files/pickers.ts";
import { TextInputStream, TextOutputStream } from "./files/text-streams.ts";
import { ZipFileAccess } from "./files/zip-access.ts";
import { ZipPackage } from "./files/zip-package.ts";
import { BreakIterator } from "./i18n/break-iterator.ts";
import { LocaleCalendar } from "./i18n/calendar.ts";
import { CharacterClassification } from "./i18n/characters.ts";
import { Collator, Transliteration } from "./i18n/comparison.ts";
import { LocaleData } from "./i18n/locale-data.ts";
import { Introspection } from "./reflection/introspection.ts";
import { InvocationFactory } from "./reflection/invocation.ts";
import { CoreReflection } from "./reflection/reflection.ts";
import { TypeDescriptionManager } from "./reflection/type-descriptions.ts";
import { TextSearch } from "./search/text-search.ts";
import { SystemShellExecute } from "./shell-execute.ts";
import { BytesInputStream, BytesOutputStream, Pipe } from "./streams.ts";
import { UriReferenceFactory } from "./uri-reference.ts";
import { URLTransformer } from "./url-transformer.ts";
import { DocumentBuilder } from "./xml/document-builder.ts";
import { SaxParser } from "./xml/sax-parser.ts";
import { SaxWriter } from "./xml/sax-writer.ts";
import { XPathAPI } from "./xml/xpath.ts";

let clipboard: SystemClipboard | undefined;
let pathSettings: PathSettings | undefined;

/** The services that need no document. */
export const standAloneServices: Readonly<Record<string, ServiceFactory>> = {
  "beans.Introspection": () => new Introspection(),
  "beans.theIntrospection": () => new Introspection(),
  "beans.PropertyBag": () => new PropertyBag(),
  "configuration.ConfigurationProvider": () => new ConfigurationProvider(),
  "configuration.DefaultProvider": () => new ConfigurationProvider(),
  "configuration.ReadOnlyAccess": () => wholeConfiguration(false),
  "configuration.ReadWriteAccess": () => wholeConfiguration(true),
  "configuration.theDefaultProvider": () => new ConfigurationProvider(),
  "container.EnumerableMap": (args) => new EnumerableMap(args),
  "datatransfer.clipboard.SystemClipboard": () => (clipboard ??= new SystemClipboard()),
  "document.IndexedPropertyValues": () => new IndexedPropertyValues(),
  "document.NamedPropertyValues": () => new NamedPropertyValues(),
  "i18n.BreakIterator": () => new BreakIterator(),
  "i18n.CalendarImpl": () => new LocaleCalendar(),
  "i18n.CharacterClassification": () => new CharacterClassification(),
  "i18n.Collator": () => new Collator(),
  "i18n.LocaleCalendar": () => new LocaleCalendar(),
  "i18n.LocaleCalendar2": () => new LocaleCalendar(),
  "i18n.LocaleData": () => new LocaleData(),
  "i18n.LocaleData2": () => new LocaleData(),
  "i18n.Transliteration": () => new Transliteration(),
  "io.DataInputStream": () => new DataInputStream(),
  "io.DataOutputStream": () => new DataOutputStream(),
  "io.Pipe": () => new Pipe(),
  "io.SequenceInputStream": ([bytes = []]) => new BytesInputStream(Uint8Array.from(bytes as number[])),
  "io.SequenceOutputStream": () => new BytesOutputStream(),
  "io.TempFile": () => new TempFile(),
  "io.TextInputStream": () => new TextInputStream(),
  "io.TextOutputStream": () => new TextOutputStream(),
  "lang.ServiceManager": () => serviceManager(),
  "packages.Package": (args) => new ZipPackage(args),
  "packages.zip.ZipFileAccess": (args) => new ZipFileAccess(args),
  "reflection.CoreReflection": () => new CoreReflection(),
  "reflection.theCoreReflection": () => new CoreReflection(),
  "reflection.TypeDescriptionManager": () => new TypeDescriptionManager(),
  "reflection.theTypeDescriptionManager": () => new TypeDescriptionManager(),
  "script.Converter": () => new Converter(),
  "script.Invocation": () => new InvocationFactory(),
  "script.provider.MasterScriptProvider": () => new ScriptProvider(),
  "script.browse.theBrowseNodeFactory": () => new BrowseNodeFactory(),
  "script.provider.MasterScriptProviderFactory": () => new ScriptProviderFactory(),
  "script.provider.theMasterScriptProviderFactory": () => new ScriptProviderFactory(),
  "system.SystemShellExecute": () => new SystemShellExecute(),
  "ucb.FileContentProvider": () => new FileContentProvider(),
  "ucb.SimpleFileAccess": () => new SimpleFileAccess(),
  "ui.dialogs.FilePicker": (args) => new FilePicker(args),
  "ui.dialogs.OfficeFilePicker": (args) => new FilePicker(args),
  "ui.dialogs.SystemFilePicker": (args) => new FilePicker(args),
  "ui.dialogs.FolderPicker": () => new FolderPicker(),
  "ui.dialogs.OfficeFolderPicker": () => new FolderPicker(),
  "ui.dialogs.SystemFolderPicker": () => new FolderPicker(),
  "uri.ExternalUriReferenceTranslator": () => new ExternalUriReferenceTranslator(),
  "uri.UriReferenceFactory": () => new UriReferenceFactory(),
  "util.PathSettings": () => (pathSettings ??= new PathSettings()),
  "util.thePathSettings": () => (pathSettings ??= new PathSettings()),
  "util.PathSubstitution": () => new PathSubstitution(),
  "util.TextSearch": () => new TextSearch(),
  "util.TextSearch2": () => new TextSearch(),
  "util.theMacroExpander": () => new MacroExpander(),
  "util.URLTransformer": () => new URLTransformer(),
  "xml.dom.DocumentBuilder": () => new DocumentBuilder(),
  "xml.sax.Parser": () => new SaxParser(),
  "xml.sax.Writer": () => new SaxWriter(),
  "xml.xpath.XPathAPI": () => new XPathAPI(),
};
