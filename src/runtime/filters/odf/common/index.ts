/** All that the ODF filter of a kind of document imports. */
export { fromBase64, toBase64 } from "../../../package/base64.ts";
export { dateText, dateTime, duration, seconds } from "./dates.ts";
export { declareStyle, styleAttributes } from "./named-styles.ts";
export { odfNamespaces } from "./namespaces.ts";
export type { Region } from "./page-styles.ts";
export { type OdfReadHooks, readOdf } from "./read.ts";
export { DocumentStyleReader, type OdfReader, type TableOf } from "./reader.ts";
export { readSetting, writeSetting } from "../../../office/document/model/settings.ts";
export { embeddedSource, type OdfSource, odfSource } from "./source.ts";
export { type OdfWriteHooks, writeEmbedded, writeOdf } from "./write.ts";
export type { OdfTarget, OdfWriter } from "./writer.ts";
