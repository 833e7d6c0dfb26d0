import { type BackendOptions, InputError, type Problem, type Status } from "@spca/model";
import { toConicForm } from "../form/conic-form.ts";
import { equilibrate } from "../form/equilibrate.ts";
import { type Analysis, analyse } from "../kkt/analysis.ts";
import { KktSystem } from "../kkt/system.ts";
import { Arena } from "../memory.ts";
import { pace, type Task } from "../pace.ts";
import type { Settings } from "../settings.ts";
import type { Quality } from "./quality.ts";
import { type Answer, atOrigin, toProgress, toResult } from "./report.ts";
import { Run } from "./run.ts";
import { Stepper } from "./stepper.ts";

function tooLarge(bytes: number, limit: number): InputError {
  const [needed, allowed] = [bytes, limit].map((size) => `${Number((size / 2 ** 30).toPrecision(3))} GiB`);
  return new InputError(
    `This model is too large for the interior-point solver: it needs at least ${needed} of memory, and the limit is ${allowed}. Use the scs backend or, for a sparse PCA bound, the split relaxation.`,
  );
}

/** Further correctors pay when the factorisation is most of an iteration. */
function correctorsFor({ flops, supernodes }: Analysis): number {
  return Math.min(4, Math.floor((4 * supernodes.flops) / (flops - supernodes.flops + 1)));
}

function* iterate(run: Run, analysis: Analysis, arena: Arena): Task<Status> {
  const system = new KktSystem(analysis, arena);
  yield;
  return yield* run.iterate(new Stepper(system, correctorsFor(analysis)));
}

/** One solve of the homogeneous embedding. The time limit counts from `began`. */
export async function solveEmbedding(
  problem: Problem,
  options: BackendOptions,
  settings: Settings,
  began: number,
): Promise<Answer> {
  const tolerance = options.tolerance ?? settings.tolerance;
  const report = (iterations: number, quality: Quality, step: number): void =>
    options.onProgress?.({
      seconds: (performance.now() - began) / 1000,
      ...toProgress(problem, iterations, quality, step, tolerance),
    });
  const form = toConicForm(problem);
  const analysis = await pace(analyse(form, settings.memoryLimit), options, began);
  if (typeof analysis === "string") return atOrigin(problem, form, analysis);
  if (!("layout" in analysis)) throw tooLarge(analysis.bytes, settings.memoryLimit);
  const run = new Run(form, equilibrate(form), { tolerance, maxIterations: settings.maxIterations, report });
  const arena = new Arena(analysis.numbers);
  const status = await pace(iterate(run, analysis, arena), options, began);
  arena.release();
  return toResult(problem, run, status, tolerance);
}
