// Target: to come within 1e-5 of msPCA's variance ten times faster than msPCA does, in the geometric mean.
// The baseline is stated, not run: msPCA 0.5.1 at its defaults on one core. Our times include checking the table.
import { existsSync, readFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { join } from "node:path";
import { readTable, type Table } from "@spca/data";
import { sparsePca } from "@spca/pca";
import { geometricMean, printTable } from "../measure.ts";

const TOLERANCE = 1e-5;
/** msPCA's times are given to this precision. */
const LEAST_SECONDS = 0.01;
const TIME_LIMIT = 3;
const PROFILE_SECONDS = 0.2;

interface Case {
  readonly table: Table;
  readonly row: Readonly<Record<string, string>>;
}

async function readCases(list: string, folder: string): Promise<Case[]> {
  const lines = readFileSync(list, "utf8").trim().split(/\r?\n/);
  const [header, ...rows] = lines.map((line) => line.split(","));
  const tables = new Map<string, Table>();
  const cases: Case[] = [];
  for (const cells of rows) {
    const row = Object.fromEntries(header.map((name, column) => [name, cells[column]]));
    const table = tables.get(row.file) ?? (await readTable(readFileSync(join(folder, row.file))));
    tables.set(row.file, table);
    cases.push({ table, row });
  }
  return cases;
}

/** The seconds until the search reports this variance, or infinity. */
async function secondsToReach({ table, row }: Case, target: number, timeLimit: number): Promise<number> {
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
async function profile(cases: readonly Case[]): Promise<Record<string, string | number>[]> {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.start");
  for (const each of cases) await secondsToReach(each, Number.POSITIVE_INFINITY, PROFILE_SECONDS);
  const { nodes } = (await session.post("Profiler.stop")).profile;
  session.disconnect();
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
  const folder = process.env.SPCA_BENCH_DATA ?? "";
  const list = join(folder, "reference/paper-instances.csv");
  if (!existsSync(list)) {
    console.log("Skipped: SPCA_BENCH_DATA must name a folder with reference/paper-instances.csv and data/.");
    return;
  }
  const cases = await readCases(list, join(folder, "data"));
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
