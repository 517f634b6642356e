import { defineConfig } from "@playwright/test";

const port = Number(process.env.STREETGUARD_TEST_PORT ?? 4173);

export default defineConfig({
  testDir: "e2e",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  fullyParallel: true,
  workers: Number(process.env.STREETGUARD_TEST_WORKERS ?? 2),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    serviceWorkers: "block",
    viewport: { width: 1280, height: 800 },
    launchOptions: { executablePath: process.env.STREETGUARD_BROWSER || undefined },
  },
  // The built site, since WebAssembly that loads in development can be missing from a build.
  webServer: { command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort`, port },
});
