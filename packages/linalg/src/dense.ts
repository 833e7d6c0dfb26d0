/** A row-major matrix: entry (i, j) is `data[i * stride + j]`. */
export interface Dense {
  /** The entries, from (0, 0) on. */
  data: Float64Array;
  /** The number of rows. */
  rows: number;
  /** The number of columns. */
  columns: number;
  /** The distance in `data` from one row to the next. */
  stride: number;
}

/** A matrix of zeros, or one over `data`, which is not copied. */
export function dense(rows: number, columns: number, data?: Float64Array): Dense {
  const matrix = { data: data ?? new Float64Array(rows * columns), rows, columns, stride: columns };
  checkLayout(matrix);
  return matrix;
}

/** The `rows` × `columns` block of `a` that starts at (`row`, `column`). It shares `a`'s entries. */
export function block(a: Dense, row: number, column: number, rows: number, columns: number): Dense {
  if (!(Math.min(row, column, rows, columns) >= 0 && row + rows <= a.rows && column + columns <= a.columns)) {
    throw new RangeError(
      `A ${rows} × ${columns} block at (${row}, ${column}) lies outside a ${shape(a)} matrix.`,
    );
  }
  const start = row * a.stride + column;
  const data = a.data.subarray(start, start + extent(rows, columns, a.stride));
  return { data, rows, columns, stride: a.stride };
}

function extent(rows: number, columns: number, stride: number): number {
  return rows === 0 || columns === 0 ? 0 : (rows - 1) * stride + columns;
}

export function shape(a: Dense): string {
  return `${a.rows} × ${a.columns}`;
}

/** The kernels check nothing, so a matrix must lie within its data before they see it. */
export function checkLayout(a: Dense): void {
  const { rows, columns, stride } = a;
  const whole = rows >>> 0 === rows && columns >>> 0 === columns && stride >>> 0 === stride;
  if (whole && stride >= columns && extent(rows, columns, stride) <= a.data.length) return;
  throw new RangeError(`A ${shape(a)} matrix with stride ${stride} does not fit ${a.data.length} numbers.`);
}

export function checkSquare(a: Dense): void {
  if (a.rows !== a.columns) throw new RangeError(`Expected a square matrix, not ${shape(a)}.`);
}
