// The facts about the highs package that the backend relies on, or works round.
import loadHighs from "highs";
import { expect, test, vi } from "vitest";

const highs = await loadHighs();
const size = { numCols: 2, numRows: 1 };
/** Minimise −x − 2y with x + y ≤ 1 in a box. */
const square = {
  ...size,
  colCost: [-1, -2],
  colLower: [0, 0],
  colUpper: [1, 2],
  rowLower: [-Infinity],
  rowUpper: [1],
  matrix: { format: "csr", ...size, starts: [0, 2], indices: [0, 1], values: [1, 1] },
};
const hessianOf = (values) => ({
  format: "square",
  dimension: 2,
  starts: [0, 2, 4],
  indices: [0, 1, 0, 1],
  values,
});
const run = (changes, options = {}) =>
  highs.withModel({ ...square, ...changes }, (model) => {
    model.options.set(options);
    const { modelStatus } = model.run();
    return { modelStatus, objective: model.getObjectiveValue(), ...model.getSolution() };
  });

test("duals are the objective's derivative in the side", () => {
  expect(run({})).toMatchObject({ modelStatus: 7, objective: -2, rowDual: Float64Array.of(-2) });
});

test("integers with a Hessian, and an infinite time limit, throw", () => {
  expect(() => run({ integrality: [1, 1], hessian: hessianOf([2, 1, 1, 2]) })).toThrow();
  expect(() => run({}, { time_limit: Infinity })).toThrow();
});

test("a model without variables has a status of its own", () => {
  expect(highs.withModel((model) => model.run().modelStatus)).toBe(6);
});

test("it calls an unbounded quadratic program optimal", () => {
  const hessian = { format: "square", dimension: 2, starts: [0, 0, 1], indices: [1], values: [2] };
  expect(run({ colCost: [1, 0], colLower: [-Infinity, 0], hessian }).modelStatus).toBe(7);
});

test("it calls a bounded quadratic program without rows unbounded", () => {
  const matrix = { format: "csr", numCols: 2, numRows: 0, starts: [0], indices: [], values: [] };
  const rows = { numRows: 0, rowLower: [], rowUpper: [], matrix };
  const columns = { colCost: [-2, -1], colLower: [0, -3], colUpper: [Infinity, 1] };
  expect(run({ ...rows, ...columns, hessian: hessianOf([8, -4, -4, 2]) }).modelStatus).toBe(10);
});

test("out of memory, it traps", async () => {
  const fresh = await loadHighs();
  const zeros = new Float64Array(200_000);
  const columns = { numCols: zeros.length, colCost: zeros, colLower: zeros, colUpper: zeros };
  const model = fresh.createModel({
    ...square,
    ...columns,
    matrix: { ...square.matrix, numCols: zeros.length },
  });
  const grow = vi.spyOn(WebAssembly.Memory.prototype, "grow").mockImplementation(() => {
    throw new RangeError("Maximum memory size exceeded");
  });
  model.options.set("presolve", "off");
  expect(() => model.run()).toThrow(WebAssembly.RuntimeError);
  grow.mockRestore();
});
