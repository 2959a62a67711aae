/** In a file a style's name must be an XML name: `Text body` is `Text_20_body`. */

export function encodeStyleName(name: string): string {
  return name.replace(/^[\d.-]|[^\p{L}\d.-]/gu, (character) =>
    character.replace(/[^]/g, (unit) => `_${unit.charCodeAt(0).toString(16)}_`),
  );
}

export function decodeStyleName(name: string): string {
  return name.replace(/_([\da-f]{2}|[\da-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
