import { InputError, type SparseRows } from "@spca/model";

function isSettled({ column, value }: SparseRows, from: number, to: number): boolean {
  for (let k = from; k < to; k++)
    if (value[k] === 0 || (k > from && column[k] <= column[k - 1])) return false;
  return true;
}

/** Sorts a row's entries, adds up repeats and drops zeros. Returns where it now ends. */
function settle({ column, value }: SparseRows, from: number, to: number): number {
  const sums = new Map<number, number>();
  for (let k = from; k < to; k++) sums.set(column[k], (sums.get(column[k]) ?? 0) + value[k]);
  let end = from;
  for (const j of Int32Array.from(sums.keys()).sort()) {
    column[end] = j;
    value[end] = sums.get(j) ?? 0;
    if (value[end] !== 0) end++;
  }
  return end;
}

/**
 * Some of a matrix's rows as a standard form has them, made within the matrix's own arrays. They are nearly all
 * of a large file, so they are not copied through a `ProblemBuilder`. `visit` is told of each before it is done.
 */
export function keepRows(
  matrix: SparseRows,
  kept: readonly number[],
  visit: (row: number) => void,
): SparseRows {
  const { column, value } = matrix;
  const start = new Int32Array(kept.length + 1);
  let length = 0;
  kept.forEach((row, index) => {
    visit(row);
    const from = matrix.start[row];
    const to = matrix.start[row + 1];
    const end = isSettled(matrix, from, to) ? to : settle(matrix, from, to);
    for (let k = from; k < end; k++) {
      if (!Number.isFinite(value[k]))
        throw new InputError(`a coefficient is ${value[k]}. Use finite numbers`);
      column[length] = column[k];
      value[length++] = value[k];
    }
    start[index + 1] = length;
  });
  return { start, column: column.subarray(0, length), value: value.subarray(0, length) };
}
