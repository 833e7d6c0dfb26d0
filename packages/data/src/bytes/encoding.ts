import { quote, TableError } from "../messages.ts";
import { type Chunks, startsWith } from "./chunks.ts";

/** UTF-16 shows itself by a byte-order mark or, without one, by the zero byte beside each ASCII character. */
export function utf16Of(head: Uint8Array): string | undefined {
  if (startsWith(head, "\xff\xfe")) return "utf-16le";
  if (startsWith(head, "\xfe\xff")) return "utf-16be";
  const zeros = [0, 0];
  const start = head.subarray(0, 400);
  for (const [at, byte] of start.entries()) if (byte === 0) zeros[at % 2]++;
  if (Math.max(...zeros) <= start.length / 4 || Math.min(...zeros) > start.length / 40) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new TableError(
      `The encoding ${quote(encoding)} is unknown. Give --encoding a name such as utf-8, windows-1250, gbk or shift_jis.`,
    );
  }
}

export async function* toUtf8(chunks: Chunks, encoding: string): Chunks {
  const decoder = decoderFor(encoding);
  const recode = (chunk?: Uint8Array): Uint8Array => {
    try {
      return new TextEncoder().encode(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch {
      throw new TableError(`The file is not valid ${decoder.encoding}. Name its encoding with --encoding.`);
    }
  };
  for await (const chunk of chunks) yield recode(chunk);
  yield recode();
}

const SHORT_CELL_BYTES = 12;

/** Decodes cells as UTF-8, and as Windows-1252 those that are not. */
export class CellDecoder {
  /** The first text with a letter that was read as Windows-1252. */
  guessed: string | undefined;
  readonly #utf8 = new TextDecoder("utf-8");
  #legacy: TextDecoder | undefined;

  decode(bytes: Uint8Array, start: number, end: number): string {
    if (end - start <= SHORT_CELL_BYTES) {
      let ascii = "";
      let at = start;
      while (at < end && bytes[at] < 128) ascii += String.fromCharCode(bytes[at++]);
      if (at === end) return ascii;
    }
    const cell = bytes.subarray(start, end);
    const text = this.#utf8.decode(cell);
    if (!text.includes("\ufffd") || new TextEncoder().encode(text).length === cell.length) return text;
    this.#legacy ??= new TextDecoder("windows-1252");
    // Without `stream`, some versions of Node decode Latin-1 instead, and lose € and the curly quotes.
    const legacy = this.#legacy.decode(cell, { stream: true });
    if (/\p{L}/u.test(legacy)) this.guessed ??= legacy;
    return legacy;
  }
}
