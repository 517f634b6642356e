export function titleOf({ name }: { readonly name: string }): string {
  return name.trim() || "Untitled";
}

/** A name that every file system takes. */
export function fileNameOf(drawing: { readonly name: string }, extension: string): string {
  const stem = drawing.name.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*\s]+/gu, " ").replace(/^[ .]+|[ .]+$/g, "");
  return (Array.from(stem).slice(0, 50).join("") || "drawing") + extension;
}
