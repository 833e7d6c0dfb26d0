import { acceptance, type Backend, InputError, type Problem } from "@spca/model";
import { type BackendName, loadBackend } from "../backends.ts";

/** About two minutes of the interior-point solver. Beyond it a first-order method is the better bet. */
const MOST_INTERIOR_FLOPS = 1e12;

async function bestBackend(problem: Problem): Promise<Backend> {
  const exact = (backend: Backend): boolean => acceptance(problem, backend).kind === "exact";
  const highs = await loadBackend("highs");
  if (exact(highs)) return highs;
  const ipm = await loadBackend("ipm");
  if (!exact(ipm)) return loadBackend("branch");
  const { fits, flops } = (await import("@spca/backend-ipm")).estimateCost(problem);
  if (fits && flops <= MOST_INTERIOR_FLOPS) return ipm;
  const scs = await loadBackend("scs");
  return fits && !exact(scs) ? ipm : scs;
}

/** The backend that was asked for, or else the best one. A refusal names one that would do. */
export async function chooseBackend(problem: Problem, name: BackendName | undefined): Promise<Backend> {
  if (name === undefined) return bestBackend(problem);
  const backend = await loadBackend(name);
  const answer = acceptance(problem, backend);
  if (answer.kind === "refused")
    throw new InputError(`${answer.reason}. Use --backend ${(await bestBackend(problem)).name}.`);
  return backend;
}
