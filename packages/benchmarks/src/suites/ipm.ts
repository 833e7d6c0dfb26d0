// Target: on SDPLIB, within 5 times of native CSDP in the geometric mean of solve times.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ipm } from "@spca/backend-ipm";
import { scs } from "@spca/backend-scs";
import { readTable } from "@spca/data";
import { parseProblem } from "@spca/formats";
import { permutation, soc } from "@spca/formulations";
import { type Outcome, solveProblem } from "@spca/model";
import { solveWithCvxjs } from "../cvxjs-solver.ts";
import { bestSeconds, dataFolder, geometricMean, printTable } from "../measure.ts";

const INSTANCES = [
  { data: "pitprops", components: 2, sparsity: 5 },
  { data: "pitprops", components: 3, sparsity: 10 },
  { data: "ionosphere", components: 2, sparsity: 5 },
];

/** Our time includes reading the file, as CSDP's does. CSDP's leaves out the start of its process. */
async function besideCsdp(folder: string): Promise<void> {
  if (spawnSync("csdp").error) return console.log("Skipped SDPLIB: csdp is not installed.\n");
  const startUp = await bestSeconds(() => spawnSync("csdp"), 5);
  const records = [];
  for (const file of readdirSync(folder).filter((name) => name.endsWith(".dat-s"))) {
    const path = join(folder, file);
    let outcome: Outcome | undefined;
    let log = "";
    const seconds = await bestSeconds(async () => {
      outcome = await solveProblem(parseProblem(readFileSync(path, "utf8"), "sdpa"), ipm());
    }, 2);
    const withStartUp = await bestSeconds(() => {
      log = spawnSync("csdp", [path], { encoding: "utf8" }).stdout;
    }, 2);
    // On a tiny problem the difference is mostly noise, and could be negative.
    const peerSeconds = Math.max(withStartUp - startUp, withStartUp / 10);
    records.push({
      problem: basename(file, ".dat-s"),
      status: outcome?.status ?? "",
      objective: outcome?.objective?.toPrecision(7) ?? "–",
      "CSDP's": Number(log.match(/Dual objective value: (\S+)/)?.[1])
        .toPrecision(7)
        .replace("NaN", "–"),
      "ipm, s": seconds,
      "CSDP, s": peerSeconds,
      "ipm / CSDP": seconds / peerSeconds,
    });
  }
  printTable(records);
  console.log(
    `Geometric mean of ipm / CSDP: ${geometricMean(records.map((record) => record["ipm / CSDP"])).toPrecision(2)}\n`,
  );
}

/** Each solver runs at its default accuracy. cvxjs gives no certified bound, so objectives are compared. */
async function onRelaxations(folder: string): Promise<void> {
  const records = [];
  for (const { data, ...budget } of INSTANCES) {
    const { values, rows: p } = await readTable(readFileSync(join(folder, `${data}.cor.csv`)));
    const sigma = Array.from({ length: p }, (_, i) => values.subarray(i * p, (i + 1) * p));
    const [cones, matrices] = [soc, permutation].map((formulate) =>
      formulate({ sigma, ...budget }, { symmetry: true }).model.compile(),
    );
    const limits = { timeLimit: 15 };
    for (const [relaxation, solver, solve] of [
      ["(EC.6)", "ipm", () => solveProblem(cones, ipm(), limits)],
      ["(EC.6)", "SCS", () => solveProblem(cones, scs(), limits)],
      ["(EC.6)", "cvxjs", () => solveWithCvxjs(cones, limits.timeLimit)],
      ["(12)", "ipm", () => solveProblem(matrices, ipm(), limits)],
    ] as const) {
      const { status, objective, iterations = 0, seconds } = await solve();
      const instance = `${data}, r = ${budget.components}, k = ${budget.sparsity}`;
      records.push({
        instance,
        relaxation,
        solver,
        status,
        "objective / p": objective === null ? "–" : (objective / p).toFixed(5),
        iterations,
        seconds,
      });
    }
  }
  printTable(records);
}

export async function run(): Promise<void> {
  if (!existsSync(join(dataFolder, "models/sdplib")))
    return console.log("Skipped: SPCA_BENCH_DATA names no folder with SDPLIB and the paper's data.\n");
  await besideCsdp(join(dataFolder, "models/sdplib"));
  await onRelaxations(join(dataFolder, "data"));
}
