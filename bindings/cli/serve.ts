import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { isInside } from "./paths.js";

const contentTypes: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".ttf": "font/ttf",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/** What an address names, provided that it is still inside the site once links are followed. */
async function locate(site: string, address: string) {
  try {
    const root = await realpath(site);
    const wanted = join(root, decodeURIComponent(address), address.endsWith("/") ? "index.html" : "");
    const path = await realpath(wanted);
    return isInside(root, path) ? { path, stats: await stat(path) } : undefined;
  } catch {
    return undefined;
  }
}

async function answer(site: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const refuse = (status: number, text: string, headers = {}) => {
    response.writeHead(status, { "content-type": "text/plain; charset=utf-8", ...headers }).end(`${text}\n`);
  };
  if (request.method !== "GET" && request.method !== "HEAD") {
    return refuse(405, "Method not allowed", { allow: "GET, HEAD" });
  }
  const address = (request.url ?? "/").replace(/[?#].*/s, "");
  const found = await locate(site, address);
  if (found?.stats.isDirectory() && !address.endsWith("/")) {
    return refuse(301, "Moved", { location: `./${address.slice(address.lastIndexOf("/") + 1)}/` });
  }
  if (!found?.stats.isFile()) return refuse(404, "Not found");
  response.writeHead(200, {
    "content-type": contentTypes[extname(found.path)] ?? "application/octet-stream",
    "content-length": found.stats.size,
    "cache-control": "no-cache",
    "x-content-type-options": "nosniff",
    // Course notes on another origin load the widget from here.
    "access-control-allow-origin": "*",
  });
  await pipeline(createReadStream(found.path), response);
}

/** Serves a folder on 127.0.0.1. Port 0 picks a free port. */
export function serveFolder(site: string, port: number): Promise<Server> {
  const server = createServer((request, response) => {
    answer(site, request, response).catch(() => response.destroy());
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server));
  });
}
