import { TableError } from "../messages.ts";
import type { TableSource } from "../types.ts";

export type Chunks = AsyncGenerator<Uint8Array, void, void>;

const CHUNK_BYTES = 1 << 18;

export function* pieces(bytes: Uint8Array, size: number = CHUNK_BYTES): Generator<Uint8Array> {
  // A plain view also of Node's Buffer, so that the scanner meets a single kind of array.
  for (let at = 0; at < bytes.length; at += size)
    yield new Uint8Array(bytes.buffer, bytes.byteOffset + at, Math.min(size, bytes.length - at));
}

export async function* chunksOf(source: TableSource): Chunks {
  if (typeof source === "string") yield* pieces(new TextEncoder().encode(source));
  else if (ArrayBuffer.isView(source)) yield* pieces(source);
  else if (Symbol.asyncIterator in Object(source))
    for await (const chunk of source as AsyncIterable<Uint8Array>) yield* chunksOf(chunk);
  else if (source instanceof Blob)
    for (let at = 0; at < source.size; at += CHUNK_BYTES)
      yield new Uint8Array(await source.slice(at, at + CHUNK_BYTES).arrayBuffer());
  else throw new TableError("A table is read from a string, a Uint8Array, a Blob or a stream of bytes.");
}

/** About how many bytes the source has, if that can be known in advance. */
export function sizeOf(source: TableSource): number | undefined {
  if (typeof source === "string" || ArrayBuffer.isView(source)) return source.length;
  return "size" in Object(source) ? (source as Blob).size : undefined;
}

export function join(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The chunks' start, up to where `enough` holds or they end, and then all of the chunks again. */
export async function peek(
  chunks: Chunks,
  enough: (chunk: Uint8Array, bytesSoFar: number) => boolean,
): Promise<{ head: Uint8Array; all: Chunks }> {
  const parts: Uint8Array[] = [];
  for (let size = 0, next = await chunks.next(); !next.done; next = await chunks.next()) {
    parts.push(next.value);
    size += next.value.length;
    if (enough(next.value, size)) break;
  }
  const head = join(parts);
  async function* all(): Chunks {
    yield* parts;
    yield* chunks;
  }
  return { head, all: all() };
}

/** Whether the bytes start with the given ones, written as characters. */
export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, at) => bytes[at] === character.charCodeAt(0));
}
