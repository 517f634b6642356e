// Finds a Chromium for the tests and benchmarks, fetching one if the machine has none.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

function installed() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [chromium.executablePath(), ...onPath, ...APPLICATIONS].find((path) => existsSync(path));
}

async function packaged() {
  if (process.platform !== "linux" || process.arch !== "x64") return undefined;
  // The package unpacks the system libraries that it needs only when it believes that it runs on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: bundle } = await import("@sparticuz/chromium");
  return bundle.executablePath();
}

function downloaded() {
  execSync("npx playwright install chromium", { stdio: "inherit" });
  return chromium.executablePath();
}

/** The browser's path. It may also set variables in `process.env` that the browser must inherit. */
export async function findBrowser() {
  return process.env.STREETGUARD_BROWSER || installed() || (await packaged()) || downloaded();
}
