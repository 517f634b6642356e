import { expect, type Locator, type Page, test } from "@playwright/test";
import { button, field, runFromPalette } from "./panels-support";
import { canvasOf, expectStatus, openBlank, openEditor } from "./support";

async function press(page: Page, keys: string) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

async function tabTo(page: Page, target: Locator) {
  const focused = () => target.evaluate((element) => element === document.activeElement);
  for (let stop = 0; stop < 40 && !(await focused()); stop++) await page.keyboard.press("Tab");
  await expect(target).toBeFocused();
}

test("a network is drawn, its guards explored and a placement completed with the keyboard alone", async ({ page }) => {
  await openBlank(page);
  await press(page, "ArrowLeft Enter Shift+ArrowRight Enter Shift+ArrowUp Enter Shift+ArrowLeft Enter Escape");
  await expectStatus(page, "2 guards, optimal");

  await tabTo(page, page.getByRole("listbox", { name: "Guards" }));
  await press(page, "ArrowDown ArrowDown");
  await expect(page.getByRole("option", { selected: true })).toContainText("Guard 2");

  await press(page, "c");
  await expectStatus(page, /^Nothing is watched yet/);
  await tabTo(page, button(page, "Complete my placement"));
  await press(page, "Enter");
  await expectStatus(page, /^All watched with 2/);
  await expect(page.getByRole("region", { name: "Result" })).toBeFocused();
});

test("the toolbar is one stop, walked with the arrows", async ({ page }) => {
  await openEditor(page);
  await tabTo(page, button(page, "Select"));
  await press(page, "ArrowRight");
  await expect(button(page, "Street")).toBeFocused();
  await press(page, "Space Tab");
  await expect(button(page, "Street")).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("toolbar").locator(":focus")).toHaveCount(0);
});

test("menus and dialogs hand the focus back", async ({ page }) => {
  await openEditor(page);
  await tabTo(page, button(page, "Menu"));
  await press(page, "Enter");
  await expect(page.getByRole("menuitem", { name: "New drawing" })).toBeFocused();
  await press(page, "End");
  await expect(page.getByRole("menuitem", { name: "Help and shortcuts" })).toBeFocused();
  await press(page, "Enter");
  await expect(page.getByRole("dialog")).toContainText("Fit the selection");
  await press(page, "Escape");
  await expect(button(page, "Menu")).toBeFocused();

  await canvasOf(page).focus();
  await runFromPalette(page, "hand");
  await expect(button(page, "Hand")).toHaveAttribute("aria-pressed", "true");
  await expect(canvasOf(page)).toBeFocused();
});

test("a command that cannot run says why", async ({ page }) => {
  await openEditor(page);
  await runFromPalette(page, "next gap");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page.getByText("Check your own guards first.")).toBeVisible();
});

test("letters typed in a field are no shortcuts, and Escape takes them back", async ({ page }) => {
  await openEditor(page);
  await field(page, "Street width").pressSequentially("lc?");
  await press(page, "Escape");
  await expect(field(page, "Street width")).toHaveValue("0");
  await expect(button(page, "Select")).toHaveAttribute("aria-pressed", "true");
  await expect(button(page, "Find fewest")).toHaveAttribute("aria-pressed", "true");
});
