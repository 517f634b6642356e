// Runs the built command as a user would, in a folder of its own.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test as base } from "@playwright/test";

export const CLI = resolve("dist/node/cli.js");

export const PENTAGON = "0 0 4 0\n4 0 5 3\n5 3 2 5\n2 5 -1 3\n-1 3 0 0\n";

/** Starts a program. `done` has its status and all that it printed; `url` the first address that it prints. */
function launch(args, { cwd, input = "" }) {
  const child = spawn(process.execPath, args, { cwd });
  const printed = { out: "", err: "" };
  child.stdout.on("data", (text) => (printed.out += text));
  child.stderr.on("data", (text) => (printed.err += text));
  child.stdin.on("error", () => {}).end(input);
  const done = new Promise((finish) => child.on("close", (status) => finish({ status, ...printed })));
  const url = new Promise((finish) => {
    child.stdout.on("data", () => /^http\S+\n/.test(printed.out) && finish(printed.out.trim()));
    void done.then(() => finish(`It ended: ${printed.err}`));
  });
  return { child, done, url, printed };
}

export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  shell: async ({}, provide) => {
    const folder = mkdtempSync(join(tmpdir(), "streetguard-"));
    const children = [];
    const start = (args, input, program = CLI) => {
      const launched = launch([program, ...args], { cwd: folder, input });
      children.push(launched);
      return launched;
    };
    const write = (name, text) => writeFileSync(join(folder, name), text);
    await provide({ folder, start, write, run: (line, input) => start(line.split(" "), input).done });
    for (const { child } of children) child.kill();
    await Promise.all(children.map(({ done }) => done));
    rmSync(folder, { recursive: true });
  },
});
