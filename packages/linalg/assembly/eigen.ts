import { divide, divideWork } from "./divide";
import { at, get, index, set } from "./memory";
import { iterateQl, sortIndices } from "./ql";
import { beginSlice, due } from "./slice";
import { applyBasis, formBasis, tridiagonalize } from "./tridiagonal";
import { clear, scaleInto } from "./vector";

// From this order on, divide and conquer beats the QL iteration.
const DIVIDE_FROM = 40;

/** What the matrix was divided by. It is kept from one slice to the next. */
let unit: f64 = 1;

/** The power of two at or below the largest entry of the lower triangle; NaN if any entry is not finite. */
function magnitude(n: i32, a: usize): f64 {
  let largest = 1e-300;
  let poison = 0.0;
  for (let i = 0; i < n; i++) {
    const row = at(a, i * n);
    for (let j = 0; j <= i; j++) if (abs(get(row, j)) > largest) largest = abs(get(row, j));
    for (let j = 0; j < n; j++) poison += 0 * get(row, j);
  }
  return poison + reinterpret<f64>(reinterpret<u64>(largest) & ((0x7ff as u64) << 52));
}

/** Writes the eigenvectors to z, and uses the memory after it. */
function findVectors(n: i32, a: usize, d: usize, e: usize, z: usize): bool {
  if (due(n, n)) {
    clear(n * n, z);
    for (let i = 0; i < n; i++) set(z, i * n + i, 1);
  }
  if (n < DIVIDE_FROM) {
    if (!due(n, n * n)) return true;
    formBasis(n, a, z);
    return iterateQl(n, d, e, z, n, n);
  }
  if (!divide(n, d, e, z, n, at(z, n * n))) return false;
  applyBasis(n, a, z, at(z, n * n));
  return true;
}

/** How many numbers `eigen` needs in `work`. */
export function eigenWork(n: i32, vectors: bool): i32 {
  return 5 * n + (vectors ? n * n + divideWork(n) : 0);
}

/**
 * Writes the eigenvalues in descending order and, with `vectors`, replaces the rows of A (stride n) with
 * the eigenvectors. False if A is not finite. It does the slice of that work from `from` up to `to`.
 */
export function eigen(n: i32, a: usize, values: usize, vectors: bool, work: usize, from: f64, to: f64): bool {
  beginSlice(from, to);
  if (n === 0) return true;
  if (due(n, n)) {
    unit = magnitude(n, a);
    if (!(unit > 0)) return false;
    for (let i = 0; i < n; i++) scaleInto(i + 1, 1 / unit, at(a, i * n), at(a, i * n));
  }
  const d = work;
  const e = at(d, n);
  const order = at(e, n);
  const z = at(order, 3 * n);
  tridiagonalize(n, a, d, e, at(order, n));
  if (vectors && !findVectors(n, a, d, e, z)) return false;
  if (!due(n, n)) return true;
  if (!vectors && !iterateQl(n, d, e, z, n, 0)) return false;
  sortIndices(n, d, order);
  for (let i = 0; i < n; i++) {
    const source = index(order, n - 1 - i);
    set(values, i, unit * get(d, source));
    if (vectors) scaleInto(n, 1, at(z, source * n), at(a, i * n));
  }
  return true;
}
