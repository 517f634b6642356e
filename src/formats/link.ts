// A drawing as text for a URL's fragment: its stored form, compressed with zlib, in base64url.
import { Refusal } from "../common/refusal";
import { grouped } from "../common/words";
import type { Drawing } from "../drawing/drawing";
import { fromStored, toStored } from "../drawing/schema";
import { inflate } from "./unpack";

/** Browsers take more, but mail and chat programs cut long links. */
export const MOST_LINK_LENGTH = 64_000;

/** Throws a `Refusal` if the drawing is too large for a link. */
export async function encodeLink(drawing: Drawing): Promise<string> {
  const stream = new Blob([JSON.stringify(toStored(drawing))]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const length = Math.ceil((bytes.length * 4) / 3);
  if (length > MOST_LINK_LENGTH) {
    const advice = drawing.picture ? "Remove its picture, or share it as a file." : "Share it as a file.";
    throw new Refusal(
      `This drawing is too large for a link: it needs ${grouped(length)} characters, and a link holds ${grouped(MOST_LINK_LENGTH)}. ${advice}`,
    );
  }
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export async function decodeLink(text: string): Promise<Drawing> {
  if (text.length > MOST_LINK_LENGTH) {
    throw new Refusal(`This link is longer than ${grouped(MOST_LINK_LENGTH)} characters, which is the limit.`);
  }
  let stored: unknown;
  try {
    const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
    stored = JSON.parse(new TextDecoder().decode(await inflate(bytes, "deflate", 16 * 2 ** 20)));
  } catch {
    throw new Refusal("This link is cut short or damaged. Ask for the whole link, or for the drawing as a file.");
  }
  return fromStored(stored);
}
