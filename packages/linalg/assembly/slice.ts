// A long routine can run a slice at a time. Each call walks through all of its pieces, whose order and costs
// depend on the sizes alone, and carries out those that begin within the slice.

let position: f64 = 0;
let first: f64 = 0;
let last: f64 = 0;

/** Starts a walk that carries out the multiplications from `from` up to `to`. */
export function beginSlice(from: f64, to: f64): void {
  position = 0;
  first = from;
  last = to;
}

/** Whether the next piece, of about rows · columns multiplications, belongs to this slice. */
export function due(rows: i32, columns: i32): bool {
  const start = position;
  position += 1 + (rows as f64) * (columns as f64);
  return start >= first && start < last;
}

/** Whether the last walk left no piece for a later slice. */
export function finished(): bool {
  return position <= last;
}
