// What `read` takes and gives.
import { Refusal } from "../common/refusal";
import type { Drawing } from "../drawing/drawing";
import type { ReadFormat } from "./formats";
import type { FileOptions, InputFile } from "./source";

export type { InputFile };

export interface ReadOptions extends FileOptions {
  /** Called now and then during a long read, with the share that is done. */
  readonly onProgress?: (share: number) => void;
}

export interface Layer {
  readonly name: string;
  readonly streets: number;
  readonly chosen: boolean;
}

/** The options that matter for a file, each with the value that was used. Read again to choose otherwise. */
export interface Choices extends Pick<ReadOptions, "ways" | "encoding" | "coordinates"> {
  readonly layers?: readonly Layer[];
}

export interface Imported {
  readonly drawing: Drawing;
  readonly format: ReadFormat;
  /** What was read, in one sentence. */
  readonly summary: string;
  /** What was left out, changed or assumed, a sentence each. */
  readonly notices: readonly string[];
  readonly choices: Choices;
}

/** The file has points but no streets: `readGuards` takes it. */
export class OnlyGuards extends Refusal {}
