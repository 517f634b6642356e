import type { Command } from "./command";

/** The parts of a keyboard event that a shortcut depends on. */
export type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "shiftKey" | "altKey">;

/** "Mod+Shift+Z" as ["Mod", "Shift", "Z"], and "Mod++" as ["Mod", "+"]. */
export function partsOf(shortcut: string): string[] {
  return shortcut.split(/\+(?!$)/);
}

/** The characters that a US keyboard has at these positions, without and with Shift. */
const PUNCTUATION: Readonly<Record<string, string>> = {
  Minus: "-_",
  Equal: "=+",
  BracketLeft: "[{",
  BracketRight: "]}",
  Quote: `'"`,
  Comma: ",<",
  Period: ".>",
  Slash: "/?",
};

function matches(shortcut: string, press: KeyPress, key: string): boolean {
  const parts = partsOf(shortcut);
  const wanted = parts[parts.length - 1];
  if (wanted.toLowerCase() !== key.toLowerCase()) return false;
  // A sign may take Shift or AltGr to type, depending on the layout. Windows reports AltGr as Control with Alt.
  const sign = /^[^a-z0-9]$/i.test(wanted);
  const mod = (press.ctrlKey && !press.altKey) || press.metaKey;
  if (mod !== parts.includes("Mod")) return false;
  return sign || (press.shiftKey === parts.includes("Shift") && press.altKey === parts.includes("Alt"));
}

/** The character at the key's position, where the layout's own character cannot be a shortcut's. */
function keyByPosition({ key, code, shiftKey }: KeyPress): string | undefined {
  if (code.startsWith("Digit")) return code.slice(-1);
  // On Dvorak or AZERTY, a Latin letter that is no shortcut must not fire the one that QWERTY has there.
  if (/^[ -~]$/.test(key)) return undefined;
  return /^Key[A-Z]$/.test(code) ? code.slice(-1) : PUNCTUATION[code]?.[Number(shiftKey)];
}

/** Matches by the key's character first and by its position second, so that shortcuts work on any layout. */
export function commandFor(commands: readonly Command[], press: KeyPress): Command | undefined {
  const find = (key: string | undefined): Command | undefined =>
    key ? commands.find(({ keys }) => keys?.some((shortcut) => matches(shortcut, press, key))) : undefined;
  return find(press.key) ?? find(keyByPosition(press));
}
