import type { ConeProgram, NativeRun, NativeScs } from "./native.ts";
import { toColumns } from "./program.ts";

/**
 * Multipliers that prove a program infeasible: y in the dual cone, with Aᵀy = 0 and bᵀy = −1.
 *
 * This build of SCS drops the ray that it finds. But the least violation, min ½‖r‖² with Ax + r + s = b, always has
 * an optimum, and its multipliers y = −r have Aᵀy = 0 and bᵀy = −‖r‖².
 */
export function infeasibilityRay(
  native: NativeScs,
  { A, b, c, cone }: ConeProgram,
  run: NativeRun,
  maxIters: number,
): Float64Array | undefined {
  const [m, n] = [b.length, c.length];
  const leastViolation: ConeProgram = {
    A: toColumns(n + m, (put) => {
      for (let j = 0; j < n; j++)
        for (let k = A.start[j]; k < A.start[j + 1]; k++) put(A.row[k], j, A.value[k]);
      for (let i = 0; i < m; i++) put(i, n + i, 1);
    }),
    P: toColumns(n + m, (put) => {
      for (let j = n; j < n + m; j++) put(j, j, 1);
    }),
    b,
    c: new Float64Array(n + m),
    cone,
  };
  const { y } = native.solve(leastViolation, { epsAbs: 1e-10, epsRel: 1e-10, maxIters }, run);
  if (y === undefined) return undefined;
  const proof = -b.reduce((sum, entry, i) => sum + entry * y[i], 0);
  if (!(proof > 0)) return undefined;
  const ray = Float64Array.from(y, (entry) => entry / proof);
  for (let j = 0; j < n; j++) {
    let residual = 0;
    for (let k = A.start[j]; k < A.start[j + 1]; k++) residual += A.value[k] * ray[A.row[k]];
    if (Math.abs(residual) > 1e-5) return undefined;
  }
  return ray;
}
