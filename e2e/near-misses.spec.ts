import { expect, test } from "@playwright/test";
import { button, openDrawing, rowsOf, SLOPPY } from "./panels-support";
import { expectStatus } from "./support";

test.beforeEach(async ({ page }) => {
  await openDrawing(page, SLOPPY);
  await expectStatus(page, "3 guards, optimal");
  await button(page, "Near misses 2").click();
});

test("a near miss is zoomed to, and its fix changes the count and can be undone", async ({ page }) => {
  await expect(rowsOf(page, "Near misses")).toHaveText([/stops just short.*by 0.2/, /pokes just past.*by 0.3/]);
  await rowsOf(page, "Near misses").first().click();
  await expect(page.getByText(/^Scale: (0\.5|1|2)$/)).toBeVisible();
  await button(page, "Close the gap").click();
  await expectStatus(page, "2 guards, optimal");
  await expect(rowsOf(page, "Near misses")).toHaveText([/pokes just past/]);
  await button(page, "Undo").click();
  await expectStatus(page, "3 guards, optimal");
  await expect(rowsOf(page, "Near misses")).toHaveCount(2);
});

test("“Fix all” leaves alone what is meant, which can be listed again", async ({ page }) => {
  await rowsOf(page, "Near misses").first().click();
  await button(page, "This is meant").click();
  await expect(rowsOf(page, "Near misses")).toHaveCount(1);
  await button(page, "Fix all").click();
  await expect(page.getByText("No near misses.")).toBeVisible();
  await expectStatus(page, "3 guards, optimal");
  await button(page, "List 1 meant one again").click();
  await expect(rowsOf(page, "Near misses")).toHaveText([/stops just short/]);
});
