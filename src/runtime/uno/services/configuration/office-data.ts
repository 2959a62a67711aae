/** The part of the office's configuration that macros commonly read, with the values of a fresh installation. */
import { currentHost } from "../../../host/current.ts";
import { any, type UnoValue } from "../../core/values.ts";

/** A plain object is a node; anything else is a value. */
export interface ConfigurationData {
  readonly [name: string]: UnoValue;
}

const USER_FIELDS =
  "c l o sn st mail title street initials position apartment givenname homephone postalcode fathersname " +
  "telephonenumber facsimiletelephonenumber";

const FACTORIES = [
  ["text.TextDocument", "Writer"],
  ["sheet.SpreadsheetDocument", "Calc"],
  ["drawing.DrawingDocument", "Draw"],
  ["presentation.PresentationDocument", "Impress"],
] as const;

function describeFactory([service, title]: readonly [string, string]): [string, ConfigurationData] {
  const name = title.toLowerCase();
  const facts = {
    ooSetupFactoryShortName: `s${name}`,
    ooSetupFactoryUIName: title,
    ooSetupFactoryDefaultFilter: `${name}8`,
    ooSetupFactoryEmptyDocumentURL: `private:factory/s${name}`,
    ooSetupFactoryTemplateFile: "",
  };
  return [`com.sun.star.${service}`, facts];
}

function commonOptions(): ConfigurationData {
  return {
    AutoCorrect: { CapitalAtStartSentence: true, TwoCapitalsAtStart: true, UseReplacementTable: true },
    DateFormat: { TwoDigitYear: 1930 },
    Help: { System: "UNIX" },
    History: { PickListSize: 25 },
    Misc: { UseSystemFileDialog: false, SymbolStyle: "auto", MacroRecorderMode: false, ExperimentalMode: false },
    Path: { Current: { Work: "$(work)" } },
    Save: {
      Document: { CreateBackup: false, WarnAlienFormat: true, AutoSave: false, AutoSaveTimeIntervall: 10 },
      ODF: { DefaultVersion: any("short", 3) },
      URL: { FileSystem: true },
    },
    Security: { Scripting: { MacroSecurityLevel: 2, SecureURL: any("[]string", []) } },
    Undo: { Steps: 100 },
  };
}

export function officeData(): ConfigurationData {
  const { locale } = currentHost();
  const version = { ooSetupVersion: "7.4", ooSetupExtension: ".7.2", ooSetupVersionAboutBox: "7.4.7.2" };
  return {
    "org.openoffice.Setup": {
      Product: { ooName: "LibreOffice", ooVendor: "starbasic", ...version, ooSetupVersionAboutBoxSuffix: "" },
      Office: {
        Factories: Object.fromEntries(FACTORIES.map(describeFactory)),
        InstalledLocales: { "en-US": {} },
        ooSetupInstCompleted: true,
      },
      L10N: {
        ooLocale: "en-US",
        ooSetupSystemLocale: locale,
        ooSetupCurrency: "",
        DateAcceptancePatterns: "",
        DecimalSeparatorAsLocale: true,
      },
    },
    "org.openoffice.System": { L10N: { Locale: locale, SystemLocale: locale, UILocale: "en-US" } },
    "org.openoffice.UserProfile": { Data: Object.fromEntries(USER_FIELDS.split(" ").map((name) => [name, ""])) },
    "org.openoffice.Office.Common": commonOptions(),
    "org.openoffice.Office.Paths": { Paths: { Work: { WritePath: "$(work)" } } },
    "org.openoffice.Office.Histories": { Histories: { PickList: { ItemList: {}, OrderList: {} } } },
    "org.openoffice.Office.Writer": { Layout: { Other: { TabStop: 1250 } } },
    "org.openoffice.Office.Calc": {
      Calculate: { Other: { Date: { DD: 30, MM: 12, YY: 1899 } } },
      Content: { Update: { Link: 2 } },
      Defaults: { Sheet: { SheetCount: 1 } },
      Formula: { Syntax: { SeparatorArg: "", EnglishFunctionName: false } },
      Input: { MoveSelection: true, MoveSelectionDirection: 0 },
      Layout: { Other: { MeasureUnit: { Metric: 2, NonMetric: 8 } } },
    },
    "org.openoffice.Office.Linguistic": {
      General: { DefaultLocale: locale, UILocale: "" },
      SpellChecking: { IsSpellAuto: true },
    },
  };
}
