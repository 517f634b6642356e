// A file and how to read it. These are public types of the library, so this file imports nothing.

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface FileOptions {
  /** OpenStreetMap: every street and path (the default), or only the roads for cars. */
  readonly ways?: "all" | "cars";
  /** DXF layers, or the shapefiles of an archive. By default, all that are visible. */
  readonly layers?: readonly string[];
  /** A label that `TextDecoder` knows, for text that is not Unicode. By default, Windows-1252. */
  readonly encoding?: string;
  /** Whether x and y are longitude and latitude, where the file does not say. */
  readonly coordinates?: "degrees" | "plane";
}
