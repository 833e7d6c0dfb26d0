// The matrix product, in 4 × 4 register tiles. A matrix is a pointer and two strides, one of which is 1,
// so a transpose is a swap of strides.
import { addProduct, at, get, increase, PACKED_A, PACKED_B, pair, set, setPair, TILE } from "./memory";
import { clear, gemv, scaleInto } from "./vector";

// A DEPTH × WIDTH block of B stays in the second-level cache, and four rows of A in the first.
const DEPTH = 256;
const WIDTH = 192;
// Fewer rows at a time when an operand is read down its columns in place.
const STRIDED_DEPTH = 32;

function addRow(c: usize, alpha: v128, left: v128, right: v128): void {
  v128.store(c, addProduct(v128.load(c), alpha, left));
  v128.store(c, addProduct(v128.load(c, 16), alpha, right), 16);
}

/** C += αAB for a 4 × 4 tile of C. Rows of A past `rows` repeat the last one. */
function tile(
  k: i32,
  alpha: f64,
  a: usize,
  aRow: i32,
  aColumn: i32,
  rows: i32,
  b: usize,
  bRow: i32,
  c: usize,
  cRow: i32,
): void {
  const row1 = at(0, min(1, rows - 1) * aRow);
  const row2 = at(0, min(2, rows - 1) * aRow);
  const row3 = at(0, min(3, rows - 1) * aRow);
  const aStep = at(0, aColumn);
  const bStep = at(0, bRow);
  let c00 = f64x2.splat(0);
  let c01 = c00;
  let c10 = c00;
  let c11 = c00;
  let c20 = c00;
  let c21 = c00;
  let c30 = c00;
  let c31 = c00;
  do {
    const b0 = v128.load(b);
    const b1 = v128.load(b, 16);
    let x = v128.load64_splat(a);
    c00 = addProduct(c00, x, b0);
    c01 = addProduct(c01, x, b1);
    x = v128.load64_splat(a + row1);
    c10 = addProduct(c10, x, b0);
    c11 = addProduct(c11, x, b1);
    x = v128.load64_splat(a + row2);
    c20 = addProduct(c20, x, b0);
    c21 = addProduct(c21, x, b1);
    x = v128.load64_splat(a + row3);
    c30 = addProduct(c30, x, b0);
    c31 = addProduct(c31, x, b1);
    a += aStep;
    b += bStep;
  } while (--k);
  const factor = f64x2.splat(alpha);
  addRow(c, factor, c00, c01);
  addRow(at(c, cRow), factor, c10, c11);
  addRow(at(c, 2 * cRow), factor, c20, c21);
  addRow(at(c, 3 * cRow), factor, c30, c31);
}

/** Copies k × n numbers, n ≤ 4, to k rows of four. Columns past n repeat the last one. */
function pack(k: i32, n: i32, from: usize, row: i32, column: i32, to: usize): void {
  const step = at(0, row);
  const end = at(to, 4 * k);
  if (column === 1 && n === 4) {
    for (; to < end; to += 32, from += step) {
      setPair(to, 0, pair(from, 0));
      setPair(to, 2, pair(from, 2));
    }
    return;
  }
  const second = min(1, n - 1) * column;
  const third = min(2, n - 1) * column;
  const fourth = (n - 1) * column;
  for (; to < end; to += 32, from += step) {
    set(to, 0, get(from, 0));
    set(to, 1, get(from, second));
    set(to, 2, get(from, third));
    set(to, 3, get(from, fourth));
  }
}

function addTile(rows: i32, columns: i32, c: usize, cRow: i32, cColumn: i32): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) increase(c, i * cRow + j * cColumn, get(TILE, 4 * i + j));
  }
}

