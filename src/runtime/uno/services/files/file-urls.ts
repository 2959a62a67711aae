/** The services that convert between paths and `file:` URLs. They touch no file. */
import { locationToPath, pathToUrl } from "../../../host/file-url.ts";
import type { UnoDescription } from "../../core/class.ts";
import { UnoObject } from "../../core/object.ts";

const LOCAL_URL = /^file:(\/\/(localhost)?\/|\/(?!\/))/i;
const [LOCAL, FOREIGN] = [10, -1];

/** Each method gives an empty text for what it cannot convert. */
export class FileContentProvider extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.ucb.FileProvider",
    services: ["ucb.FileContentProvider"],
    interfaces: ["ucb.XFileIdentifierConverter"],
  };

  getFileProviderLocality(url: string): number {
    return /^file:/i.test(url) ? LOCAL : FOREIGN;
  }

  getFileURLFromSystemPath(_base: string, path: string): string {
    if (/^file:/i.test(path)) return "";
    return /^(\/|[a-z]:[\\/])/i.test(path) ? pathToUrl(path) : encodeURI(path);
  }

  getSystemPathFromFileURL(url: string): string {
    return LOCAL_URL.test(url) ? locationToPath(url) : "";
  }
}

/** File names are UTF-8 inside and outside, so only the short form `file:/…` changes. */
export class ExternalUriReferenceTranslator extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["uri.ExternalUriReferenceTranslator"] };

  translateToInternal(uri: string): string {
    return uri.replace(/^(file:)\/(?!\/)/i, "$1///");
  }

  translateToExternal(uri: string): string {
    return uri;
  }
}
