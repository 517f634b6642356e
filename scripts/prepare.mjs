// Builds the package when npm packs it or installs it from git.
import { execSync } from "node:child_process";

// npm 10 runs this on `npm pack` even with --ignore-scripts. The log goes to standard error, clear of `--json`.
if (process.env.npm_config_ignore_scripts !== "true") execSync("npm run build", { stdio: ["ignore", 2, 2] });
