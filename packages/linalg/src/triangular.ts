import { checkSquare, type Dense, shape } from "./dense.ts";
import { stageFor } from "./stage.ts";

/** Options of {@link solveTriangular}. */
export interface TriangularOptions {
  /** Use Lᵀ for L. */
  transpose?: boolean;
  /** Whether to solve LX = B ("left", the default) or XL = B. */
  side?: "left" | "right";
}

/**
 * Replaces a symmetric matrix, of which the lower triangle is read, with the lower triangular L such that
 * A = LLᵀ. Returns false, leaving `a` spoilt, if a pivot is not positive and finite.
 *
 * It uses only sums of products, divisions and square roots, so the standard backward error bound holds:
 * |LLᵀ − A| ≤ γₙ₊₁|L||Lᵀ|, barring underflow.
 */
export function cholesky(a: Dense): boolean {
  checkSquare(a);
  const stage = stageFor(a);
  const placed = stage.place(a);
  const definite = stage.kernels.cholesky(a.rows, placed.address, placed.stride) !== 0;
  stage.copyOut(placed, a);
  return definite;
}

/** Replaces B with L⁻¹B, or with BL⁻¹ on the right, and returns it. Only L's lower triangle is read. */
export function solveTriangular(l: Dense, b: Dense, options: TriangularOptions = {}): Dense {
  checkSquare(l);
  const right = options.side === "right";
  if (l.rows !== (right ? b.columns : b.rows)) {
    throw new RangeError(
      `Cannot solve with a ${shape(l)} factor on the ${options.side ?? "left"} of ${shape(b)}.`,
    );
  }
  const stage = stageFor(l, b);
  const t = stage.place(l);
  const x = stage.place(b);
  // XL = B is LᵀXᵀ = Bᵀ.
  const upper = (options.transpose ?? false) !== right;
  stage.kernels.trsm(
    l.rows,
    right ? b.rows : b.columns,
    t.address,
    upper ? 1 : t.stride,
    upper ? t.stride : 1,
    +upper,
    x.address,
    right ? 1 : x.stride,
    right ? x.stride : 1,
  );
  return stage.copyOut(x, b);
}
