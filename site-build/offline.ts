import { createHash } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join, relative, resolve, sep } from "node:path";
import { type Plugin, transformWithOxc } from "vite";

const SOURCE = "src/site/service-worker.ts";

/** Makes the built site an app that installs and works offline. */
export function offline(): Plugin {
  let root = "";
  let site = "";
  return {
    name: "offline",
    apply: "build",
    configResolved(config) {
      root = config.root;
      site = resolve(root, config.build.outDir);
    },
    transformIndexHtml: {
      order: "pre",
      handler: () => [
        { tag: "link", attrs: { rel: "manifest", href: "./manifest.webmanifest" }, injectTo: "head" },
        { tag: "link", attrs: { rel: "apple-touch-icon", href: "./icon-full.png" }, injectTo: "head" },
        { tag: "link", attrs: { rel: "icon", href: "./icon.svg" }, injectTo: "head" },
        { tag: "script", attrs: { type: "module", src: "/src/site/register.ts" }, injectTo: "head" },
      ],
    },
    // From the folder, since the bundle does not list what is copied from public/.
    async writeBundle() {
      const paths = (await readdir(site, { recursive: true, withFileTypes: true }))
        .filter((entry) => entry.isFile())
        .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
        // Some hosts do not serve hidden files, and one missing file fails the whole installation.
        .filter((path) => !path.startsWith("."))
        .sort();
      const hash = createHash("sha256");
      for (const path of paths) hash.update(path).update(await readFile(join(site, path)));
      const { code } = await transformWithOxc(await readFile(join(root, SOURCE), "utf8"), SOURCE);
      const version = hash.update(code).digest("hex").slice(0, 16);
      // The page is stored under the folder's own URL, to which some hosts redirect `index.html`.
      const files = paths.filter((path) => path !== "index.html");
      const script = `const SITE = ${JSON.stringify({ version, files })};\n${code.replace(/^export \{\};$/m, "")}`;
      await writeFile(join(site, "service-worker.js"), script);
    },
  };
}
