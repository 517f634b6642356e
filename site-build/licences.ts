import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

function sectionOn(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  if (!license && texts.length === 0) throw new Error(`${name} is bundled, but states no licence.`);
  return [`## ${name} ${version}${license ? ` (${license})` : ""}`, ...texts].join("\n\n");
}

/**
 * Writes LICENSES.md for all the packages in the site. Workers are built apart, and Vite's own `build.license` does not
 * see into them, so they are given `gather`.
 */
export function licences(): { gather(): Plugin; write: Plugin } {
  const folders = new Set<string>();
  const gather = (): Plugin => ({
    name: "licences",
    renderChunk(_code, chunk) {
      for (const id of chunk.moduleIds) {
        const folder = /^[\w/].*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/"));
        if (folder) folders.add(folder[0]);
      }
    },
  });
  const write: Plugin = {
    ...gather(),
    generateBundle() {
      const own = readFileSync(join(this.environment.config.root, "LICENSE"), "utf8").trim();
      const sections = [...new Set(Array.from(folders, sectionOn))].sort();
      const source = `${["# Streetguard, and the packages that it bundles", own, ...sections].join("\n\n")}\n`;
      this.emitFile({ type: "asset", fileName: "LICENSES.md", source });
    },
  };
  return { gather, write };
}
