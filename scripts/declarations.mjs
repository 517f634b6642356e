// Puts the library's declarations, and no others, beside the built library.
import { execSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";

const all = "dist/declarations";
execSync(`npx tsc --noEmit false --declaration --emitDeclarationOnly --noCheck --rootDir . --outDir ${all}`, {
  stdio: "inherit",
});
for (const file of ["index.d.ts", "library/types.d.ts"]) cpSync(`${all}/src/${file}`, `dist/node/${file}`);
rmSync(all, { recursive: true });
