/** The protection of sheets and of the workbook. */
import { EXCEL_HASH, excelHash, SALTED_HASH } from "../../office/sheet/model/password.ts";
import type { Protection } from "../../office/sheet/model/sheet.ts";
import { fromBase64, toBase64 } from "../../package/base64.ts";
import type { XmlAttributes, XmlElement } from "../../package/xml.ts";
import { node } from "./vocabulary.ts";
import type { XlsxTarget } from "./write/cells.ts";

const OF_PASSWORD = /^(password|algorithmName|hashValue|saltValue|spinCount)$/;

/** `prefix` is what the workbook's attributes have before the names that a sheet's have. */
export function readProtection(attributes: XmlAttributes, prefix = ""): Protection {
  const given = (name: string): string | undefined =>
    attributes[prefix ? prefix + name[0]!.toUpperCase() + name.slice(1) : name];
  const [digest, old] = [given("hashValue"), parseInt(given("password") ?? "", 16)];
  if (digest) {
    const details = { saltValue: given("saltValue") ?? "", spinCount: given("spinCount") ?? "0" };
    return {
      hash: { algorithm: given("algorithmName") ?? "", digest },
      foreign: { origin: "ooxml", attributes: details },
    };
  }
  return old ? { hash: { algorithm: EXCEL_HASH, digest: toBase64(Uint8Array.of(old >> 8, old)) } } : { password: "" };
}

/** What a person may still do is kept as the file has it. */
export function readSheetProtection(attributes: XmlAttributes): Protection {
  const protection = readProtection(attributes);
  const extra = Object.fromEntries(Object.entries(attributes).filter(([name]) => !OF_PASSWORD.test(name)));
  return { ...protection, foreign: { origin: "ooxml", ...protection.foreign, extra } };
}

/** With the names that a sheet's attributes have. */
export function passwordAttributes({ password, hash, foreign }: Protection, { lost }: XlsxTarget): XmlAttributes {
  const old = password ? excelHash(password) : hash?.algorithm === EXCEL_HASH ? fromBase64(hash.digest) : undefined;
  if (old?.length === 2) return { password: [...old].map((byte) => byte.toString(16).padStart(2, "0")).join("") };
  if (hash?.algorithm === SALTED_HASH)
    return { algorithmName: SALTED_HASH, hashValue: hash.digest, ...foreign?.attributes };
  if (hash) lost.add("passwords that are known only by ODF's hash");
  return {};
}

export function sheetProtectionNode(protection: Protection, target: XlsxTarget): XmlElement {
  const kept =
    protection.foreign?.origin === "ooxml" ? (protection.foreign.extra as XmlAttributes | undefined) : undefined;
  return node("sheetProtection", {
    ...passwordAttributes(protection, target),
    ...(kept ?? { sheet: true, objects: true, scenarios: true }),
  });
}
