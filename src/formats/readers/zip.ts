import { unzip, type ZipItem } from "but-unzip";
import { LIMITS } from "../../common/limits";
import { Refusal } from "../../common/refusal";
import { READ_EXTENSIONS } from "../formats";
import type { InputFile } from "../input";
import { inflate, tooLarge } from "../unpack";

/** The shapefiles of an archive, or else the files in it that may be a drawing. Together they keep one file's limit. */
export async function unzipUseful(bytes: Uint8Array): Promise<InputFile[]> {
  let left: number = LIMITS.fileBytes;
  const files: InputFile[] = [];
  try {
    for (const item of useful(unzip(bytes, (raw) => inflate(raw, "deflate-raw", left)))) {
      const unpacked = await item.read();
      if ((left -= unpacked.length) < 0) throw tooLarge();
      files.push({ name: item.filename, bytes: unpacked });
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal("The zip archive is cut short, damaged, or packed by a method other than Deflate.");
  }
  return files;
}

function useful(all: readonly ZipItem[]): ZipItem[] {
  const named = (pattern: RegExp): ZipItem[] =>
    all.filter(({ filename }) => pattern.test(filename) && !/(^|\/)(__MACOSX\/|\.[^./])/.test(filename));
  if (named(/^(xl\/workbook\.|content\.xml$)/).length > 0) {
    throw new Refusal("It is a spreadsheet. Save it as CSV, or copy its rows and paste them into the editor.");
  }
  if (named(/\.shp$/i).length > 0) return named(/\.(shp|dbf|prj|cpg)$/i);
  const known = named(/^(?!(.*\/)?(readme|licen[cs]e))/i).filter(({ filename }) =>
    READ_EXTENSIONS.some((extension) => filename.toLowerCase().endsWith(extension)),
  );
  if (known.length === 0) throw new Refusal("The zip archive holds no file that Streetguard reads.");
  return known;
}
