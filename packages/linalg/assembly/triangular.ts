// Triangular solves and Cholesky's factorisation, halved recursively so that products do most of the work.
import { at, get, pair, set, setPair } from "./memory";
import { gemm } from "./product";
import { clear, dot } from "./vector";

const SMALL = 8;

function half(n: i32): i32 {
  return ((n >> 1) + 3) & ~3;
}

function gather(p: usize, step: i32): v128 {
  return step === 1 ? pair(p, 0) : v128.load64_lane(at(p, step), v128.load64_zero(p), 1);
}

/** Substitution in two columns of B at a time. */
function substitute(
  n: i32,
  count: i32,
  t: usize,
  tRow: i32,
  tColumn: i32,
  b: usize,
  bRow: i32,
  bColumn: i32,
): void {
  for (let first = 0; first < count; first += 32) {
    const end = min(count, first + 32);
    for (let i = 0; i < n; i++) {
      const row = at(t, i * tRow);
      const pivot = f64x2.splat(get(row, i * tColumn));
      for (let j = first; j < end; j += 2) {
        const step = j + 1 < end ? bColumn : 0;
        let x = at(b, j * bColumn);
        let sum = gather(at(x, i * bRow), step);
        for (let l = 0; l < i; l++, x = at(x, bRow)) {
          sum = f64x2.sub(sum, f64x2.mul(v128.load64_splat(at(row, l * tColumn)), gather(x, step)));
        }
        sum = f64x2.div(sum, pivot);
        if (step === 1) setPair(x, 0, sum);
        else {
          set(x, 0, f64x2.extract_lane(sum, 0));
          set(x, step, f64x2.extract_lane(sum, 1));
        }
      }
    }
  }
}

/** B = T⁻¹B, where T is triangular of order n and B has `count` columns. */
export function trsm(
  n: i32,
  count: i32,
  t: usize,
  tRow: i32,
  tColumn: i32,
  upper: bool,
  b: usize,
  bRow: i32,
  bColumn: i32,
): void {
  if (n <= SMALL) {
    // An upper triangle read backwards is a lower one.
    const last = upper ? n - 1 : 0;
    const sign = upper ? -1 : 1;
    const corner = at(t, last * (tRow + tColumn));
    substitute(n, count, corner, sign * tRow, sign * tColumn, at(b, last * bRow), sign * bRow, bColumn);
    return;
  }
  const h = half(n);
  const first = upper ? h : 0;
  const second = upper ? 0 : h;
  const solved = upper ? n - h : h;
  const rest = n - solved;
  const x = at(b, first * bRow);
  const y = at(b, second * bRow);
  const coupling = at(t, second * tRow + first * tColumn);
  trsm(solved, count, at(t, first * (tRow + tColumn)), tRow, tColumn, upper, x, bRow, bColumn);
  if (bColumn === 1) gemm(rest, count, solved, -1, coupling, tRow, tColumn, x, bRow, 1, y, bRow, false);
  else gemm(count, rest, solved, -1, x, bColumn, bRow, coupling, tColumn, tRow, y, bColumn, false);
  trsm(rest, count, at(t, second * (tRow + tColumn)), tRow, tColumn, upper, y, bRow, bColumn);
}

function factorSmall(n: i32, a: usize, stride: i32): bool {
  for (let j = 0; j < n; j++) {
    const top = at(a, j * stride);
    const square = get(top, j) - dot(j, top, top);
    if (!(square > 0 && square < Infinity)) return false;
    const pivot = sqrt(square);
    set(top, j, pivot);
    for (let i = j + 1; i < n; i++) {
      const row = at(a, i * stride);
      set(row, j, (get(row, j) - dot(j, row, top)) / pivot);
    }
  }
  return true;
}

function factor(n: i32, a: usize, stride: i32): bool {
  if (n <= 3 * SMALL) return factorSmall(n, a, stride);
  const h = half(n);
  const below = at(a, h * stride);
  if (!factor(h, a, stride)) return false;
  trsm(h, n - h, a, stride, 1, false, below, 1, stride);
  gemm(n - h, n - h, h, -1, below, stride, 1, below, 1, stride, at(below, h), stride, true);
  return factor(n - h, at(below, h), stride);
}

/** Replaces A, given by its lower triangle, with L such that A = LLᵀ. False if a pivot is not positive. */
export function cholesky(n: i32, a: usize, stride: i32): bool {
  if (!factor(n, a, stride)) return false;
  for (let i = 0; i < n; i++) clear(n - 1 - i, at(a, i * stride + i + 1));
  return true;
}
