// Puts the library's declarations, and no others, beside the built library.
import { execSync } from "node:child_process";

const files = ["index", "library/types", "formats/source"];
const flags = "--ignoreConfig --noCheck --noResolve --declaration --emitDeclarationOnly";
execSync(`npx tsc ${flags} --rootDir src --outDir dist/node ${files.map((file) => `src/${file}.ts`).join(" ")}`, {
  stdio: "inherit",
});
