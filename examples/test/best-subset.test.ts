import { Matrix, solve } from "ml-matrix";
import { expect, test } from "vitest";
import { solution, X, y } from "../best-subset.ts";

const subsets = (size, below) =>
  size === 0
    ? [[]]
    : [...Array(below).keys()].flatMap((last) => subsets(size - 1, last).map((rest) => [...rest, last]));

test("best-subset regression finds the best of all 495 least-squares fits", () => {
  const response = Matrix.columnVector(y);
  const residuals = subsets(4, X.columns).map((columns) => {
    const part = X.subMatrixColumn(columns);
    return part.mmul(solve(part, response)).sub(response).norm() ** 2;
  });
  expect(residuals).toHaveLength(495);
  expect(solution.status).toBe("optimal");
  expect(solution.objective).toBeCloseTo(Math.min(...residuals), 6);
});
