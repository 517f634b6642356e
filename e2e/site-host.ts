import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";

const SITE = "dist/site";
const FOLDER = "/some/folder/";
const TYPES: Record<string, string> = {
  "": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".wasm": "application/wasm",
};

/** A plain static host with the built site in a sub-folder, and nothing else. */
export async function hostSite() {
  const files = new Map<string, Buffer>();
  for (const entry of readdirSync(SITE, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile())
      files.set(relative(SITE, path).replaceAll(sep, "/").replace("index.html", ""), readFileSync(path));
  }
  const asked: string[] = [];
  const missed: string[] = [];
  const server = createServer((request, response) => {
    const name = request.url!.startsWith(FOLDER) ? request.url!.slice(FOLDER.length) : request.url!;
    const body = files.get(name);
    (body ? asked : missed).push(name);
    // So that what works offline owes nothing to the browser's own cache.
    const headers = { "Content-Type": TYPES[extname(name)] ?? "text/plain", "Cache-Control": "no-store" };
    response.writeHead(body ? 200 : 404, headers).end(body);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`,
    files,
    asked,
    missed,
    /** Replaces the site with a new version, titled "Next", in which every script and style has another name. */
    deploy() {
      const renamed = (text: string) => text.replace(/(-[\w-]{8})\.(js|css)\b/g, "$1next.$2");
      const old = [...files];
      files.clear();
      for (const [name, body] of old) {
        const text = renamed(String(body))
          .replace("<title>Streetguard", "<title>Next")
          .replace('SITE = {"version":"', "$&next");
        files.set(renamed(name), name === "" || name.endsWith(".js") ? Buffer.from(text) : body);
      }
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export type Host = Awaited<ReturnType<typeof hostSite>>;
