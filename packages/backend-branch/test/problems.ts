import { constraintViolation, objectiveValue, ProblemBuilder, setNames, solveProblem } from "@spca/model";

export const times = (length, make) => Array.from({ length }, (_, i) => make(i));
export const row = (values, constant = 0) => ({ columns: [...values.keys()], values, constant });
export const lone = (column) => ({ columns: [column], values: [1] });
export const products = (terms) => ({
  first: terms.map((term) => term[0]),
  second: terms.map((term) => term[1]),
  value: terms.map((term) => term[2]),
});

/** Uniform numbers in (−1, 1). */
export function uniform(seed) {
  let state = 12345 + 7919 * seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
}

/** Three integers in [−2, 2], then two continuous variables. */
function mixed(seed) {
  const random = uniform(seed);
  const builder = new ProblemBuilder();
  for (let j = 0; j < 5; j++) builder.variable(`x${j}`, -2, 2, j < 3);
  const affine = (constant = random()) => row(times(5, random), constant);
  builder.linear("row", affine(0), -Infinity, 0.5);
  return { random, builder, affine };
}

export function randomMiqp(seed) {
  const { random, builder, affine } = mixed(seed);
  const sign = seed % 2 ? 1 : -1;
  const B = times(4 + (seed % 3), () => times(5, random));
  const terms = B.flatMap((b) => b.flatMap((u, i) => b.map((v, j) => [i, j, 0.3 * sign * u * v])));
  builder.objective(sign > 0 ? "minimize" : "maximize", affine(), products(terms));
  return builder.build();
}

export function randomConic(seed) {
  const { builder, affine } = mixed(seed);
  builder.cone("ball", "secondOrder", [affine(2), affine(), affine(), affine()]);
  if (seed % 2)
    builder.cone("matrix", "psd", [affine(2), affine(), affine(2), affine(), affine(), affine(2)]);
  else builder.cone("rotated", "rotated", [affine(1), affine(1), affine(), affine()]);
  builder.objective(seed % 3 ? "minimize" : "maximize", affine());
  return builder.build();
}

/** An indefinite objective and constraint, on integers in [−2, 2] alone. */
export function randomNonconvex(seed, size = 4) {
  const random = uniform(seed);
  const builder = new ProblemBuilder();
  for (let j = 0; j < size; j++) builder.variable(`x${j}`, -2, 2, true);
  const form = () => products(times(size, (i) => times(i + 1, (j) => [i, j, random()])).flat());
  builder.linear("row", row(times(size, random)), -1, 1);
  builder.quadratic("curve", row(times(size, random)), form(), -Infinity, 1);
  builder.objective("minimize", row(times(size, random)), form());
  return builder.build();
}

export function worstViolation(problem, x) {
  const each = setNames.flatMap((set) =>
    times(problem[set].count, (i) => constraintViolation(problem, set, i, x)),
  );
  return Math.max(0, ...each);
}

/** The optimum over every assignment of the integers, which come first. `backend` solves for the other variables. */
export async function enumerate(problem, backend) {
  const { variables, objective } = problem;
  const count = variables.integer.lastIndexOf(1) + 1;
  const values = [];
  const visit = async (fixed) => {
    const j = fixed.length;
    if (j < count) for (let v = variables.lower[j]; v <= variables.upper[j]; v++) await visit([...fixed, v]);
    else if (count === variables.count) {
      const x = Float64Array.from(fixed);
      if (worstViolation(problem, x) === 0) values.push(objectiveValue(problem, x));
    } else {
      const [lower, upper] = [variables.lower, variables.upper].map((side) =>
        side.map((bound, k) => fixed[k] ?? bound),
      );
      const integer = new Uint8Array(variables.count);
      const outcome = await solveProblem(
        { ...problem, variables: { ...variables, lower, upper, integer } },
        backend,
      );
      if (outcome.status.endsWith("optimal")) values.push(outcome.objective);
    }
  };
  await visit([]);
  return objective.sense === "minimize" ? Math.min(...values) : Math.max(...values);
}
