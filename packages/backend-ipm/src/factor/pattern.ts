import { accumulate } from "../vectors.ts";

/** Where a symmetric matrix may be non-zero: single entries, which may repeat, and dense blocks. */
export interface Pattern {
  readonly size: number;
  readonly first: readonly number[];
  readonly second: readonly number[];
  readonly cliques: readonly Int32Array[];
}

/** Node i's neighbours are `list` from `start[i]` up to `start[i + 1]`. */
export interface Lists {
  readonly start: Int32Array;
  readonly list: Int32Array;
}

/** Groups the pairs that `emit` gives, which it is asked for twice, by their first member. */
export function group(size: number, emit: (add: (key: number, value: number) => void) => void): Lists {
  const start = new Int32Array(size + 1);
  emit((key) => {
    start[key + 1]++;
  });
  const next = accumulate(start).slice();
  const list = new Int32Array(start[size]);
  emit((key, value) => {
    list[next[key]++] = value;
  });
  return { start, list };
}
