import { LIMITS } from "../limits.ts";
import { TableError } from "../messages.ts";
import { type Chunks, pieces } from "./chunks.ts";

const PACKED_PIECE_BYTES = 1 << 16;

export function checkUnpacking(packed: number, unpacked: number): void {
  if (unpacked > LIMITS.freelyUnpackedBytes && unpacked > LIMITS.unpackingRatio * packed)
    throw new TableError(
      `The archive unpacks to more than ${LIMITS.unpackingRatio} times its size, which is the limit. If you trust it, unpack it or save it as CSV first.`,
    );
}

function damaged(): never {
  throw new TableError("The gzip file is damaged or cut short. Copy or pack it again.");
}

/** Unpacks one small piece at a time, so that the ratio is known before much has been unpacked. */
export async function* gunzip(chunks: Chunks): Chunks {
  const stream = new DecompressionStream("gzip");
  const writer = stream.writable.getWriter();
  const reader = stream.readable.getReader();
  let packed = 0;
  let unpacked = 0;
  let reading = reader.read();

  async function* outputUntil(written?: Promise<void>): Chunks {
    for (;;) {
      const next = await Promise.race(written ? [reading, written] : [reading]).catch(damaged);
      if (!next || next.done) return;
      unpacked += next.value.length;
      checkUnpacking(packed, unpacked);
      yield* pieces(next.value);
      reading = reader.read();
      // A failure surfaces at the next race; until then it must not count as unhandled.
      reading.catch(() => {});
    }
  }

  for await (const chunk of chunks)
    for (const piece of pieces(chunk, PACKED_PIECE_BYTES)) {
      packed += piece.length;
      yield* outputUntil(writer.write(piece.slice()));
    }
  yield* outputUntil(writer.close());
  yield* outputUntil();
}
