export const sigma = [
  [1, 0.6, -0.3, 0.1, 0.2],
  [0.6, 1.2, -0.5, 0, 0.3],
  [-0.3, -0.5, 0.9, 0.4, -0.1],
  [0.1, 0, 0.4, 1.1, 0.5],
  [0.2, 0.3, -0.1, 0.5, 0.8],
];

const third = Math.sqrt(1 / 3);
const half = Math.SQRT1_2;

/** Feasible points, each with budgets that it meets. */
export const feasible = [
  {
    u: [
      [third, third, -third, 0, 0],
      [half, -half, 0, 0, 0],
    ],
    budgets: { sparsity: [3, 2] },
  },
  {
    u: [
      [third, third, -third, 0, 0],
      [half, -half, 0, 0, 0],
    ],
    budgets: { sparsity: 4 },
  },
  {
    u: [
      [third, third, -third, 0, 0],
      [half, -half, 0, 0, 0],
    ],
    budgets: { totalSparsity: 5 },
  },
  {
    u: [
      [0.6, 0.8, 0, 0, 0],
      [0, 0, 0, 0, -1],
    ],
    budgets: { sparsity: 3, supports: "shared" },
  },
  {
    u: [
      [0.6, 0.8, 0, 0, 0],
      [0, 0, 0, 1, 0],
      [0, 0, -0.8, 0, 0.6],
    ],
    budgets: { sparsity: [2, 1, 2], supports: "disjoint" },
  },
  { u: [[0, 0, 1, 0, 0]], budgets: { sparsity: 1 } },
] as const;
