import { expect, test } from "vitest";
import { commandFor } from "./shortcuts";
import { COMMANDS } from "./table";

function pressed(key: string, code: string, held = "") {
  const [ctrlKey, metaKey, shiftKey, altKey] = ["ctrl", "meta", "shift", "alt"].map((name) => held.includes(name));
  return commandFor(COMMANDS, { key, code, ctrlKey, metaKey, shiftKey, altKey })?.id;
}

test.each([
  ["QWERTY", "z", "KeyZ", "ctrl", "undo"],
  ["a Mac", "z", "KeyZ", "meta shift", "redo"],
  ["Caps Lock", "L", "KeyL", "", "tool-street"],
  ["QWERTY", "!", "Digit1", "shift", "fit-all"],
  ["QWERTY", "+", "Equal", "shift", "zoom-in"],
  ["QWERTZ", "z", "KeyY", "ctrl", "undo"],
  ["QWERTZ", "]", "Digit9", "ctrl alt", "next-guard"],
  ["AZERTY", "1", "Digit1", "shift", "fit-all"],
  ["AZERTY", "a", "KeyQ", "ctrl", "select-all"],
  ["Dvorak", "l", "KeyP", "", "tool-street"],
  ["Dvorak", "k", "KeyV", "", undefined],
  ["Russian", "я", "KeyZ", "ctrl", "undo"],
  ["Russian", "д", "KeyL", "", "tool-street"],
  ["Russian", "ъ", "BracketRight", "", "next-guard"],
  ["Russian", "?", "Digit7", "shift", "help"],
  ["Greek", "ω", "KeyV", "", "tool-select"],
  ["QWERTY", "l", "KeyL", "ctrl", undefined],
  ["QWERTY", "e", "KeyE", "alt", undefined],
])("on %s, %s at %s with [%s] runs %s", (_, key, code, held, id) => {
  expect(pressed(key, code, held)).toBe(id);
});

test("no two commands share an id or a shortcut", () => {
  const names = COMMANDS.flatMap(({ id, keys = [] }) => [id, ...keys]);
  expect(names.filter((name, position) => names.indexOf(name) !== position)).toEqual([]);
});
