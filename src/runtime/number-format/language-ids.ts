/** The Windows language identifiers, in hexadecimal, that codes such as `[$€-407]` use. */
const LANGUAGE_IDS =
  "401 ar-SA,402 bg-BG,403 ca-ES,404 zh-TW,405 cs-CZ,406 da-DK,407 de-DE,408 el-GR,409 en-US,40A es-ES,40B fi-FI," +
  "40C fr-FR,40D he-IL,40E hu-HU,40F is-IS,410 it-IT,411 ja-JP,412 ko-KR,413 nl-NL,414 nb-NO,415 pl-PL,416 pt-BR," +
  "418 ro-RO,419 ru-RU,41A hr-HR,41B sk-SK,41D sv-SE,41E th-TH,41F tr-TR,421 id-ID,422 uk-UA,424 sl-SI,425 et-EE," +
  "426 lv-LV,427 lt-LT,42A vi-VN,439 hi-IN,804 zh-CN,807 de-CH,809 en-GB,80A es-MX,80C fr-BE,810 it-CH,813 nl-BE," +
  "816 pt-PT,C07 de-AT,C09 en-AU,C0A es-ES,C0C fr-CA,1009 en-CA,100C fr-CH,1409 en-NZ,1809 en-IE,1C09 en-ZA," +
  "240A es-CO,2C0A es-AR,340A es-CL,4009 en-IN";

const languageIds = (): string[][] => LANGUAGE_IDS.split(",").map((entry) => entry.split(" "));

/** The bits above the lowest 16 choose a calendar and numerals, and are ignored. */
export function tagForLanguageId(hexadecimal: string): string | undefined {
  const wanted = hexadecimal.slice(-4).replace(/^0+/, "").toUpperCase();
  return languageIds().find(([id]) => id === wanted)?.[1];
}

export function languageIdForTag(tag: string): string | undefined {
  return languageIds().findLast((entry) => entry[1] === tag)?.[0];
}
