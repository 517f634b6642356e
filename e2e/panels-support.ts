import { expect, type Page } from "@playwright/test";
import { type Drawing, drawingOf } from "../src/drawing/drawing";
import { drop, fileOf } from "./files-support";
import { drawChain, expectStatus, openBlank, openEditor, type Place } from "./support";

export const CORNERS: Place[] = [
  [400, 560],
  [800, 560],
  [400, 260],
];

/** A gap at the top, a stub at the bottom, and nothing else amiss. */
export const SLOPPY = [
  [0, 100, 200, 100],
  [0, 0, 200, 0],
  [50, 30, 50, 99.8],
  [150, 70, 150, -0.3],
];

/** A black picture of one pixel. */
export const PICTURE = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==",
  "base64",
);

export function button(page: Page, name: string | RegExp) {
  return page.getByRole("button", { name, exact: true });
}

export function field(page: Page, name: string) {
  return page.getByRole("textbox", { name, exact: true });
}

export function rowsOf(page: Page, list: string) {
  return page.getByRole("listbox", { name: list }).getByRole("option");
}

export async function enter(page: Page, name: string, text: string) {
  await field(page, name).fill(text);
  await page.keyboard.press("Enter");
}

/** A triangle at `CORNERS`, with the select tool in hand. */
export async function openTriangle(page: Page) {
  await openBlank(page);
  await drawChain(page, ...CORNERS, CORNERS[0]);
  await page.keyboard.press("v");
  await expectStatus(page, "2 guards, optimal");
}

export async function openDrawing(page: Page, rows: number[][], rest: Partial<Drawing> = {}) {
  await openEditor(page);
  await drop(page, { "test.streetguard.json": fileOf(drawingOf(rows, { name: "Under test", ...rest })) });
  await expect(page).toHaveTitle(/Under test/);
  await expectStatus(page, /optimal/);
}

export async function runFromPalette(page: Page, words: string) {
  await page.keyboard.press("ControlOrMeta+k");
  await expect(page.getByRole("combobox", { name: "Command" })).toBeFocused();
  await page.keyboard.type(words);
  await page.keyboard.press("Enter");
}
