import { largest } from "../vectors.ts";
import type { ConicForm } from "./conic-form.ts";

/** How a form was scaled: A became EAD, b became βEb and q became γDq. So x = Dx̂/β and z = Eẑ/γ. */
export interface Scales {
  /** D. */
  readonly column: Float64Array;
  /** E. */
  readonly row: Float64Array;
  /** β. */
  readonly primal: number;
  /** γ. */
  readonly dual: number;
}

const ROUNDS = 6;

function reciprocal(size: number): number {
  return size > 1e-150 ? 1 / size : 1;
}

/** The largest entry in each row of EAD. A cone keeps its shape only if its rows are scaled alike. */
function rowSizes(form: ConicForm, row: Float64Array, column: Float64Array, sizes: Float64Array): void {
  const { a } = form;
  for (let i = 0; i < form.m; i++) {
    let size = 0;
    for (let k = a.start[i]; k < a.start[i + 1]; k++)
      size = Math.max(size, Math.abs(a.value[k]) * column[a.column[k]]);
    sizes[i] = size * row[i];
  }
  for (const cones of [form.secondOrder, form.psd]) {
    for (const { start, end } of cones) sizes.fill(largest(sizes, start, end), start, end);
  }
}

/** The largest entry in each column of EAD. Bounds say nothing of a column's scale. */
function columnSizes(form: ConicForm, row: Float64Array, column: Float64Array, sizes: Float64Array): void {
  const { a, p } = form;
  sizes.fill(0);
  for (let i = 0; i < form.m; i++) {
    if (i < form.nonnegative.end && a.start[i + 1] - a.start[i] === 1) continue;
    for (let k = a.start[i]; k < a.start[i + 1]; k++) {
      const j = a.column[k];
      sizes[j] = Math.max(sizes[j], Math.abs(a.value[k]) * row[i] * column[j]);
    }
  }
  const unit = reciprocal(largest(p.value));
  for (let k = 0; k < p.value.length; k++) {
    const j = p.first[k];
    if (j === p.second[k]) sizes[j] = Math.max(sizes[j], unit * p.value[k] * column[j] ** 2);
  }
}

/** The size of x that b suggests. An inequality that holds at zero may be very loose, so it counts last. */
function primalSize({ b, nonnegative, m }: ConicForm, row: Float64Array): number {
  let forced = 0;
  const slacks: number[] = [];
  for (let i = 0; i < m; i++) {
    if (i >= nonnegative.start && i < nonnegative.end && b[i] > 0) slacks.push(b[i] * row[i]);
    else forced = Math.max(forced, Math.abs(b[i]) * row[i]);
  }
  return forced || (Float64Array.from(slacks).sort()[slacks.length >> 2] ?? 1);
}

/** Ruiz's equilibration, in place, followed by a scaling that brings b and the objective to about 1. */
export function equilibrate(form: ConicForm): Scales {
  const { n, m, a, b, p, q, nonnegative } = form;
  const column = new Float64Array(n).fill(1);
  const row = new Float64Array(m).fill(1);
  const ofColumns = new Float64Array(n);
  const ofRows = new Float64Array(m);
  for (let round = 0; round < ROUNDS; round++) {
    rowSizes(form, row, column, ofRows);
    columnSizes(form, row, column, ofColumns);
    for (let i = 0; i < m; i++) row[i] *= Math.sqrt(reciprocal(ofRows[i]));
    for (let j = 0; j < n; j++) column[j] *= Math.sqrt(reciprocal(ofColumns[j]));
  }
  rowSizes(form, row, column, ofRows);
  for (let i = 0; i < m; i++) row[i] *= reciprocal(ofRows[i]);
  const primal = reciprocal(primalSize(form, row));
  for (let i = nonnegative.start; i < nonnegative.end; i++) row[i] /= Math.max(1, primal * row[i] * b[i]);
  for (let i = 0; i < m; i++) {
    b[i] *= primal * row[i];
    for (let k = a.start[i]; k < a.start[i + 1]; k++) a.value[k] *= row[i] * column[a.column[k]];
  }
  for (let j = 0; j < n; j++) q[j] *= column[j];
  for (let k = 0; k < p.value.length; k++) p.value[k] *= (column[p.first[k]] * column[p.second[k]]) / primal;
  const dual = reciprocal(Math.max(largest(q), largest(p.value)));
  for (let j = 0; j < n; j++) q[j] *= dual;
  for (let k = 0; k < p.value.length; k++) p.value[k] *= dual;
  return { column, row, primal, dual };
}
