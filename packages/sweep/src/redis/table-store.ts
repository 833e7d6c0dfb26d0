import type { NamedTable } from "@spca/pca";
import type { Redis } from "ioredis";
import * as v from "valibot";
import { tableDigest } from "../job.ts";

/** Redis takes at most 512 MB in one value, and serves nobody else while it copies one. */
const PART_BYTES = 1 << 22;
/** The tables of a sweep that was killed expire after this long. */
const LIFE_SECONDS = 3600;

const headSchema = v.object({
  kind: v.optional(v.picklist(["data", "matrix"])),
  names: v.array(v.string()),
  rows: v.pipe(v.number(), v.integer(), v.minValue(0)),
});

function* partsOf({ buffer, byteOffset, byteLength }: Float64Array): Generator<[string, Buffer]> {
  for (let start = 0; start < byteLength; start += PART_BYTES)
    yield [String(start), Buffer.from(buffer, byteOffset + start, Math.min(PART_BYTES, byteLength - start))];
}

/** Tables on the Redis server, by digest, so that workers need no shared disk. Each is a hash of parts. */
export class TableStore {
  readonly #client: Redis;
  readonly #queue: string;

  constructor(client: Redis, queue: string) {
    this.#client = client;
    this.#queue = queue;
  }

  async put(digest: string, { values, ...head }: NamedTable): Promise<void> {
    // The head goes last: a table that has one is whole.
    for (const [field, value] of [...partsOf(values), ["head", JSON.stringify(head)] as const]) {
      await this.#client.hset(this.#key(digest), field, value);
      await this.keep(digest);
    }
  }

  /** Undefined if the table is not there, or is not what its digest says. */
  async get(digest: string): Promise<NamedTable | undefined> {
    const text = await this.#client.hget(this.#key(digest), "head");
    if (text === null) return undefined;
    const head = v.parse(headSchema, JSON.parse(text));
    const table = { ...head, values: new Float64Array(head.rows * head.names.length) };
    for (const [field, part] of partsOf(table.values))
      (await this.#client.hgetBuffer(this.#key(digest), field))?.copy(part);
    return tableDigest(table) === digest ? table : undefined;
  }

  async keep(digest: string): Promise<void> {
    await this.#client.expire(this.#key(digest), LIFE_SECONDS);
  }

  async remove(digest: string): Promise<void> {
    await this.#client.unlink(this.#key(digest));
  }

  #key(digest: string): string {
    return `spca:${this.#queue}:table:${digest}`;
  }
}
