import { type Dense, dense, symmetricEigenvalues } from "@spca/linalg";
import { match } from "ts-pattern";
import type {
  ConeConstraints,
  ConeName,
  Problem,
  QuadraticConstraints,
  QuadraticTerms,
  SetName,
  SparseRows,
} from "./problem.ts";
import { triangleIndex, triangleOrder } from "./sets.ts";

export function rowValue(rows: SparseRows, row: number, x: Float64Array): number {
  let sum = 0;
  for (let k = rows.start[row]; k < rows.start[row + 1]; k++) sum += rows.value[k] * x[rows.column[k]];
  return sum;
}

/** The quadratic terms of one constraint. */
export function termsOf({ terms, termStart }: QuadraticConstraints, index: number): QuadraticTerms {
  const [from, to] = [termStart[index], termStart[index + 1]];
  return {
    first: terms.first.subarray(from, to),
    second: terms.second.subarray(from, to),
    value: terms.value.subarray(from, to),
  };
}

function quadraticValue({ first, second, value }: QuadraticTerms, x: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < value.length; k++) sum += value[k] * x[first[k]] * x[second[k]];
  return sum;
}

/** The objective at x, constant included. */
export function objectiveValue({ objective }: Problem, x: Float64Array): number {
  const linear = objective.linear.reduce((sum, coefficient, j) => sum + coefficient * x[j], 0);
  return objective.constant + linear + quadraticValue(objective.quadratic, x);
}

/** The vector that one cone constraint keeps in its set, at x. */
export function coneValue(cones: ConeConstraints, index: number, x: Float64Array): Float64Array {
  const first = cones.start[index];
  const entries = cones.constant.slice(first, cones.start[index + 1]);
  for (let k = 0; k < entries.length; k++) entries[k] += rowValue(cones.rows, first + k, x);
  return entries;
}

/** The symmetric matrix with this lower triangle. */
export function unpackTriangle(triangle: Float64Array): Dense {
  const order = triangleOrder(triangle.length);
  const matrix = dense(order, order);
  for (let i = 0; i < order; i++)
    for (let j = 0; j < order; j++) matrix.data[i * order + j] = triangle[triangleIndex(i, j)];
  return matrix;
}

/** The norm of the entries from `from` up to `to`. */
export function normOf(
  values: ArrayLike<number>,
  order: number,
  from = 0,
  to: number = values.length,
): number {
  let [largest, sum] = [0, 0];
  for (let k = from; k < to; k++) largest = Math.max(largest, Math.abs(values[k]));
  if (order === Infinity || largest === 0 || largest === Infinity) return largest;
  for (let k = from; k < to; k++) sum += order === 1 ? Math.abs(values[k]) : (values[k] / largest) ** 2;
  return order === 1 ? sum : largest * Math.sqrt(sum);
}

/** The cones of the form ‖v‖ ≤ t, with their norms' orders. */
export const normOrders: { secondOrder: number; normOne: number; normInfinity: number } = {
  secondOrder: 2,
  normOne: 1,
  normInfinity: Infinity,
};

/** The name of a cone of the form ‖v‖ ≤ t. */
export type NormCone = keyof typeof normOrders;

function coneViolation(set: ConeName, v: Float64Array): number {
  if (!v.every(Number.isFinite)) return Infinity;
  if (set === "psd" || set === "rankOne") {
    const values = symmetricEigenvalues(unpackTriangle(v));
    return Math.max(-values[values.length - 1], set === "rankOne" ? (values[1] ?? 0) : -Infinity);
  }
  if (set === "rotated") return (Math.hypot(v[0] - v[1], 2 * normOf(v, 2, 2)) - v[0] - v[1]) / 2;
  return normOf(v, normOrders[set], 1) - v[0];
}

/** How far x lies outside one constraint. Inside it, the amount is negative or 0. */
export function constraintExcess(problem: Problem, set: SetName, index: number, x: Float64Array): number {
  const outside = (range: "linear" | "quadratic" | "indicator", extra: number): number => {
    const { rows, lower, upper } = problem[range];
    const value = rowValue(rows, index, x) + extra;
    return Math.max(lower[index] - value, value - upper[index]);
  };
  const { condition, activeValue } = problem.indicator;
  const amount = match(set)
    .with("linear", (range) => outside(range, 0))
    .with("quadratic", (range) => outside(range, quadraticValue(termsOf(problem.quadratic, index), x)))
    .with("indicator", (range) =>
      Math.round(x[condition[index]]) === activeValue[index] ? outside(range, 0) : 0,
    )
    .with("secondOrder", "rotated", "normOne", "normInfinity", "psd", "rankOne", (cone) =>
      coneViolation(cone, coneValue(problem[cone], index, x)),
    )
    .exhaustive();
  return Number.isNaN(amount) ? Infinity : amount;
}

/** How far x is from satisfying one constraint: 0 if it holds. */
export function constraintViolation(problem: Problem, set: SetName, index: number, x: Float64Array): number {
  return Math.max(0, constraintExcess(problem, set, index, x));
}

/** How far x[j] is from its bounds and, for an integer variable, from an integer. */
export function variableViolation({ variables }: Problem, j: number, x: Float64Array): number {
  const fraction = variables.integer[j] ? Math.abs(x[j] - Math.round(x[j])) : 0;
  const amount = Math.max(variables.lower[j] - x[j], x[j] - variables.upper[j], fraction);
  return Number.isNaN(amount) ? Infinity : amount;
}
