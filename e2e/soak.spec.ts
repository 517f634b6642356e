import { expect, type Page, test } from "@playwright/test";
import { stubbornStreets } from "../src/cover/testing/stubborn";
import { drop, TRIANGLE } from "./files-support";
import { expectStatus, openEditor } from "./support";

const STUBBORN = stubbornStreets()
  .map((row) => row.join(" "))
  .join("\n");
const UNPROVEN = /^[\d,]+ guards, at least [\d,]+ needed$/;

/** Stops the search, and has the plan checked as the user's own placement. */
async function expectValidPlan(page: Page) {
  await expectStatus(page, UNPROVEN);
  await page.getByRole("button", { name: "Stop" }).click();
  await page.getByRole("button", { name: "Use this plan" }).click();
  await page.getByText("Check mine").click();
  await expect(page.getByRole("status")).toContainText("All watched with");
}

async function expectStillSolving(page: Page) {
  await drop(page, { "triangle.txt": TRIANGLE });
  await expectStatus(page, "2 guards, optimal");
}

test("a worker killed in mid-search leaves a valid plan, a true status and a message", async ({ page }) => {
  await openEditor(page);
  await drop(page, { "hard.txt": STUBBORN });
  await expectStatus(page, UNPROVEN);
  const solver = page.workers().find((worker) => worker.url().includes("plan.worker"))!;
  await solver.evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByText(/The solver stopped .* started again/)).toBeVisible();
  await expectValidPlan(page);
  await expectStillSolving(page);
});

test("WebAssembly that fails to load leaves a valid plan, a true status and a message", async ({ page, context }) => {
  await context.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await openEditor(page);
  await drop(page, { "hard.txt": STUBBORN });
  await expect(page.getByText(/HiGHS.*failed/)).toBeVisible({ timeout: 80_000 });
  await expectValidPlan(page);
  await expectStillSolving(page);
});
