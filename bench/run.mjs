// npm run bench -- [--suite NAME]... [--width W] [FILE...]
// Every bench/*.ts is a suite: it exports `run`, a Suite (kit/suite.ts). They are bundled as the product is.
import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "vite";

const here = fileURLToPath(new URL(".", import.meta.url));
const outDir = join(here, "dist");
const suites = readdirSync(here)
  .filter((file) => file.endsWith(".ts"))
  .map((file) => basename(file, ".ts"));

async function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { suite: { type: "string", multiple: true }, width: { type: "string", default: "8" } },
  });
  const chosen = values.suite ?? suites;
  const unknown = chosen.find((name) => !suites.includes(name));
  if (unknown !== undefined) throw new Error(`There is no suite "${unknown}".`);
  const width = Number(values.width);
  if (!(width >= 0 && width < Infinity)) throw new Error(`The width must be 0 or more, not "${values.width}".`);
  return { chosen, width, files: positionals.map((path) => ({ name: basename(path), bytes: readFileSync(path) })) };
}

function refuse(error) {
  console.error(`${error.message}\nUsage: npm run bench -- [--suite ${suites.join("|")}]... [--width W] [FILE...]`);
  process.exit(2);
}

const { chosen, width, files } = await readArguments().catch(refuse);
const entries = [...chosen, "kit/child", "kit/maps", "kit/session"];
await build({
  configFile: false,
  publicDir: false,
  logLevel: "error",
  ssr: { noExternal: true, external: ["highs", "vite", "@playwright/test"] },
  build: {
    ssr: true,
    outDir,
    emptyOutDir: true,
    rolldownOptions: {
      input: Object.fromEntries(entries.map((entry) => [basename(entry), join(here, `${entry}.ts`)])),
      output: { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js" },
    },
  },
});
const load = (name) => import(pathToFileURL(join(outDir, `${name}.js`)).href);

const maps = await (await load("maps")).readMaps(files, width).catch(refuse);
console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of chosen) await (await load(name)).run({ maps });
