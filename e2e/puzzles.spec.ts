import { expect, type Page, test } from "@playwright/test";
import { boxOf } from "../src/geometry/point";
import { namedPuzzle } from "../src/lessons/puzzles/puzzles";
import { canvasOf, drawChain, expectAccessible, expectStatus, openBlank, openEditor } from "./support";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const expectText = (page: Page, text: string | RegExp) => expect(page.getByRole("complementary")).toContainText(text);

async function learn(page: Page, item: string) {
  await button(page, "Learn").click();
  await page.getByRole("menuitem", { name: item }).click();
}

/** The box of the canvas's red pixels, which are the streets that nobody watches, or null if there are none. */
function unwatchedBox(page: Page) {
  return canvasOf(page).evaluate(async (element) => {
    // One frame for the canvas to learn its size, and one to paint.
    await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
    const { width, height } = element.getBoundingClientRect();
    const probe = new OffscreenCanvas(width, height).getContext("2d")!;
    for (const layer of element.querySelectorAll("canvas")) probe.drawImage(layer, 0, 0, width, height);
    const { data, width: row } = probe.getImageData(0, 0, width, height);
    const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    for (let i = 0; i < data.length / 4; i++) {
      if (data[4 * i] < data[4 * i + 1] + 120 || data[4 * i + 1] > data[4 * i + 2] + 20) continue;
      [box.left, box.right] = [Math.min(box.left, i % row), Math.max(box.right, i % row)];
      [box.top, box.bottom] = [Math.min(box.top, Math.floor(i / row)), Math.floor(i / row)];
    }
    return box.left < box.right ? box : null;
  });
}

/** Finds the first puzzle on the screen, and returns the function that clicks a point of its board. */
async function firstBoard(page: Page) {
  await expectText(page, "No guards placed yet.");
  await expect.poll(() => unwatchedBox(page)).not.toBeNull();
  const { left, right, top } = (await unwatchedBox(page))!;
  const { minX, maxX, maxY } = boxOf(namedPuzzle("1").drawing.streets)!;
  const scale = (right - left) / (maxX - minX);
  return (x: number, y: number) => page.mouse.click(left + (x - minX) * scale, top + (maxY - y) * scale);
}

test("a student takes the bait, is told so by a hint, solves the puzzle and gets their drawing back", async ({
  page,
}) => {
  await openEditor(page);
  const before = await page.getByRole("status").innerText();
  await learn(page, "Puzzles");
  await expect(page.getByRole("link")).toHaveCount(12);
  await expectAccessible(page);
  await page.getByRole("link", { name: "First watch" }).click();
  await expectText(page, "Watch every street with 3 guards.");
  const click = await firstBoard(page);

  await click(120, 120);
  await expectText(page, "watched with 1 of 3 guards.");
  await button(page, "Hint").click();
  await expectText(page, "No solution with 3 guards uses the ringed guard. Keeping all of yours takes 4.");
  await expectAccessible(page);
  await click(120, 120);
  await expectText(page, "No guards placed yet.");

  await click(0, 240);
  await click(60, 120);
  await click(180, 180);
  await expectText(page, "Solved with 3 guards! It cannot be done with fewer.");
  await expect.poll(() => unwatchedBox(page)).toBeNull();
  await button(page, "Next puzzle").click();
  await expectText(page, "Puzzle 2 of 12");
  await button(page, "Leave the puzzle").click();
  await expectStatus(page, before);

  await page.reload();
  await learn(page, "Puzzles");
  await expect(page.getByRole("link", { name: "Solved" })).toHaveText([/First watch/]);
});

test("on a phone, a seeded link is solved from hints with the keyboard alone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await page.goto("./#puzzle=easy-0");
  await expectText(page, "Watch every street with 5 guards.");
  await button(page, "Hint").focus();
  for (let placed = 0; placed < 5; placed++) {
    await expectText(page, placed === 0 ? "No guards" : `watched with ${placed}`);
    await page.keyboard.press("Enter");
    await expect(button(page, "Place it")).toBeFocused();
    await page.keyboard.press("Enter");
  }
  await expectText(page, "Solved with 5 guards!");
  await expectAccessible(page);
  await button(page, "Start again").click();
  await expectText(page, "No guards placed yet.");
});

test("a teacher's link opens their drawing with the answer hidden", async ({ page, context }) => {
  await openBlank(page);
  await drawChain(page, [400, 300], [700, 300], [560, 560], [400, 300]);
  await expectStatus(page, "2 guards, optimal");
  await learn(page, "Make a puzzle link");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await expectAccessible(page);

  const student = await context.newPage();
  await student.goto(link);
  await expectText(student, "Watch every street with 2 guards.");
  await expectText(student, "No guards placed yet.");
  await expect.poll(() => unwatchedBox(student)).not.toBeNull();
  await expect(student.getByRole("listbox", { name: "Guards" })).toHaveCount(0);
});

test("a damaged link says so, and leaves the editor working", async ({ page }) => {
  await page.goto("./#puzzle=own.cut-short");
  await expect(page.getByText("This link is cut short or damaged.")).toBeVisible();
  await expectStatus(page, /optimal/);
  await expect(page).not.toHaveURL(/puzzle/);
});
