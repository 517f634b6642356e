import { readFile } from "node:fs/promises";
import { expect, type Page } from "@playwright/test";
import type { Drawing } from "../src/drawing/drawing";
import { toStored } from "../src/drawing/schema";
import { drag } from "./support";

type Files = Record<string, string | Uint8Array>;

export const TRIANGLE = "0 0 4 0\n4 0 2 3\n2 3 0 0\n";

/** A road with a footway across it. */
export const MAP = `<?xml version="1.0"?><osm version="0.6">
  <node id="1" lat="48" lon="11"/><node id="2" lat="48" lon="11.002"/>
  <node id="3" lat="47.999" lon="11.001"/><node id="4" lat="48.001" lon="11.001"/>
  <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="9"/><tag k="highway" v="residential"/></way>
  <way id="2"><nd ref="3"/><nd ref="4"/><tag k="highway" v="footway"/></way>
</osm>`;

export function fileOf(drawing: Drawing) {
  return JSON.stringify(toStored(drawing));
}

export async function drop(page: Page, files: Files) {
  const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, base64] of entries) {
      const text = atob(base64);
      const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
      transfer.items.add(new File([bytes], name));
    }
    return transfer;
  }, encoded);
  for (const type of ["dragenter", "dragover", "drop"]) await page.dispatchEvent("main", type, { dataTransfer });
}

export async function choose(page: Page, command: string) {
  await page.getByRole("button", { name: "Menu" }).click();
  await page.getByRole("menuitem", { name: command }).click();
}

export async function downloaded(page: Page, act: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent("download"), act()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

/** The drawing on the canvas, as Mod+S saves it. */
export async function savedFile(page: Page) {
  return JSON.parse(String((await downloaded(page, () => page.keyboard.press("ControlOrMeta+s"))).bytes));
}

/** One more street, in a part of the window that no panel covers. */
export async function addStreet(page: Page, top = 150) {
  await page.keyboard.press("l");
  await drag(page, [330, top], [460, top + 25]);
}

export async function expectSaved(page: Page) {
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
}
