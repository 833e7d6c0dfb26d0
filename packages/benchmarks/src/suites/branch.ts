// The two strategies of the branching backend, on convex problems with integers. The faster is the default.
import { branch } from "@spca/backend-branch";
import { highs } from "@spca/backend-highs";
import { ipm } from "@spca/backend-ipm";
import {
  dot,
  eq,
  ge,
  identity,
  implies,
  le,
  Model,
  matrix,
  multiply,
  norm,
  not,
  psd,
  sum,
  sumSquares,
} from "@spca/model";
import { geometricMean, printTable } from "../measure.ts";

const timeLimit = 4;

const backends = {
  "tree, ipm": branch({ continuous: ipm() }),
  "tree, highs": branch({ milp: highs(), strategy: "tree" }),
  "outer, highs + ipm": branch({ milp: highs(), continuous: ipm(), strategy: "outer-approximation" }),
  "outer, highs": branch({ milp: highs(), strategy: "outer-approximation" }),
};

let state = 1;

/** Numbers in (−1, 1), the same in every run. */
function numbers(length: number): number[] {
  return Array.from({ length }, () => {
    state = (state * 48271) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  });
}

const table = (rows: number, columns: number): number[][] =>
  Array.from({ length: rows }, () => numbers(columns));

function bestSubset(features: number, budget: number): Model {
  const model = new Model();
  const beta = model.vector("beta", features, { lower: -2, upper: 2 });
  const z = model.vector("z", features, { binary: true });
  model.add("budget", le(sum(z), budget));
  model.addEach("support", features, (j) => implies(not(z.at(j)), eq(beta.at(j), 0)));
  const X = table(3 * features, features);
  const noise = numbers(X.length);
  const y = X.map((row, i) =>
    row.slice(0, budget).reduce((total, entry) => total + entry / 2, 1.5 * noise[i]),
  );
  return model.minimize(sumSquares(multiply(X, beta).minus(y)));
}

function closestLatticePoint(size: number): Model {
  const model = new Model();
  const x = model.vector("x", size, { integer: true, lower: -5, upper: 5 });
  const target = numbers(size + 3).map((entry) => 4 * entry);
  return model.minimize(sumSquares(multiply(table(size + 3, size), x).minus(target)));
}

function robustKnapsack(items: number): Model {
  const model = new Model();
  const x = model.vector("x", items, { binary: true });
  const positive = (): number[] => numbers(items).map((entry) => entry + 2);
  const spreads = positive();
  const risk = norm(spreads.map((spread, j) => x.at(j).times(spread)));
  model.add("capacity", le(dot(positive(), x).plus(risk), 0.8 * items));
  return model.maximize(dot(positive(), x));
}

/** E-optimal design: choose experiments so that the information matrix has the largest least eigenvalue. */
function experimentDesign(order: number, experiments: number): Model {
  const model = new Model();
  const runs = model.vector("runs", experiments, { integer: true, lower: 0, upper: 3 });
  const least = model.scalar("least");
  const V = table(experiments, order);
  const information = matrix(order, order, (i, j) =>
    dot(
      V.map((v) => v[i] * v[j]),
      runs,
    ),
  );
  model.add("budget", ge(2 * order, sum(runs)));
  model.add("eigenvalue", psd(information.minus(identity(order).times(least))));
  return model.maximize(least);
}

export async function run(): Promise<void> {
  const models = {
    "best subset, 5 of 20": bestSubset(20, 5),
    "best subset, 5 of 30": bestSubset(30, 5),
    "closest lattice point, 12": closestLatticePoint(12),
    "robust knapsack, 25": robustKnapsack(25),
    "experiment design, 4 × 12": experimentDesign(4, 12),
    "experiment design, 5 × 14": experimentDesign(5, 14),
  };
  const seconds = new Map(Object.keys(backends).map((name) => [name, [] as number[]]));
  const records: Record<string, string | number>[] = [];
  for (const backend of Object.values(backends)) await closestLatticePoint(4).solve(backend);
  for (const [problem, model] of Object.entries(models)) {
    const record: Record<string, string | number> = { "seconds to a gap of 1e-5": problem };
    for (const [name, backend] of Object.entries(backends)) {
      const solution = await model.solve(backend, { timeLimit });
      seconds.get(name)?.push(solution.seconds);
      record[name] = solution.status === "optimal" ? solution.seconds : `${solution.status} (${timeLimit})`;
    }
    records.push(record);
  }
  const means = [...seconds].map(([name, times]) => [name, geometricMean(times)]);
  printTable([...records, { problem: "geometric mean", ...Object.fromEntries(means) }]);
}
