/** A single letter before the colon is a drive, not a scheme. */
const SCHEME = /^([a-z][a-z\d+.-]+):(.+)$/is;
const UNSAFE_IN_PATH = /[^\w!$&'()*+,\-./:=@~]/gu;
const UNSAFE_IN_URL = /%(?![\dA-F]{2})|[^\w!#$%&'()*+,\-./:;=?@~]/giu;

function escape(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (character) =>
    Array.from(
      new TextEncoder().encode(character),
      (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`,
    ).join(""),
  );
}

function normalizeUrl(scheme: string, rest: string): string {
  const escaped = escape(scheme === "file" ? rest.replace(/^\/\/localhost\//i, "///") : rest, UNSAFE_IN_URL);
  if (scheme === "file" && /^\/(?!\/)/.test(escaped)) return `file://${escaped}`;
  const needsPath = /^(https?|ftp|file)$/.test(scheme);
  return `${scheme}:${needsPath ? escaped.replace(/^\/\/[^/?#]*(?=[?#]|$)/, "$&/") : escaped}`;
}

/** Like LibreOffice, it guesses at what is not an absolute path, and does not resolve a relative one. */
export function ConvertToURL(path: string): string {
  if (path === "") return path;
  const url = SCHEME.exec(path);
  if (url) return normalizeUrl(url[1]!.toLowerCase(), url[2]!);
  if (/^[\w.-]+@[\w.-]+$/.test(path)) return `mailto:${path}`;
  const server = /^(www|ftp)\.[\w-]+\.[\w.-]+(?:\/|$)/i.exec(path);
  if (server) return normalizeUrl(server[1]!.toLowerCase() === "ftp" ? "ftp" : "http", `//${path}`);
  const usesBackslashes = !path.startsWith("/") && path.split("\\").length > path.split("/").length;
  const escaped = escape(usesBackslashes ? path.replaceAll("\\", "/") : path, UNSAFE_IN_PATH);
  if (escaped.startsWith("//")) return normalizeUrl("file", escaped);
  return escaped.startsWith("/") ? `file://${escaped}` : `file:///${escaped}`;
}

/** Escapes that are not UTF-8 stay as they are. */
function unescape(text: string): string {
  return text.replace(/%[0-7][\dA-F]|%[C-F][\dA-F](?:%[89AB][\dA-F])+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

export function ConvertFromURL(url: string): string {
  if (/^\/|[?#]|%2F|%00/i.test(url)) return url;
  const path = /^file:(?:\/\/(?:localhost|127\.0\.0\.1)?(?=\/|$)|(?!\/\/))(.*)$/is.exec(url)?.[1];
  if (path !== undefined) return unescape(path) || "/";
  return /^[a-z][a-z\d+.-]*:/i.test(url) ? url : unescape(url);
}

export function ResolvePath(path: string): string {
  return path;
}
