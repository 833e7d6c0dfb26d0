// Householder's reduction A = QTQᵀ, from the last row up. Q = Hₙ₋₁ ⋯ H₂, where Hᵢ = I − vvᵀ acts on the
// first i coordinates and v is left in row i of A. Matrices are n × n with stride n, and entries are near 1 at most.
import { addProduct, at, get, increase, pair, set, setPair, sumLanes } from "./memory";
import { gemm } from "./product";
import { due } from "./slice";
import { trsm } from "./triangular";
import { axpy, clear, dot, scaleInto } from "./vector";

const BLOCK = 24;

/** Replaces x with v such that (I − vvᵀ)x is a multiple of the last unit vector, and returns the multiple. */
function reflector(n: i32, x: usize): f64 {
  const last = get(x, n - 1);
  const others = dot(n - 1, x, x);
  if (others < 1e-200) {
    clear(n, x);
    return last;
  }
  const norm = copysign(sqrt(others + last * last), last);
  set(x, n - 1, last + norm);
  scaleInto(n, 1 / sqrt(norm * (last + norm)), x, x);
  return -norm;
}

/** Entries `from` to i of row i: A −= vwᵀ + wvᵀ, then p += Au. */
function updateRowEnd(i: i32, from: i32, row: usize, v: usize, w: usize, u: usize, p: usize): void {
  let sum = 0.0;
  for (let j = from; j <= i; j++) {
    const entry = get(row, j) - (get(v, i) * get(w, j) + get(w, i) * get(v, j));
    set(row, j, entry);
    sum += entry * get(u, j);
    if (j < i) increase(p, j, entry * get(u, i));
  }
  increase(p, i, sum);
}

/** A −= vwᵀ + wvᵀ and then p = Au, in one pass over the lower triangle of order m, two rows at a time. */
function updateAndMultiply(m: i32, a: usize, n: i32, v: usize, w: usize, u: usize, p: usize): void {
  clear(m, p);
  if (m & 1) updateRowEnd(0, 0, a, v, w, u, p);
  for (let i = m & 1; i < m; i += 2) {
    const top = at(a, i * n);
    const bottom = at(top, n);
    const v0 = v128.load64_splat(at(v, i));
    const w0 = v128.load64_splat(at(w, i));
    const u0 = v128.load64_splat(at(u, i));
    const v1 = v128.load64_splat(at(v, i + 1));
    const w1 = v128.load64_splat(at(w, i + 1));
    const u1 = v128.load64_splat(at(u, i + 1));
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let j = 0;
    for (; j + 1 < i; j += 2) {
      const vj = pair(v, j);
      const wj = pair(w, j);
      const x0 = f64x2.sub(pair(top, j), addProduct(f64x2.mul(v0, wj), w0, vj));
      const x1 = f64x2.sub(pair(bottom, j), addProduct(f64x2.mul(v1, wj), w1, vj));
      setPair(top, j, x0);
      setPair(bottom, j, x1);
      const uj = pair(u, j);
      sum0 = addProduct(sum0, x0, uj);
      sum1 = addProduct(sum1, x1, uj);
      setPair(p, j, addProduct(addProduct(pair(p, j), x0, u0), x1, u1));
    }
    set(p, i, sumLanes(sum0));
    set(p, i + 1, sumLanes(sum1));
    updateRowEnd(i, j, top, v, w, u, p);
    updateRowEnd(i + 1, j, bottom, v, w, u, p);
  }
}

/** Leaves T's diagonal in d, and in eᵢ its entry (i, i + 1). `work` holds 2n numbers. */
export function tridiagonalize(n: i32, a: usize, d: usize, e: usize, work: usize): void {
  let w = work;
  let p = at(work, n);
  let v = w;
  if (due(n, 1)) {
    clear(n, w);
    set(e, n - 1, 0);
  }
  for (let i = n - 1; i >= 0; i--) {
    const row = at(a, i * n);
    if (due(i, 2 * i)) {
      axpy(i + 1, -get(v, i), w, row);
      axpy(i + 1, -get(w, i), v, row);
      set(d, i, get(row, i));
      if (i === 0) break;
      set(e, i - 1, reflector(i, row));
      updateAndMultiply(i, a, n, v, w, row, p);
      axpy(i, -0.5 * dot(i, p, row), row, p);
    }
    v = row;
    const spare = w;
    w = p;
    p = spare;
  }
}

/** Turns z from the identity into Qᵀ. */
export function formBasis(n: i32, a: usize, z: usize): void {
  for (let i = 2; i < n; i++) {
    const v = at(a, i * n);
    for (let r = 0; r < i; r++) axpy(i, -dot(i, at(z, r * n), v), v, at(z, r * n));
  }
}

/**
 * Z = ZQᵀ. A run of reflectors, as the rows of Y, multiplies out to I − YᵀM⁻¹Y, where M is the upper
 * triangle of YYᵀ with ones on its diagonal. `work` holds 2n² numbers, and n is at least BLOCK.
 */
export function applyBasis(n: i32, a: usize, z: usize, work: usize): void {
  const solved = work;
  const projected = at(solved, BLOCK * n);
  for (let first = 2; first < n; first += BLOCK) {
    const count = min(BLOCK, n - first);
    const length = first + count - 1;
    if (!due(2 * count * length, n)) continue;
    const y = at(a, first * n);
    for (let i = 0; i < count; i++) {
      clear(count - i, at(y, i * n + first + i));
      scaleInto(length, 1, at(y, i * n), at(solved, i * length));
    }
    const gram = projected;
    clear(count * count, gram);
    gemm(count, count, length, 1, y, n, 1, y, 1, n, gram, count, true);
    for (let i = 0; i < count; i++) set(gram, i * count + i, 1);
    trsm(count, length, gram, 1, count, true, solved, length, 1);
    clear(n * count, projected);
    gemm(n, count, length, 1, z, n, 1, y, 1, n, projected, count, false);
    gemm(n, length, count, -1, projected, count, 1, solved, length, 1, z, n, false);
  }
}
