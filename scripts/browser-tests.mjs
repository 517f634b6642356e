// Runs Playwright, with any arguments given, on the browser that `findBrowser` picks.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { findBrowser } from "./browser.mjs";

process.env.STREETGUARD_BROWSER = await findBrowser();
const playwright = createRequire(import.meta.url).resolve("@playwright/test/cli");
const { status } = spawnSync(process.execPath, [playwright, "test", ...process.argv.slice(2)], { stdio: "inherit" });
process.exit(status ?? 1);
