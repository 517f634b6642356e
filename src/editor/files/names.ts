export function titleOf({ name }: { readonly name: string }): string {
  return name.trim() || "Untitled";
}

/** "monaco" for "monaco.osm.gz". */
export function stemOf(fileName: string): string {
  return fileName.replace(/(?<=.)(\.(streetguard|osm))?\.\w+$/i, "");
}

/** A name that every file system takes. */
export function fileNameOf(drawing: { readonly name: string }, extension: string): string {
  const stem = drawing.name.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*\s]+/gu, " ").replace(/^[ .]+|[ .]+$/g, "");
  return (Array.from(stem).slice(0, 60).join("") || "drawing") + extension;
}
