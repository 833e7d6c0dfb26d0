import { type Chunks, join } from "../bytes/chunks.ts";
import { LIMITS } from "../limits.ts";
import { TableError } from "../messages.ts";
import { LINE_FEED, RETURN } from "./scanner.ts";

const SEARCH_BYTES = 1024;

/** Cuts the chunks anew so that each ends with a line end, and none between the two bytes of one. */
export async function* wholeLines(chunks: Chunks): Chunks {
  let parts: Uint8Array[] = [];
  let waiting = 0;
  for await (const chunk of chunks) {
    const end = 1 + lastLineEnd(chunk);
    if (end > 0) {
      // Only the line that straddles two chunks is copied.
      const start = waiting > 0 ? 1 + chunk.indexOf(LINE_FEED) || end : 0;
      if (waiting > 0) yield join([...parts, chunk.subarray(0, start)]);
      if (start < end) yield chunk.subarray(start, end);
      parts = [];
      waiting = 0;
    }
    if (end < chunk.length) parts.push(chunk.subarray(end));
    waiting += chunk.length - end;
    if (waiting > LIMITS.lineBytes)
      throw new TableError(
        `A line is longer than ${LIMITS.lineBytes / 1e6} MB, which is the limit. Check that the file is a table.`,
      );
  }
  if (waiting > 0) yield join([...parts, Uint8Array.of(LINE_FEED)]);
}

function lastLineEnd(chunk: Uint8Array): number {
  const feed = chunk.lastIndexOf(LINE_FEED);
  return feed >= 0 ? feed : chunk.subarray(0, -1).lastIndexOf(RETURN);
}

/** Where the line after the one at `from` starts. */
export function nextLine(bytes: Uint8Array, from: number): number {
  if (bytes[from] === LINE_FEED) return from + 1;
  for (let start = from; start < bytes.length; start += SEARCH_BYTES) {
    const window = bytes.subarray(start, start + SEARCH_BYTES);
    const ends = [window.indexOf(LINE_FEED), window.indexOf(RETURN)].filter((at) => at >= 0);
    if (ends.length === 0) continue;
    const at = start + Math.min(...ends);
    return bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
  }
  return bytes.length;
}
