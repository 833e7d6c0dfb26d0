import type { Row, SparseRows } from "@spca/model";

const emptyRow: Row = { columns: [], values: [] };

function doubled<Data extends Int32Array | Float64Array>(data: Data): Data {
  const grown = new (data.constructor as new (length: number) => Data)(2 * data.length);
  grown.set(data);
  return grown;
}

/** The column under which a row's constant is entered. */
export const CONSTANT = -1;

/** The entries of a sparse matrix, in any order and with repeats. */
export class Entries {
  #row = new Int32Array(16);
  #column = new Int32Array(16);
  #value = new Float64Array(16);
  #length = 0;

  add(row: number, column: number, value: number): void {
    if (this.#length === this.#row.length) {
      this.#row = doubled(this.#row);
      this.#column = doubled(this.#column);
      this.#value = doubled(this.#value);
    }
    this.#row[this.#length] = row;
    this.#column[this.#length] = column;
    this.#value[this.#length++] = value;
  }

  /** Groups the entries by row, by a counting sort that keeps each row's in the order that they came. */
  grouped(rowCount: number): SparseRows & { constant: Float64Array } {
    const [rows, columns, values, length] = [this.#row, this.#column, this.#value, this.#length];
    const start = new Int32Array(rowCount + 1);
    const constant = new Float64Array(rowCount);
    for (let k = 0; k < length; k++) if (columns[k] !== CONSTANT) start[rows[k] + 1]++;
    for (let i = 0; i < rowCount; i++) start[i + 1] += start[i];
    const next = start.slice();
    const [column, value] = [new Int32Array(start[rowCount]), new Float64Array(start[rowCount])];
    for (let k = 0; k < length; k++) {
      if (columns[k] === CONSTANT) constant[rows[k]] += values[k];
      else {
        column[next[rows[k]]] = columns[k];
        value[next[rows[k]]++] = values[k];
      }
    }
    return { start, column, value, constant };
  }

  /** A function from a row's number to the row. */
  byRow(rowCount: number): (row: number) => Row {
    const { start, column, value, constant } = this.grouped(rowCount);
    return (i) => {
      const [from, to] = [start[i], start[i + 1]];
      if (from === to && constant[i] === 0) return emptyRow;
      return { columns: column.subarray(from, to), values: value.subarray(from, to), constant: constant[i] };
    };
  }
}

/** The row that is one variable, or a multiple of it. */
export function single(column: number, value = 1): Row {
  return { columns: [column], values: [value] };
}

export function scaled({ columns, values, constant = 0 }: Row, factor: number): Row {
  return { columns, values: Array.from(values, (value) => factor * value), constant: factor * constant };
}
