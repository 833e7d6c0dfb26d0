import { highs } from "@spca/backend-highs";
import { ipm } from "@spca/backend-ipm";
import { scs } from "@spca/backend-scs";
import { solveProblem } from "@spca/model";
import { expect, test } from "vitest";
import { branch } from "../src/index.ts";
import { enumerate, randomConic, randomMiqp, randomNonconvex, times, worstViolation } from "./problems.ts";

const trees = {
  highs: branch({ milp: highs(), strategy: "tree" }),
  ipm: branch({ continuous: ipm() }),
  scs: branch({ continuous: scs() }),
};
const outer = {
  "outer approximation on highs": branch({ milp: highs(), strategy: "outer-approximation" }),
  "outer approximation with ipm": branch({
    milp: highs(),
    continuous: ipm(),
    strategy: "outer-approximation",
  }),
};

async function expectAgreement(problem, backends) {
  const optimum = await enumerate(problem, ipm());
  const sign = problem.objective.sense === "minimize" ? 1 : -1;
  for (const [name, backend] of Object.entries(backends)) {
    const { status, objective, primal, bound, certifiedBound } = await solveProblem(problem, backend);
    expect(status, name).toBe(Number.isFinite(optimum) ? "optimal" : "infeasible");
    if (status === "infeasible") continue;
    const tolerance = 3e-5 * (1 + Math.abs(optimum));
    expect(Math.abs(objective - optimum), name).toBeLessThan(tolerance);
    expect(Math.abs(bound - optimum), name).toBeLessThan(tolerance);
    expect(worstViolation(problem, primal), name).toBeLessThan(1e-5);
    expect(sign * (certifiedBound - optimum), name).toBeLessThan(1e-7);
    if (name in trees) expect(Math.abs(certifiedBound - optimum), name).toBeLessThan(tolerance);
  }
}

const seeds = times(6, (seed) => seed);

test.each(seeds)("a mixed-integer quadratic program, seed %i", (seed) =>
  expectAgreement(randomMiqp(seed), { ...trees, ...outer }),
);

test.each(seeds)("a mixed-integer cone program, seed %i", (seed) =>
  expectAgreement(randomConic(seed), { ...trees, ...outer }),
);

test.each(seeds)("a non-convex integer program, seed %i", (seed) =>
  expectAgreement(randomNonconvex(seed), { highs: trees.highs, ipm: trees.ipm }),
);