function tiled(
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: usize,
  aRow: i32,
  aColumn: i32,
  b: usize,
  bRow: i32,
  bColumn: i32,
  c: usize,
  cRow: i32,
  cColumn: i32,
  lower: bool,
): void {
  // Packing pays only for an operand that is read several times.
  const bInPlace = bColumn === 1 && (m <= 12 || k * bRow <= 2048);
  const packA = aColumn !== 1 && n > 12 && k * aColumn > 2048;
  const strided = (bInPlace && bRow > 64) || (!packA && aColumn > 64);
  const most = strided ? STRIDED_DEPTH : DEPTH;
  const passes = (k + most - 1) / most;
  const depth = (k + passes - 1) / passes;
  for (let l = 0; l < k; l += depth) {
    const count = min(depth, k - l);
    for (let first = 0; first < n; first += WIDTH) {
      const end = min(n, first + WIDTH);
      const packedFrom = bInPlace ? end & ~3 : first;
      for (let j = packedFrom; j < end; j += 4) {
        const from = at(b, l * bRow + j * bColumn);
        pack(count, min(4, end - j), from, bRow, bColumn, at(PACKED_B, (j - first) * count));
      }
      for (let i = lower ? first : 0; i < m; i += 4) {
        const rows = min(4, m - i);
        const strip = at(a, i * aRow + l * aColumn);
        if (packA) pack(count, rows, strip, aColumn, aRow, PACKED_A);
        const left = packA ? PACKED_A : strip;
        const leftRow = packA ? 1 : aRow;
        const leftColumn = packA ? 4 : aColumn;
        const stop = lower ? min(end, i + 4) : end;
        for (let j = first; j < stop; j += 4) {
          const right = j < packedFrom ? at(b, l * bRow + j) : at(PACKED_B, (j - first) * count);
          const rightRow = j < packedFrom ? bRow : 4;
          const target = at(c, i * cRow + j * cColumn);
          if (rows === 4 && j + 4 <= end && cColumn === 1) {
            tile(count, alpha, left, leftRow, leftColumn, 4, right, rightRow, target, cRow);
          } else {
            clear(16, TILE);
            tile(count, alpha, left, leftRow, leftColumn, rows, right, rightRow, TILE, 4);
            addTile(rows, min(4, end - j), target, cRow, cColumn);
          }
        }
      }
    }
  }
}

/**
 * C += αAB, where A is m × k and B is k × n. With `lower`, only the entries on and below the diagonal
 * are sure to be updated.
 */
export function gemm(
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: usize,
  aRow: i32,
  aColumn: i32,
  b: usize,
  bRow: i32,
  bColumn: i32,
  c: usize,
  cRow: i32,
  lower: bool,
): void {
  if (m === 0 || n === 0 || k === 0) return;
  if (n <= 2 && n <= m) {
    for (let j = 0; j < n; j++) gemv(m, k, alpha, a, aRow, aColumn, at(b, j * bColumn), bRow, at(c, j), cRow);
  } else if (m <= 2) {
    for (let i = 0; i < m; i++)
      gemv(n, k, alpha, b, bColumn, bRow, at(a, i * aRow), aColumn, at(c, i * cRow), 1);
  } else if (!lower && bColumn !== 1 && m <= 32 && n > 2 * m && k > 4 * m) {
    // Cᵀ = BᵀAᵀ reads the large operand in place.
    tiled(n, m, k, alpha, b, bColumn, bRow, a, aColumn, aRow, c, 1, cRow, false);
  } else tiled(m, n, k, alpha, a, aRow, aColumn, b, bRow, bColumn, c, cRow, 1, lower);
}

/** C = βC. β = 0 clears C whatever it held. */
export function scale(m: i32, n: i32, beta: f64, c: usize, stride: i32): void {
  if (beta === 1) return;
  for (let i = 0; i < m; i++) {
    const row = at(c, i * stride);
    if (beta === 0) clear(n, row);
    else scaleInto(n, beta, row, row);
  }
}

/** Copies the lower triangle to the upper. */
export function mirror(n: i32, c: usize, stride: i32): void {
  for (let first = 0; first < n; first += 8) {
    for (let i = first + 1; i < n; i++) {
      const end = min(i, first + 8);
      for (let j = first; j < end; j++) set(c, j * stride + i, get(c, i * stride + j));
    }
  }
}
