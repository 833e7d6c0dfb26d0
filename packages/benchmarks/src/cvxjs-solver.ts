import { bridge, type Problem, type SparseRows } from "@spca/model";
import { cscEmpty, cscFromTriplets, loadWasm, solveConic } from "cvxjs";

export interface PeerOutcome {
  readonly status: string;
  readonly objective: number | null;
  readonly iterations: number;
  readonly seconds: number;
}

/** Solves a cone program with the solver inside cvxjs, which is Clarabel. Only the solve is timed. */
export async function solveWithCvxjs(problem: Problem, timeLimit: number): Promise<PeerOutcome> {
  const { variables, objective, linear, secondOrder } = bridge(problem, {
    name: "cvxjs",
    sets: ["secondOrder"],
  }).problem;
  const n = variables.count;
  const [rows, columns, values, b]: number[][] = [[], [], [], []];
  /** Adds the slack sign · (row i · x + constant). */
  const add = ({ start, column, value }: SparseRows, i: number, constant: number, sign: number): void => {
    if (!Number.isFinite(constant)) return;
    for (let k = start[i]; k < start[i + 1]; k++) {
      rows.push(b.length);
      columns.push(column[k]);
      values.push(-sign * value[k]);
    }
    b.push(sign * constant);
  };
  const indices = Int32Array.from({ length: n + 1 }, (_, j) => j);
  const bounds = {
    ...variables,
    rows: { start: indices, column: indices, value: new Float64Array(n).fill(1) },
  };
  const [zero, scalars] = [true, false].map((equalities) => {
    for (const { rows: matrix, lower, upper, count } of [linear, bounds]) {
      for (let i = 0; i < count; i++) {
        if ((lower[i] === upper[i]) !== equalities) continue;
        add(matrix, i, -lower[i], 1);
        if (!equalities) add(matrix, i, -upper[i], -1);
      }
    }
    return b.length;
  });
  for (const [i, constant] of secondOrder.constant.entries()) add(secondOrder.rows, i, constant, 1);
  const soc = Array.from(
    { length: secondOrder.count },
    (_, i) => secondOrder.start[i + 1] - secondOrder.start[i],
  );
  const sign = objective.sense === "minimize" ? 1 : -1;
  const q = objective.linear.map((cost) => sign * cost);
  const a = cscFromTriplets(b.length, n, rows, columns, values);
  const cones = { zero, nonneg: scalars - zero, soc, exp: 0, power: [] };
  await loadWasm();
  const start = performance.now();
  const { status, objVal, iterations } = await solveConic(cscEmpty(n, n), q, a, Float64Array.from(b), cones, {
    timeLimit,
  });
  const seconds = (performance.now() - start) / 1000;
  return {
    status,
    objective: objVal === null ? null : objective.constant + sign * objVal,
    iterations,
    seconds,
  };
}
