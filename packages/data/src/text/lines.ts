import { type Chunks, join } from "../bytes/chunks.ts";
import { LIMITS } from "../limits.ts";
import { TableError } from "../messages.ts";
import { LINE_FEED, RETURN } from "./scanner.ts";

/** Cuts the chunks anew so that each ends with a line end, and none between the two bytes of one. */
export async function* wholeLines(chunks: Chunks): Chunks {
  let parts: Uint8Array[] = [];
  let waiting = 0;
  for await (const chunk of chunks) {
    const end = 1 + lastLineEnd(chunk);
    if (end > 0) {
      yield join([...parts, chunk.subarray(0, end)]);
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
  let at = from;
  while (at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== RETURN) at++;
  return bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
}
