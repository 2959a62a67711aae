import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, resolve } from "node:path";
import type { Project } from "../integrations/project.ts";

const VITE = resolve("node_modules/vite/bin/vite.js");

/** Vite only warns of a module of Node's that has got into the bundle. */
export function viteBuild(project: Project, ...args: string[]): void {
  const outcome = project.run(process.execPath, [VITE, "build", "--logLevel", "warn", ...args]);
  expect(outcome).toMatchObject({ status: 0, stderr: expect.not.stringContaining("externalized") });
}

/** The address of Vite's server for the project. */
export async function viteServer(project: Project, command: "dev" | "preview"): Promise<string> {
  const [url] = await project.start(VITE, command, "--host", "127.0.0.1").until(/http:\/\/127\.0\.0\.1:\d+\//);
  return url;
}

const MEDIA_TYPES: Record<string, string> = {
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

const servers: Server[] = [];

afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
});

/** Serves a folder as static hosting does, with no headers of isolation. */
export async function staticServer(folder: string): Promise<string> {
  const server = createServer(({ url = "/" }, response) => {
    const path = new URL(url, "http://127.0.0.1").pathname.replace(/\/$/, "/index.html");
    try {
      const content = readFileSync(join(folder, path));
      response.writeHead(200, { "Content-Type": MEDIA_TYPES[extname(path)] ?? "text/html" }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  servers.push(server);
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
