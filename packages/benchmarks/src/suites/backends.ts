// The fixed cost of a solve, which a branching method pays thousands of times. The target is under 2 ms.
import { highs } from "@spca/backend-highs";
import { ipm } from "@spca/backend-ipm";
import { scs } from "@spca/backend-scs";
import { type Backend, le, Model, type Problem, sum } from "@spca/model";
import { bestSeconds, printTable } from "../measure.ts";

const solves = 1000;

async function millisecondsPerSolve(backend: Backend, problem: Problem): Promise<number> {
  const limits = { timeLimit: 60, signal: new AbortController().signal };
  const start = await backend.solve(problem, limits);
  const seconds = await bestSeconds(async () => {
    for (let solve = 0; solve < solves; solve++) await backend.solve(problem, { ...limits, start });
  });
  return (1000 * seconds) / solves;
}

export async function run(): Promise<void> {
  const model = new Model();
  const x = model.vector("x", 3, { lower: 0, upper: 1 });
  model.add("budget", le(sum(x), 2));
  model.maximize(sum(x));
  const problem = model.compile();
  const records = [];
  for (const [backend, where] of [
    [scs(), "a worker"],
    [highs(), "a worker"],
    [ipm(), "this thread (baseline)"],
  ] as const)
    records.push({
      backend: backend.name,
      "runs in": where,
      "ms per solve": await millisecondsPerSolve(backend, problem),
    });
  printTable(records);
}
