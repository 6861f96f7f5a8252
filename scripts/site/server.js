// A static file server on the loopback address, for trying, testing and measuring the site.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { inProject } from "./project.js";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
  ".woff2": "font/woff2",
};

/**
 * By default serves dist/ on a free port, under a sub-path as most hosts would.
 * @param {{ folder?: string, port?: number, base?: string }} [options]
 * @returns {Promise<{ url: string, close: () => Promise<void> }>}
 */
export async function serve({ folder = inProject("dist"), port = 0, base = "/courses/sabil/" } = {}) {
  const server = createServer(async (request, response) => {
    const [path] = (request.url ?? "").split("?");
    const name = path.slice(base.length) || "index.html";
    // The site is one flat folder, so a name with a separator is never one of its files.
    const isOurs = path.startsWith(base) && /^[\w.-]+$/.test(name);
    const content = isOurs && (await readFile(join(folder, name)).catch(() => null));
    if (!content) return response.writeHead(404).end("Not found");
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    return response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(content);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}${base}`,
    close: () =>
      new Promise((closed) => {
        server.close(() => closed());
        server.closeAllConnections();
      }),
  };
}
