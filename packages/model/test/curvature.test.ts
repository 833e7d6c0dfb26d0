import { expect, test } from "vitest";
import { certifiedBound, hasConvexObjective, Model, type Problem, sum, sumSquares } from "../src/index.ts";

/** Squared second differences along a ring, in a shuffled order, plus shift · ‖x‖². The least eigenvalue is shift. */
function ring(size: number, shift: number): Problem {
  const model = new Model();
  const x = model.vector("x", size, { lower: -1, upper: 1 });
  const at = (i: number) => x.at((i * 7919) % size);
  const bends = sum(size, (i) =>
    sumSquares(
      at(i)
        .minus(at(i + 1).times(2))
        .plus(at(i + 2)),
    ),
  );
  return model.minimize(bends.plus(sumSquares(x).times(shift))).compile();
}

test.each([300, 10_000])("a sparse quadratic in %d variables is told convex or not, and bounded", (size) => {
  for (const shift of [0.01, 0, -0.01]) {
    const problem = ring(size, shift);
    const optimum = Math.min(0, shift * size);
    const bound = certifiedBound(problem, { primal: new Float64Array(size) });
    expect(hasConvexObjective(problem)).toBe(shift >= 0);
    expect(bound).toBeLessThanOrEqual(optimum);
    if (shift >= 0) expect(bound).toBeGreaterThan(shift > 0 ? -1e-9 : -1e-5 * size);
  }
});
