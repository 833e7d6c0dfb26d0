import { searchAlone } from "../auto/search-alone.ts";
import { searchAndProve } from "../auto/search-and-prove.ts";
import type { Candidate, Instance } from "../core/instance.ts";
import type { Run } from "../core/run.ts";
import type { Solver } from "./method.ts";

/** The ways to find components. */
export type Method =
  | "auto"
  | "search"
  | "exact"
  | "rounding"
  | "lagrangian"
  | "rank-one"
  | "nonconvex"
  | "deflation"
  | "inverse-power"
  | "elastic-net"
  | "thresholding";

type Heuristic = (instance: Instance, run: Run, seed: number) => Promise<Candidate>;

function heuristic(load: () => Promise<Heuristic>): Solver {
  return async (instance, run, { seed }) => ({ candidate: await (await load())(instance, run, seed) });
}

/** All but the default's code loads when it is first used. */
export const solvers: Readonly<Record<Method, Solver>> = {
  auto: (instance, run, settings) => searchAndProve(instance, run, { ...settings, branch: true }),
  search: searchAlone,
  exact: (instance, run, settings) =>
    searchAndProve(instance, run, { ...settings, branch: true, patient: true }),
  rounding: async (...request) => (await import("../rounding/rounding.ts")).rounding(...request),
  lagrangian: heuristic(async () => (await import("../lagrangian/lagrangian.ts")).lagrangian),
  "rank-one": async (...request) =>
    (await import("../global/global.ts")).solveGlobally("rank-one", ...request),
  nonconvex: async (...request) =>
    (await import("../global/global.ts")).solveGlobally("nonconvex", ...request),
  deflation: heuristic(async () => (await import("../baselines/deflation.ts")).deflation),
  "inverse-power": heuristic(async () => (await import("../baselines/inverse-power.ts")).inversePower),
  "elastic-net": heuristic(async () => (await import("../baselines/elastic-net.ts")).elasticNet),
  thresholding: heuristic(async () => (await import("../baselines/thresholding.ts")).thresholding),
};

/** The name of every method. */
export const methods: readonly Method[] = Object.keys(solvers) as Method[];
