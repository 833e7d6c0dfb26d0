import {
  type Backend,
  type BackendOptions,
  type Conflict,
  InputError,
  type Problem,
  type Result,
} from "@spca/model";
import { toConicForm, toDuals } from "./form/conic-form.ts";
import { equilibrate } from "./form/equilibrate.ts";
import { type Analysis, analyse } from "./kkt/analysis.ts";
import { KktSystem } from "./kkt/system.ts";
import { Arena } from "./memory.ts";
import { pace } from "./pace.ts";
import { type IpmSettings, SETS, type Settings, withDefaults } from "./settings.ts";
import type { Quality } from "./solver/quality.ts";
import { Run } from "./solver/run.ts";
import { Stepper } from "./solver/stepper.ts";
import { dot } from "./vectors.ts";

function tooLarge(bytes: number, limit: number): InputError {
  const [needed, allowed] = [bytes, limit].map((size) => `${Number((size / 2 ** 30).toPrecision(3))} GiB`);
  return new InputError(
    `This model is too large for the interior-point solver: it needs at least ${needed} of memory, and the limit is ${allowed}. Use the scs backend or, for a sparse PCA bound, the split relaxation.`,
  );
}

/** Further correctors pay when the factorisation is most of an iteration. */
function correctorsFor({ flops, supernodes }: Analysis): number {
  return Math.min(4, Math.floor((3 * supernodes.flops) / (flops - supernodes.flops + 1)));
}

function inUserTerms({ objective }: Problem, value: number): number {
  return objective.constant + (objective.sense === "minimize" ? value : -value);
}

function logLine(problem: Problem, iteration: number, quality: Quality, step: number): string {
  const [primal, dual] = [quality.primalObjective, quality.dualObjective].map((value) =>
    inUserTerms(problem, value).toExponential(7).padStart(14),
  );
  const errors = [quality.primalError, quality.dualError].map((error) => error.toExponential(1)).join(" ");
  return `${String(iteration).padStart(3)}  primal ${primal}  dual ${dual}  gap ${quality.gap.toExponential(1)}  residuals ${errors}  step ${step.toFixed(2)}`;
}

async function solveEmbedding(
  problem: Problem,
  options: BackendOptions,
  settings: Settings,
  began: number,
): Promise<Result> {
  const tolerance = options.tolerance ?? settings.tolerance;
  const boundAt = (quality: Quality | undefined, within = tolerance): number | undefined =>
    quality && quality.dualError <= within ? inUserTerms(problem, quality.dualObjective) : undefined;
  const report = (iterations: number, quality: Quality, step: number): void =>
    options.onProgress?.({
      seconds: (performance.now() - began) / 1000,
      iterations,
      objective: inUserTerms(problem, quality.primalObjective),
      bound: boundAt(quality),
      message: logLine(problem, iterations, quality, step),
    });
  const form = toConicForm(problem);
  const analysis = await pace(analyse(form, settings.memoryLimit), options, began);
  if (typeof analysis === "string") {
    return {
      status: analysis,
      primal: new Float64Array(form.n),
      duals: toDuals(problem, form, new Float64Array(form.m)),
      iterations: 0,
    };
  }
  if (!("layout" in analysis)) throw tooLarge(analysis.bytes, settings.memoryLimit);
  const scales = equilibrate(form);
  const arena = new Arena(analysis.numbers);
  const run = new Run(form, scales, { tolerance, maxIterations: settings.maxIterations, report });
  const status = await pace(
    run.iterate(new Stepper(new KktSystem(analysis, arena), correctorsFor(analysis))),
    options,
    began,
  );
  arena.release();
  const { kept, quality, iterations } = run;
  if (status === "infeasible-or-unbounded") return { status, iterations };
  const z = kept.z.map((entry, i) => entry * scales.row[i]);
  // A ray is scaled so that it misses feasibility by 1.
  const divisor = status === "infeasible" ? -dot(form.b, kept.z) / scales.primal : scales.dual * kept.tau;
  const duals = toDuals(
    problem,
    form,
    z.map((entry) => entry / divisor),
  );
  if (status === "infeasible") return { status, duals, iterations };
  const primal = kept.x.map((entry, j) => (entry * scales.column[j]) / (scales.primal * kept.tau));
  return {
    status,
    primal,
    duals,
    iterations,
    bound: boundAt(quality, status === "almost-optimal" ? 1 : tolerance),
  };
}

/** Two sides that cross share one multiplier, so no ray can show it. */
function crossedSides({ variables, linear }: Problem): Conflict | undefined {
  const [variable, index] = [variables, linear].map(({ lower, upper }) =>
    lower.findIndex((side, i) => side > upper[i] || side === Infinity || upper[i] === -Infinity),
  );
  if (variable >= 0) return { variables: [variable], constraints: [] };
  return index >= 0 ? { variables: [], constraints: [{ set: "linear", index }] } : undefined;
}

/**
 * An improving ray means unboundedness only if there is a feasible point, and a breakdown may hide
 * infeasibility. A second solve with no objective settles both.
 */
async function solve(problem: Problem, options: BackendOptions, settings: Settings): Promise<Result> {
  const began = performance.now();
  const conflict = crossedSides(problem);
  if (conflict) return { status: "infeasible", conflict, iterations: 0 };
  const result = await solveEmbedding(problem, options, settings, began);
  const hasRay = result.status === "infeasible-or-unbounded";
  if (!hasRay && result.status !== "numerical-error") return result;
  const quadratic = { first: new Int32Array(), second: new Int32Array(), value: new Float64Array() };
  const objective = { ...problem.objective, linear: new Float64Array(problem.variables.count), quadratic };
  const check = await solveEmbedding(
    { ...problem, objective },
    { ...options, onProgress: undefined },
    settings,
    began,
  );
  const iterations = (result.iterations ?? 0) + (check.iterations ?? 0);
  if (check.status === "infeasible") return { ...check, iterations };
  const feasible = check.status === "optimal" || check.status === "almost-optimal";
  return { ...result, status: hasRay && feasible ? "unbounded" : result.status, iterations };
}

/**
 * A primal-dual interior-point solver for linear, second-order and PSD constraints and convex quadratic
 * objectives. It takes no starting point. A model too large for memory is refused with an `InputError`.
 */
export function ipm(settings: IpmSettings = {}): Backend {
  const complete = withDefaults(settings);
  return {
    name: "ipm",
    sets: SETS,
    solve: (problem, options) => solve(problem, options, complete),
  };
}
