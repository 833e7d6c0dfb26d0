import { InputError, type Problem } from "@spca/model";
import { quote } from "../errors.ts";
import { asBound } from "../limits.ts";

/** Refuses a finite bound so large that readers of LP and MPS would take it for no bound. */
export function checkMagnitudes(problem: Problem, format: string): void {
  for (const { lower, upper, name } of [
    problem.variables,
    problem.linear,
    problem.quadratic,
    problem.indicator,
  ])
    for (const bounds of [lower, upper]) {
      const index = bounds.findIndex((bound) => asBound(bound) !== bound);
      if (index >= 0)
        throw new InputError(
          `${quote(name(index))} has the bound ${bounds[index]}, which ${format} takes for infinity. Rescale it, or make it infinite.`,
        );
    }
}
