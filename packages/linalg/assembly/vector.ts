import { addProduct, at, get, increase, PACKED_B, pair, set, setPair, sumLanes } from "./memory";

const CHUNK = 2048;

export function dot(n: i32, x: usize, y: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let i = 0;
  for (; i + 3 < n; i += 4) {
    even = addProduct(even, pair(x, i), pair(y, i));
    odd = addProduct(odd, v128.load(at(x, i), 16), v128.load(at(y, i), 16));
  }
  let sum = sumLanes(f64x2.add(even, odd));
  for (; i < n; i++) sum += get(x, i) * get(y, i);
  return sum;
}

/** y += αx. */
export function axpy(n: i32, alpha: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(alpha);
  let i = 0;
  for (; i + 1 < n; i += 2) setPair(y, i, addProduct(pair(y, i), factor, pair(x, i)));
  if (i < n) increase(y, i, alpha * get(x, i));
}

/** y = αx. */
export function scaleInto(n: i32, alpha: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(alpha);
  let i = 0;
  for (; i + 1 < n; i += 2) setPair(y, i, f64x2.mul(factor, pair(x, i)));
  if (i < n) set(y, i, alpha * get(x, i));
}

export function clear(n: i32, x: usize): void {
  let i = 0;
  for (; i + 1 < n; i += 2) setPair(x, i, f64x2.splat(0));
  if (i < n) set(x, i, 0);
}

/** y += αAx for contiguous rows of A and a contiguous x: four dot products at a time. */
function byRows(m: i32, n: i32, alpha: f64, a: usize, stride: i32, x: usize, y: usize, yStep: i32): void {
  let i = 0;
  for (; i + 3 < m; i += 4) {
    const a0 = at(a, i * stride);
    const a1 = at(a0, stride);
    const a2 = at(a1, stride);
    const a3 = at(a2, stride);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let j = 0; j + 1 < n; j += 2) {
      const xj = pair(x, j);
      s0 = addProduct(s0, pair(a0, j), xj);
      s1 = addProduct(s1, pair(a1, j), xj);
      s2 = addProduct(s2, pair(a2, j), xj);
      s3 = addProduct(s3, pair(a3, j), xj);
    }
    if (n & 1) {
      const last = v128.load64_zero(at(x, n - 1));
      s0 = addProduct(s0, v128.load64_zero(at(a0, n - 1)), last);
      s1 = addProduct(s1, v128.load64_zero(at(a1, n - 1)), last);
      s2 = addProduct(s2, v128.load64_zero(at(a2, n - 1)), last);
      s3 = addProduct(s3, v128.load64_zero(at(a3, n - 1)), last);
    }
    increase(y, i * yStep, alpha * sumLanes(s0));
    increase(y, (i + 1) * yStep, alpha * sumLanes(s1));
    increase(y, (i + 2) * yStep, alpha * sumLanes(s2));
    increase(y, (i + 3) * yStep, alpha * sumLanes(s3));
  }
  for (; i < m; i++) increase(y, i * yStep, alpha * dot(n, at(a, i * stride), x));
}

/** y += αAx for contiguous columns of A and a contiguous y: four columns at a time. */
function byColumns(m: i32, n: i32, alpha: f64, a: usize, stride: i32, x: usize, xStep: i32, y: usize): void {
  let j = 0;
  for (; j + 3 < n; j += 4) {
    const a0 = at(a, j * stride);
    const a1 = at(a0, stride);
    const a2 = at(a1, stride);
    const a3 = at(a2, stride);
    const x0 = f64x2.splat(alpha * get(x, j * xStep));
    const x1 = f64x2.splat(alpha * get(x, (j + 1) * xStep));
    const x2 = f64x2.splat(alpha * get(x, (j + 2) * xStep));
    const x3 = f64x2.splat(alpha * get(x, (j + 3) * xStep));
    for (let i = 0; i < m; i += 2) {
      const first = addProduct(f64x2.mul(pair(a0, i), x0), pair(a1, i), x1);
      const second = addProduct(f64x2.mul(pair(a2, i), x2), pair(a3, i), x3);
      const sum = f64x2.add(pair(y, i), f64x2.add(first, second));
      if (i + 1 < m) setPair(y, i, sum);
      else set(y, i, f64x2.extract_lane(sum, 0));
    }
  }
  for (; j < n; j++) axpy(m, alpha * get(x, j * xStep), at(a, j * stride), y);
}

/** y += αAx, where A is m × n with Aᵢⱼ at i·aRow + j·aColumn, and one of those two strides is 1. */
export function gemv(
  m: i32,
  n: i32,
  alpha: f64,
  a: usize,
  aRow: i32,
  aColumn: i32,
  x: usize,
  xStep: i32,
  y: usize,
  yStep: i32,
): void {
  if (aColumn === 1 && xStep === 1) byRows(m, n, alpha, a, aRow, x, y, yStep);
  else if (aRow === 1 && yStep === 1) byColumns(m, n, alpha, a, aColumn, x, xStep, y);
  else if (aColumn === 1) {
    for (let start = 0; start < n; start += CHUNK) {
      const count = min(CHUNK, n - start);
      for (let j = 0; j < count; j++) set(PACKED_B, j, get(x, (start + j) * xStep));
      byRows(m, count, alpha, at(a, start), aRow, PACKED_B, y, yStep);
    }
  } else {
    for (let start = 0; start < m; start += CHUNK) {
      const count = min(CHUNK, m - start);
      clear(count, PACKED_B);
      byColumns(count, n, alpha, at(a, start), aColumn, x, xStep, PACKED_B);
      for (let i = 0; i < count; i++) increase(y, (start + i) * yStep, get(PACKED_B, i));
    }
  }
}
