// The tarball, installed in an empty folder outside the checkout.
import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect } from "@playwright/test";
import { build, preview } from "vite";
import { PENTAGON, test } from "./node/command";

test.describe.configure({ mode: "default" });

let folder;
let packed;
const sh = (command, cwd = folder) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
const write = (name, text) => writeFileSync(join(folder, name), text);

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "streetguard-installed-"));
  [packed] = JSON.parse(sh(`npm pack --json --ignore-scripts --pack-destination "${folder}"`, "."));
  write("package.json", '{ "private": true, "type": "module" }');
  sh(`npm install --prefer-offline ./${packed.filename}`);
  write("streets.txt", PENTAGON);
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test("the package holds only what runs, and the licences of what it bundles", () => {
  const paths = packed.files.map(({ path }) => path);
  expect(paths.filter((path) => !/^dist\/(node|site)\//.test(path)).sort()).toEqual([
    "LICENSE",
    "README.md",
    "package.json",
  ]);
  expect(paths.filter((path) => /\.map$|\.test\./.test(path))).toEqual([]);
  const licences = (part) => readFileSync(join(folder, `node_modules/streetguard/dist/${part}/LICENSES.md`), "utf8");
  for (const name of ["robust-predicates", "papaparse"]) expect(licences("node")).toContain(`## ${name} `);
  for (const name of ["react", "konva", "highs", "robust-predicates", "papaparse"])
    expect(licences("site")).toContain(`## ${name} `);
});

test("its command proves an optimum by HiGHS", () => {
  expect(sh("npx streetguard solve streets.txt --method mip")).toMatch(/^3 guards, optimal[^]*HiGHS/);
});

test("its command serves the editor", async ({ shell, page }) => {
  await page.goto(
    await shell.start(["--port", "0", "--no-open"], "", join(folder, "node_modules/streetguard/dist/node/cli.js")).url,
  );
  await expect(page.getByRole("status")).toHaveText(/^\d+ guards, optimal$/);
});

test("the examples in the docs run, print what they say, and pass the type checker", () => {
  const examples = ["README.md", "docs/library.md"].flatMap((page) =>
    Array.from(readFileSync(page, "utf8").matchAll(/```js\n([^]*?)```/g), ([, code]) => code),
  );
  expect(examples.length).toBeGreaterThan(2);
  examples.forEach((code, i) => {
    write(`example-${i}.js`, code);
    const promised = Array.from(code.matchAll(/console\.log\(.*\); \/\/ (.*)/g), ([, line]) => `${line}\n`);
    expect(sh(`node example-${i}.js`).replaceAll(/\p{Cc}\[\d+m/gu, "")).toBe(promised.join(""));
  });
  write("wrong.ts", 'import { solve } from "streetguard";\n// @ts-expect-error\nawait solve([], { width: "8" });\n');
  const compilerOptions = {
    strict: true,
    checkJs: true,
    noEmit: true,
    module: "nodenext",
    types: ["node"],
    typeRoots: [resolve("node_modules/@types")],
  };
  write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["example-*.js", "wrong.ts"] }));
  sh(`npx tsc -p "${folder}"`, ".");
});

test("the library runs in a browser bundle, HiGHS and the readers included, without React", async ({ page }) => {
  const root = join(folder, "app");
  mkdirSync(root);
  write("app/index.html", '<script type="module" src="main.js"></script>');
  write(
    "app/main.js",
    `import { read, solve } from "streetguard";
    read(${JSON.stringify(`x1,y1,x2,y2\n${PENTAGON.replaceAll(" ", ",")}`)})
      .then(({ drawing }) => solve(drawing, { method: "mip" }))
      .then(({ count, status }) => count + " " + status, String)
      .then((text) => (document.body.textContent = text));`,
  );
  const config = { root, configFile: false, logLevel: "error", preview: { host: "127.0.0.1", port: 0 } };
  const { output } = await build(config);
  expect(output.filter((chunk) => chunk.code?.includes("react.transitional.element"))).toEqual([]);
  const server = await preview(config);
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await expect(page.locator("body")).toHaveText("3 optimal");
  } finally {
    await server.close();
  }
});
