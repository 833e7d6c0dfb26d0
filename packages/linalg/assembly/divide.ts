// Cuppen's divide and conquer for a tridiagonal matrix whose norm is near 1 or more. The two halves differ
// from the whole by rank one, so their eigensystems merge through a secular equation and a matrix product.
import { at, get, increase, index, set, setIndex } from "./memory";
import { gemm } from "./product";
import { iterateQl, rotate, sortIndices } from "./ql";
import { solveSecular } from "./secular";
import { due } from "./slice";
import { clear, scaleInto } from "./vector";

const LEAF = 16;
const ROWS_AT_ONCE = 256;

// Which halves of an eigenvector are not zero, in the order in which they are grouped for the product.
const FIRST = 0;
const BOTH = 1;
const SECOND = 2;
/** The rank-one term leaves this eigenvector as it is. */
const DEFLATED = 3;

// In the merge at hand: how many eigenvectors change, and how many of those lie in the first half only, or at all.
let changed: i32 = 0;
let firstOnly: i32 = 0;
let withFirst: i32 = 0;

/**
 * Sets aside the eigenvectors with a negligible weight in z, and rotates those with nearly equal eigenvalues
 * until one has. Returns how many are left, and puts them first in `order`, ascending.
 */
function deflate(
  n: i32,
  d: usize,
  z: usize,
  rho: f64,
  v: usize,
  stride: i32,
  order: usize,
  kind: usize,
): i32 {
  sortIndices(n, d, order);
  const largest = max(abs(get(d, index(order, 0))), abs(get(d, index(order, n - 1))));
  const tolerance = 2 * f64.EPSILON * max(1, largest);
  let kept = 0;
  for (let rank = 0; rank < n; rank++) {
    const i = index(order, rank);
    if (rho * abs(get(z, i)) <= tolerance) {
      setIndex(kind, i, DEFLATED);
      continue;
    }
    if (kept > 0) {
      const previous = index(order, kept - 1);
      const length = sqrt(get(z, i) * get(z, i) + get(z, previous) * get(z, previous));
      const c = get(z, i) / length;
      const s = get(z, previous) / length;
      const gap = get(d, i) - get(d, previous);
      if (abs(gap * c * s) <= tolerance) {
        rotate(n, at(v, previous * stride), at(v, i * stride), c, s);
        set(z, i, length);
        increase(d, previous, gap * s * s);
        increase(d, i, -gap * s * s);
        if (index(kind, i) !== index(kind, previous)) setIndex(kind, i, BOTH);
        setIndex(kind, previous, DEFLATED);
        kept--;
      }
    }
    setIndex(order, kept++, i);
  }
  return kept;
}

/** Moves the deflated eigenpairs among the first k to the places of the others after them. */
function vacate(n: i32, k: i32, d: usize, v: usize, stride: i32, kind: usize): void {
  for (let i = 0, free = k; i < k; i++) {
    if (index(kind, i) !== DEFLATED) continue;
    while (index(kind, free) === DEFLATED) free++;
    set(d, free, get(d, i));
    scaleInto(n, 1, at(v, i * stride), at(v, free++ * stride));
  }
}

/** Finds the merged eigenvalues. It leaves the vectors that change in `old`, and their weights in the new ones after it. */
function solveMerge(
  n: i32,
  half: i32,
  coupling: f64,
  d: usize,
  v: usize,
  stride: i32,
  work: usize,
  old: usize,
): void {
  const poles = work;
  const weights = at(poles, n);
  const order = at(weights, n);
  const kind = at(order, n);
  const columnOf = at(kind, n);
  const z = at(columnOf, n);
  const rho = 2 * abs(coupling);
  for (let i = 0; i < n; i++) {
    const entry =
      i < half ? get(v, i * stride + half - 1) : copysign(1, coupling) * get(v, i * stride + half);
    set(z, i, Math.SQRT1_2 * entry);
    setIndex(kind, i, i < half ? FIRST : SECOND);
  }
  const k = deflate(n, d, z, rho, v, stride, order, kind);
  changed = k;
  for (let wanted = FIRST, column = 0; wanted <= SECOND; wanted++) {
    for (let j = 0; j < k; j++) {
      const i = index(order, j);
      if (index(kind, i) !== wanted) continue;
      set(poles, j, get(d, i));
      set(weights, j, get(z, i));
      scaleInto(n, 1, at(v, i * stride), at(old, column * n));
      setIndex(columnOf, j, column++);
    }
    if (wanted === FIRST) firstOnly = column;
    if (wanted === BOTH) withFirst = column;
  }
  vacate(n, k, d, v, stride, kind);
  solveSecular(k, poles, weights, rho, d, at(old, n * n), columnOf, z);
  for (let i = 0; i < k; i++) clear(n, at(v, i * stride));
}

function merge(n: i32, half: i32, coupling: f64, d: usize, v: usize, stride: i32, work: usize): void {
  const old = at(work, 6 * n + 1);
  if (due(40 * n, n)) solveMerge(n, half, coupling, d, v, stride, work, old);
  for (let first = 0; first < n; first += ROWS_AT_ONCE) {
    if (!due(min(ROWS_AT_ONCE, n - first) * half, n) || first >= changed) continue;
    const k = changed;
    const rows = min(ROWS_AT_ONCE, k - first);
    const u = at(old, n * n + first * k);
    const out = at(v, first * stride);
    const second = at(old, firstOnly * n + half);
    gemm(rows, half, withFirst, 1, u, k, 1, old, n, 1, out, stride, false);
    gemm(
      rows,
      n - half,
      k - firstOnly,
      1,
      at(u, firstOnly),
      k,
      1,
      second,
      n,
      1,
      at(out, half),
      stride,
      false,
    );
  }
}

/** QL overwrites the coupling to the next block, which a later slice must read again. */
function solveLeaf(n: i32, d: usize, e: usize, v: usize, stride: i32): bool {
  const coupling = get(e, n - 1);
  const converged = iterateQl(n, d, e, v, stride, n);
  set(e, n - 1, coupling);
  return converged;
}

/** How many numbers `divide` needs in `work`. */
export function divideWork(n: i32): i32 {
  return 2 * n * n + 6 * n + 1;
}

/** Leaves the eigenvalues in d, unsorted, and turns v from the identity into the eigenvectors, by rows. */
export function divide(n: i32, d: usize, e: usize, v: usize, stride: i32, work: usize): bool {
  if (n <= LEAF) return !due(n, n * n) || solveLeaf(n, d, e, v, stride);
  const half = ((n >> 1) + 2) & ~3;
  const coupling = get(e, half - 1);
  if (due(1, 1)) {
    increase(d, half - 1, -abs(coupling));
    increase(d, half, -abs(coupling));
  }
  if (!divide(half, d, e, v, stride, work)) return false;
  if (!divide(n - half, at(d, half), at(e, half), at(v, half * (stride + 1)), stride, work)) return false;
  merge(n, half, coupling, d, v, stride, work);
  return true;
}
