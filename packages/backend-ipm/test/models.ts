import { ProblemBuilder, triangleIndex } from "@spca/model";
import { times } from "./planted.ts";

export const term = (column, value = 1, constant = 0) => ({ columns: [column], values: [value], constant });
export const triangle = (n, entry) => times(n, (i) => times(i + 1, (j) => entry(i, j))).flat();

/** The max-cut relaxation of an odd cycle, over a matrix variable. Its optimum is n(1 + cos(π/n))/2. */
export function cycleCut(n, bound = Infinity) {
  const builder = new ProblemBuilder();
  builder.cone(
    "X",
    "psd",
    triangle(n, () => term(builder.variable("X", -bound, bound))),
  );
  for (let i = 0; i < n; i++) builder.linear("diagonal", term(triangleIndex(i, i)), 1, 1);
  const columns = times(n, (i) => triangleIndex(i, (i + 1) % n));
  builder.objective("maximize", { columns, values: columns.map(() => -0.5), constant: n / 2 });
  return { problem: builder.build(), optimum: (n * (1 + Math.cos(Math.PI / n))) / 2 };
}

/** The dual of the same relaxation: a matrix inequality in n variables. */
export function cycleCutDual(n) {
  const builder = new ProblemBuilder();
  const columns = times(n, () => builder.variable("y"));
  const edge = (i, j) => ({ columns: [], values: [], constant: i - j === 1 || i - j === n - 1 ? 0.25 : 0 });
  builder.cone(
    "slack",
    "psd",
    triangle(n, (i, j) => (i === j ? term(i) : edge(i, j))),
  );
  builder.objective("minimize", { columns, values: columns.map(() => 1), constant: n / 2 });
  return { problem: builder.build(), optimum: (n * (1 + Math.cos(Math.PI / n))) / 2 };
}
