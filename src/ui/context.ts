import { createContext, useCallback, useContext, useSyncExternalStore } from "react";
import { useStore } from "zustand";
import { THEMES, type Theme } from "../common/theme";
import { type Chrome, chromeOf } from "../editor/panels/chrome";
import type { Editor, EditorState } from "../editor/state";

export const EditorContext = createContext<Editor | null>(null);

export function useEditor(): Editor {
  const editor = useContext(EditorContext);
  if (!editor) throw new Error("There is no editor above this component.");
  return editor;
}

/** Renders again when the selected value changes, so the selector must not build a new object each time. */
export function useEditorState<T>(selector: (state: EditorState) => T): T {
  return useStore(useEditor().store, selector);
}

export function useChrome<T>(selector: (chrome: Chrome) => T): T {
  return useStore(chromeOf(useEditor()), selector);
}

/** For a value that depends on both the editor's state and the panels'. */
export function usePanelState<T>(selector: (state: EditorState, chrome: Chrome) => T): T {
  const editor = useEditor();
  const subscribe = useCallback(
    (changed: () => void) => {
      const stops = [editor.store.subscribe(changed), chromeOf(editor).subscribe(changed)];
      return () => stops.forEach((stop) => stop());
    },
    [editor],
  );
  return useSyncExternalStore(subscribe, () => selector(editor.store.getState(), chromeOf(editor).getState()));
}

function mediaHook(query: string): () => boolean {
  const media = matchMedia(query);
  const subscribe = (changed: () => void): (() => void) => {
    media.addEventListener("change", changed);
    return () => media.removeEventListener("change", changed);
  };
  return function useMedia() {
    return useSyncExternalStore(subscribe, () => media.matches);
  };
}

const usePrefersDark = mediaHook("(prefers-color-scheme: dark)");

/** Where the style sheets switch to the phone's layout. */
export const usePhone = mediaHook("(max-width: 760px) and (orientation: portrait), (max-width: 560px)");

export const useTouch = mediaHook("(pointer: coarse)");

export function useTheme(): Theme {
  const choice = useChrome((chrome) => chrome.theme);
  const system = usePrefersDark() ? "dark" : "light";
  return THEMES[choice === "system" ? system : choice];
}
