import { symmetricEigenvalues } from "@spca/linalg";
import { match } from "ts-pattern";
import { normOf, normOrders, unpackTriangle } from "../problem/evaluate.ts";
import type { ConeConstraints, ConeName } from "../problem/problem.ts";
import { triangleIndex } from "../problem/sets.ts";

/** Moves y[from … to) into a dual cone, with room to spare for rounding. */
type Repair = (y: Float64Array, from: number, to: number) => void;

const margin = (entries: number): number => 1 + (entries + 8) * Number.EPSILON;

/** The dual of ‖v‖ₚ ≤ t is ‖y‖q ≤ y₀, with 1/p + 1/q = 1. */
function repairNorm(order: number): Repair {
  const dualOrder = order === 1 ? Infinity : 1 / (1 - 1 / order);
  return (y, from, to) => {
    y[from] = Math.max(y[from], normOf(y, dualOrder, from + 1, to) * margin(to - from));
  };
}

/** The dual of ‖v‖² ≤ a·b is ‖y‖² ≤ 4αβ, which says that [α, ‖y‖/2; ‖y‖/2, β] is PSD. */
const repairRotated: Repair = (y, from, to) => {
  const [alpha, beta] = [y[from], y[from + 1]];
  const radius = Math.hypot(alpha - beta, normOf(y, 2, from + 2, to));
  const size = Math.abs(alpha) + Math.abs(beta) + radius;
  const shift = Math.max(0, (radius - alpha - beta) / 2 + (margin(to - from) - 1) * size);
  y[from] += shift;
  y[from + 1] += shift;
};

/** Shifts S to be PSD, and doubles its off-diagonal so that a plain dot product with X's triangle is ⟨S, X⟩. */
const repairMatrix: Repair = (y, from, to) => {
  const matrix = unpackTriangle(y.subarray(from, to));
  const order = matrix.rows;
  const error = 8 * (order + 1) * Number.EPSILON * normOf(matrix.data, 2);
  const shift = Math.max(0, error - symmetricEigenvalues(matrix)[order - 1]);
  for (let i = 0; i < order; i++) {
    for (let j = 0; j < i; j++) y[from + triangleIndex(i, j)] *= 2;
    y[from + triangleIndex(i, i)] += shift;
  }
};

/** Weights near `duals` whose product with the cones' rows is non-negative at every feasible point. */
export function safeWeights(set: ConeName, cones: ConeConstraints, duals: Float64Array): Float64Array {
  const repair = match(set)
    .with("secondOrder", "normOne", "normInfinity", (cone) => repairNorm(normOrders[cone]))
    .with("rotated", () => repairRotated)
    .with("psd", "rankOne", () => repairMatrix)
    .exhaustive();
  const weights = duals.slice();
  for (let c = 0; c < cones.count; c++) repair(weights, cones.start[c], cones.start[c + 1]);
  return weights;
}
