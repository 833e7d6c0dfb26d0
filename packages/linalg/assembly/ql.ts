// The implicit QL iteration with Wilkinson's shift, for a tridiagonal matrix whose norm is near 1 or more.
import { addProduct, at, get, increase, index, pair, set, setIndex, setPair } from "./memory";

const NEGLIGIBLE: f64 = f64.EPSILON / 4;
const MOST_SWEEPS = 100;

/** (x, y) = (cx − sy, sx + cy). */
export function rotate(n: i32, x: usize, y: usize, c: f64, s: f64): void {
  const cosine = f64x2.splat(c);
  const sine = f64x2.splat(s);
  let j = 0;
  for (; j + 1 < n; j += 2) {
    const xj = pair(x, j);
    const yj = pair(y, j);
    setPair(x, j, f64x2.sub(f64x2.mul(cosine, xj), f64x2.mul(sine, yj)));
    setPair(y, j, addProduct(f64x2.mul(sine, xj), cosine, yj));
  }
  if (j < n) {
    const last = get(x, j);
    set(x, j, c * last - s * get(y, j));
    set(y, j, s * last + c * get(y, j));
  }
}

/** The eigenvalue of the block [first, off; off, second] that is nearer to `first`. */
function shift(first: f64, second: f64, off: f64): f64 {
  const ratio = (second - first) / (2 * off);
  return first - off / (ratio + copysign(sqrt(ratio * ratio + 1), ratio));
}

/** The same sweep with no square roots (Pal, Walker and Kahan), where e holds squares. It gives no rotations. */
function sweepSquares(l: i32, m: i32, d: usize, e: usize): void {
  const sigma = shift(get(d, l), get(d, l + 1), sqrt(get(e, l)));
  let c = 1.0;
  let s = 0.0;
  let gamma = get(d, m) - sigma;
  let p = gamma * gamma;
  for (let i = m - 1; i >= l; i--) {
    const square = get(e, i);
    const r = p + square;
    const earlierC = c;
    const earlierGamma = gamma;
    set(e, i + 1, s * r);
    c = p / r;
    s = square / r;
    gamma = c * (get(d, i) - sigma) - s * earlierGamma;
    set(d, i + 1, earlierGamma + (get(d, i) - gamma));
    if (p > 1e-200) p = gamma * gamma * (r / p);
    else p = earlierC * square;
  }
  set(e, l, s * p);
  set(d, l, sigma + gamma);
}

/** Chases the bulge from row m up to row l. */
function sweep(l: i32, m: i32, d: usize, e: usize, z: usize, stride: i32, width: i32): void {
  let g = get(d, m) - shift(get(d, l), get(d, l + 1), get(e, l));
  let s = 1.0;
  let c = 1.0;
  let p = 0.0;
  for (let i = m - 1; i >= l; i--) {
    const f = s * get(e, i);
    const b = c * get(e, i);
    const r = sqrt(f * f + g * g);
    set(e, i + 1, r);
    if (r < 1e-140) {
      // The bulge has vanished, and the matrix splits here.
      increase(d, i + 1, -p);
      set(e, m, 0);
      return;
    }
    s = f / r;
    c = g / r;
    g = get(d, i + 1) - p;
    const t = (get(d, i) - g) * s + 2 * c * b;
    p = s * t;
    set(d, i + 1, g + p);
    g = c * t - b;
    rotate(width, at(z, i * stride), at(z, (i + 1) * stride), c, s);
  }
  increase(d, l, -p);
  set(e, l, g);
  set(e, m, 0);
}

/** Leaves the eigenvalues in d, unsorted, and rotates the first `width` columns of z's rows alike. */
export function iterateQl(n: i32, d: usize, e: usize, z: usize, stride: i32, width: i32): bool {
  if (width === 0) for (let i = 0; i < n - 1; i++) set(e, i, get(e, i) * get(e, i));
  for (let l = 0; l < n; l++) {
    for (let sweeps = 0; ; sweeps++) {
      let m = l;
      for (; m < n - 1; m++) {
        const limit = NEGLIGIBLE * (1 + abs(get(d, m)) + abs(get(d, m + 1)));
        if (abs(get(e, m)) <= (width === 0 ? limit * limit : limit)) break;
      }
      if (m === l) break;
      if (sweeps === MOST_SWEEPS) return false;
      if (width === 0) sweepSquares(l, m, d, e);
      else sweep(l, m, d, e, z, stride, width);
    }
  }
  return true;
}

/** Writes to `order` (32-bit integers) the indices that put d in ascending order. */
export function sortIndices(n: i32, d: usize, order: usize): void {
  for (let i = 0; i < n; i++) {
    const value = get(d, i);
    let slot = i;
    for (; slot > 0 && get(d, index(order, slot - 1)) > value; slot--)
      setIndex(order, slot, index(order, slot - 1));
    setIndex(order, slot, i);
  }
}
