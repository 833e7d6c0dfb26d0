import type { Instance } from "../core/instance.ts";
import { type Run, secondsLeft, stopped } from "../core/run.ts";
import type { ProvedBound } from "../proof.ts";
import { gershgorinSteps } from "./gershgorin.ts";
import { profileDepth, profileRows, profileWork } from "./row-profile.ts";
import { spectralBound, spectralWork } from "./spectral.ts";
import { finish } from "./work.ts";

/** Work that is done even when no time is left. */
const FREE_WORK = 3_000;
const BRIEF_WORK = 40_000;
/** On wide data the only cheaper bound ignores the correlations, so Gershgorin's is worth a wait. */
const WIDE_WORK = 1_000_000;

/** For Σ = FFᵀ: the sum of the largest variances, over as many features as the components can use. */
function traceBound({ sigma, budgets }: Instance): ProvedBound {
  const used = Math.min(sigma.size, budgets.supports === "shared" ? budgets.each[0] : budgets.total);
  const largest = sigma.diagonal.toSorted().subarray(sigma.size - used);
  const rounding = 4 * (used + sigma.data.values.columns) * Number.EPSILON;
  return {
    value: largest.reduce((sum, variance) => sum + variance) * (1 + rounding),
    proof: { kind: "trace" },
  };
}

/** The best of the bounds that are quick enough for the time left. With none left it reads Σ at most once. */
export function cheapBound(instance: Instance, run: Run): ProvedBound {
  const { sigma, budgets } = instance;
  const spare = stopped(run) ? 0 : 1e6 * (secondsLeft(run) / 4);
  const affords = (work: number, most: number) => work <= Math.max(FREE_WORK, Math.min(spare, most));
  const wide = sigma.data.kind === "factor";
  const bounds = wide ? [traceBound(instance)] : [];
  let depth = profileDepth(instance);
  const most = wide ? WIDE_WORK : BRIEF_WORK;
  while (depth > 8 && !affords(profileWork(sigma, depth), most)) depth >>= 1;
  if (!wide || affords(profileWork(sigma, depth), most)) {
    const rounds = affords(8 * sigma.size, most) ? undefined : 6;
    bounds.push(finish(gershgorinSteps(finish(profileRows(sigma, depth)), budgets, rounds)));
  }
  if (affords(spectralWork(sigma), BRIEF_WORK)) bounds.push(spectralBound(instance));
  return bounds.reduce((best, bound) => (bound.value < best.value ? bound : best));
}
