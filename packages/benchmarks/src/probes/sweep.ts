// Runs one sweep over Ionosphere, and prints what that cost: `sweep.ts METHOD SEEDS WORKERS`. With 0 workers, a plain loop.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readTable } from "@spca/data";
import { type Method, sparsePca } from "@spca/pca";
import { sweep } from "@spca/sweep";
import { peakMegabytes } from "../measure.ts";

export interface SweepReport {
  readonly jobs: number;
  readonly seconds: number;
  /** The whole process's peak. */
  readonly megabytes: number;
  /** The sum over all jobs, which shows that two runs did the same work. */
  readonly variance: number;
}

const method = process.argv[2] as Method;
const [seeds, workers] = process.argv.slice(3).map(Number);
const table = await readTable(
  readFileSync(new URL("../../../../examples/data/ionosphere.csv", import.meta.url)),
);
const components = 3;
const budgets = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

async function inLoop(): Promise<number[]> {
  const variances: number[] = [];
  for (const sparsity of budgets)
    for (let seed = 1; seed <= seeds; seed++)
      variances.push((await sparsePca(table, { components, sparsity, method, seed, threads: 1 })).variance);
  return variances;
}

async function inSweep(): Promise<number[]> {
  const folder = mkdtempSync(join(tmpdir(), "spca-"));
  try {
    const grid = {
      data: [{ name: "ionosphere", table }],
      components,
      sparsity: budgets,
      method,
      seed: `1:${seeds}`,
    };
    const { rows } = await sweep(grid, { workers, results: join(folder, "results.jsonl") });
    return rows.map(({ variance }) => variance ?? Number.NaN);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const start = performance.now();
const variances = await (workers === 0 ? inLoop() : inSweep());
const report: SweepReport = {
  jobs: variances.length,
  seconds: (performance.now() - start) / 1000,
  megabytes: peakMegabytes(),
  variance: variances.reduce((sum, variance) => sum + variance),
};
console.log(JSON.stringify(report));
