/** LibreOffice's number format codes. Nothing here knows of Basic's values or of the session's locale. */
export { localeFor, US_ENGLISH, type Locale } from "../locale/locale.ts";
export { adaptDates } from "./adapt-dates.ts";
export type { Category, FormatCode } from "./format-code.ts";
export { languageIdForTag, tagForLanguageId } from "./language-ids.ts";
export { fromLocalCode, toLocalCode } from "./localize.ts";
export { parseFormatCode } from "./parse.ts";
export { recognizeInput, type RecognizedInput } from "./recognize.ts";
export { formatNumber, formatText, type FormatOptions, type Formatted } from "./render.ts";
