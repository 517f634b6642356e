import { type RefObject, useEffect } from "react";

/** When a focused button goes because its work is done, the focus stays on `home` instead of falling to the page. */
export function useKeptFocus(home: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = home.current;
    let focused: Element | null = null;
    const remember = (): void => void (focused = document.activeElement);
    const observer = new MutationObserver(() => {
      if (focused && !focused.isConnected && document.activeElement === document.body) element?.focus();
    });
    if (element) observer.observe(element, { childList: true, subtree: true });
    element?.addEventListener("keydown", remember);
    return () => {
      observer.disconnect();
      element?.removeEventListener("keydown", remember);
    };
  }, [home]);
}
