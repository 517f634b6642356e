import { createStore, type StoreApi } from "zustand/vanilla";
import type { ThemeName } from "../../common/theme";
import type { Editor } from "../state";

export type PanelTab = "guards" | "near-misses" | "drawing";

/** How the panels around the canvas stand. None of it is part of the drawing or of its history. */
export interface Chrome {
  readonly theme: ThemeName | "system";
  /** The side panel's page, or null while it is closed. */
  readonly tab: PanelTab | null;
}

const stores = new WeakMap<Editor, StoreApi<Chrome>>();

export function chromeOf(editor: Editor): StoreApi<Chrome> {
  const store = stores.get(editor) ?? createStore<Chrome>(() => ({ theme: "system", tab: null }));
  stores.set(editor, store);
  return store;
}
