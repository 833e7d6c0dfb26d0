// Target: to come within 1e-5 of msPCA's variance ten times faster than msPCA does, in the geometric mean.
// The baseline is stated, not run: msPCA 0.5.1 at its defaults on one core. Our times include checking the table.
import { Session } from "node:inspector/promises";
import { sparsePca } from "@spca/pca";
import { geometricMean, printTable } from "../measure.ts";
import { type PaperInstance, paperInstances } from "../paper-instances.ts";

const TOLERANCE = 1e-5;
/** msPCA's times are given to this precision. */
const LEAST_SECONDS = 0.01;
const TIME_LIMIT = 3;
const PROFILE_SECONDS = 0.2;

/** The seconds until the search reports this variance, or infinity. */
async function secondsToReach(
  { table, row }: PaperInstance,
  target: number,
  timeLimit: number,
): Promise<number> {
  const reached = new AbortController();
  let seconds = Number.POSITIVE_INFINITY;
  await sparsePca(table, {
    method: "search",
    components: Number(row.components),
    sparsity: Number(row.sparsity),
    timeLimit,
    signal: reached.signal,
    onProgress: (progress) => {
      if (progress.variance === null || progress.variance < target) return;
      seconds = Math.min(seconds, progress.seconds);
      reached.abort();
    },
  });
  return seconds;
}

/** The three functions that take most of a fixed time on each instance. */
async function profile(cases: readonly PaperInstance[]): Promise<Record<string, string | number>[]> {
  const inspector = new Session();
  inspector.connect();
  await inspector.post("Profiler.enable");
  await inspector.post("Profiler.start");
  for (const each of cases) await secondsToReach(each, Number.POSITIVE_INFINITY, PROFILE_SECONDS);
  const { nodes } = (await inspector.post("Profiler.stop")).profile;
  inspector.disconnect();
  const hits = new Map<string, number>();
  for (const { callFrame, hitCount = 0 } of nodes)
    hits.set(callFrame.functionName, (hits.get(callFrame.functionName) ?? 0) + hitCount);
  hits.delete("(idle)");
  const total = [...hits.values()].reduce((sum, count) => sum + count);
  return [...hits]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 3)
    .map(([name, count]) => ({ function: name, "% of the time": (100 * count) / total }));
}

export async function run(): Promise<void> {
  const cases = await paperInstances();
  if (cases.length === 0) return;
  const records = [];
  for (const each of cases) {
    const { file, components, sparsity, mspca, mspca_seconds } = each.row;
    const seconds = await secondsToReach(each, Number(mspca) * (1 - TOLERANCE), TIME_LIMIT);
    const baseline = Math.max(LEAST_SECONDS, Number(mspca_seconds));
    const data = file.split(".")[0];
    records.push({
      data,
      r: components,
      k: sparsity,
      seconds,
      "msPCA's seconds": baseline,
      "times faster": baseline / seconds,
    });
  }
  printTable(records);
  const speed = geometricMean(records.map((record) => record["times faster"]));
  console.log(`Geometric mean: ${speed.toFixed(1)} times faster than msPCA (target: 10).\n`);
  printTable(await profile(cases));
}
