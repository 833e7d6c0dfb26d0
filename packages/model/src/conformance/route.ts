import type { Problem } from "../problem/problem.ts";
import type { Backend, Capability } from "../solve/backend.ts";
import { coneNames } from "./checks/cones.ts";

/** How to solve a problem on a backend; undefined if it cannot take it. */
export function routeOf(
  problem: Problem,
  backend: Backend,
  nonconvex: boolean,
): Backend["solve"] | undefined {
  const needs: Capability[] = (["quadratic", "indicator", ...coneNames] as const).filter(
    (set) => problem[set].count > 0,
  );
  if (problem.variables.integer.includes(1)) needs.push("integer");
  if (problem.objective.quadratic.value.length > 0) needs.push("quadraticObjective");
  if (nonconvex) needs.push("nonconvex");
  const excluded = backend.excludes?.some((pair) => pair.every((need) => needs.includes(need)));
  if (excluded || !needs.every((need) => backend.sets.includes(need))) return undefined;
  return (each, options) => backend.solve(each, options);
}
