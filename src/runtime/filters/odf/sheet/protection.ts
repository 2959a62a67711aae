import { passwordHash, SECOND_ALGORITHM, SHA1 } from "../../../office/sheet/model/password.ts";
import type { Protection } from "../../../office/sheet/model/sheet.ts";
import type { XmlAttributes } from "../../../package/xml.ts";
import { keptOf } from "./attributes.ts";

const KEY = "table:protection-key";
const ALGORITHM = "table:protection-key-digest-algorithm";

/** `flag` is the attribute that switches it on. */
export function readProtection(attributes: XmlAttributes, flag: string): Protection | undefined {
  const { [KEY]: digest, [ALGORITHM]: algorithm = SHA1, [SECOND_ALGORITHM]: second } = attributes;
  if (attributes[flag] !== "true") return undefined;
  if (!digest) return { password: "" };
  return {
    hash: { algorithm, digest },
    foreign: second ? { origin: "odf", attributes: { [SECOND_ALGORITHM]: second } } : undefined,
  };
}

export function protectionAttributes(protection: Protection | undefined, flag: string): XmlAttributes {
  if (!protection) return {};
  const hash = protection.password ? passwordHash(protection.password) : protection.hash;
  return {
    [flag]: "true",
    ...(hash && { [KEY]: hash.digest, [ALGORITHM]: hash.algorithm }),
    ...keptOf(protection.foreign).attributes,
  };
}
