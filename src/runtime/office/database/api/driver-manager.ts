import { byName, type NamedValue, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { textArgument } from "../../document/media-descriptor.ts";
import { driverFor } from "../drivers.ts";
import { isEmbeddedUrl } from "../odb/odb-file.ts";
import type { Connection } from "./connection.ts";
import { DataSource } from "./data-source.ts";

function connectTo(url: string, info: readonly NamedValue[]): Connection {
  const source = DataSource.forUrl(url);
  const given = byName(info);
  source.settings.info = info.filter(({ Name }) => Name !== "password");
  return source.getIsolatedConnection(textArgument(given, "user"), textArgument(given, "password"));
}

const accepts = (url: string): boolean => driverFor(url) !== undefined || isEmbeddedUrl(url);

class Driver extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["sdbc.Driver"] };

  acceptsURL(url: string): boolean {
    return accepts(url);
  }

  connect(url: string, info: readonly NamedValue[]): Connection | null {
    return accepts(url) ? connectTo(url, info) : null;
  }
}

/** Connects with no data source. */
export class DriverManager extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["sdbc.DriverManager"],
    interfaces: ["sdbc.XDriverManager2"],
  };

  private loginTimeout = 0;

  getConnection(url: string): Connection {
    return connectTo(url, []);
  }

  getConnectionWithInfo(url: string, info: readonly NamedValue[]): Connection {
    return connectTo(url, info);
  }

  getDriverByURL(url: string): Driver | null {
    return accepts(url) ? new Driver() : null;
  }

  getLoginTimeout(): number {
    return this.loginTimeout;
  }

  setLoginTimeout(seconds: number): void {
    this.loginTimeout = seconds;
  }
}
