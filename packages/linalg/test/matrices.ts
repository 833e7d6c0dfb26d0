import { Matrix } from "ml-matrix";
import { block, dense } from "../src/index.ts";

let state = 1;

function random() {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
}

export function randomMatrix(rows, columns) {
  return new Matrix(rows, columns).apply(function (i, j) {
    this.set(i, j, 2 * random() - 1);
  });
}

/** A copy of the matrix with NaN all round it, so that reading outside it shows. */
export function framed(matrix, workspace?) {
  const [rows, columns] = [matrix.rows + 2, matrix.columns + 3];
  const frame = workspace ? workspace.matrix(rows, columns) : dense(rows, columns);
  frame.data.fill(Number.NaN);
  const a = block(frame, 1, 1, matrix.rows, matrix.columns);
  matrix.apply((i, j) => {
    a.data[i * a.stride + j] = matrix.get(i, j);
  });
  return a;
}

export function toMatrix(a) {
  return new Matrix(a.rows, a.columns).apply(function (i, j) {
    this.set(i, j, a.data[i * a.stride + j]);
  });
}

export function distance(a, b) {
  return Matrix.sub(a, b).norm();
}
